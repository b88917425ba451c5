/** @import {FieldMap} from "./field-map.js" */
/** @import {Arc, Bounds, Point} from "./types.js" */
import { freshContext } from "./dom.js";
import { multiples, readable, roundStep } from "./numbers.js";

export const COLOURS = {
  ink: "#1d2733",
  muted: "#5d6b7a",
  rule: "#e4e8ed",
  pattern: "#cdd2d9",
  cell: "#3d9be059",
  outline: "#0b5c9c",
  arc: "#d55e00",
  shade: "#e0102f55",
  curves: ["#0072b2", "#d55e00", "#009e73", "#cc79a7"],
};

/** An arc with a smaller half angle is drawn as its chord. */
const STRAIGHT = 2e-3;

/** @param {Arc} arc */
export const spanOf = ({ start, end }) => Math.hypot(end.x - start.x, end.y - start.y);

/** The mapping between the substrate, in µm, and a canvas that shows at least a view of it. */
export class Viewport {
  /**
   * @param {HTMLCanvasElement} canvas
   * @param {Bounds} view
   */
  constructor(canvas, view) {
    this.width = canvas.clientWidth;
    this.height = canvas.clientHeight;
    /** Pixels per µm. */
    this.scale = Math.max(1e-6, Math.min(this.width / (view.maxX - view.minX), this.height / (view.maxY - view.minY)));
    this.origin = {
      x: (this.width - this.scale * (view.minX + view.maxX)) / 2,
      y: (this.height - this.scale * (view.minY + view.maxY)) / 2,
    };
  }

  /** @param {Point} place */
  pixel({ x, y }) {
    return { x: this.origin.x + this.scale * x, y: this.origin.y + this.scale * y };
  }

  /** @param {Point} pixel */
  place({ x, y }) {
    return { x: (x - this.origin.x) / this.scale, y: (y - this.origin.y) / this.scale };
  }
}

/** Draws one picture of the substrate. */
export class Painter {
  #context;
  #viewport;

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {Bounds} view
   */
  constructor(canvas, view) {
    this.#context = freshContext(canvas);
    this.#viewport = new Viewport(canvas, view);
  }

  /** The µm grid, with numbers along two edges. */
  grid() {
    const context = this.#context;
    const { width, height, scale } = this.#viewport;
    const first = this.#viewport.place({ x: 0, y: 0 });
    const last = this.#viewport.place({ x: width, y: height });
    const step = roundStep(90 / scale);
    for (const [pitch, colour] of /** @type {const} */ ([
      [step / 5, "#f4f6f9"],
      [step, COLOURS.rule],
    ])) {
      context.fillStyle = colour;
      for (const x of multiples(first.x, last.x, pitch))
        context.fillRect(Math.floor((x - first.x) * scale), 0, 1, height);
      for (const y of multiples(first.y, last.y, pitch))
        context.fillRect(0, Math.floor((y - first.y) * scale), width, 1);
    }
    Object.assign(context, { fillStyle: COLOURS.muted, textAlign: "center", textBaseline: "middle" });
    for (const x of multiples(first.x + 40 / scale, last.x - 12 / scale, step))
      context.fillText(readable(x), (x - first.x) * scale, height - 8);
    context.textAlign = "left";
    for (const y of multiples(first.y + 8 / scale, last.y - 24 / scale, step))
      context.fillText(readable(y), 4, (y - first.y) * scale);
    context.fillText("µm", 4, height - 8);
  }

  /**
   * @param {number[][]} outlines closed lines, each as x, y, x, y…
   * @param {string} fill
   * @param {string} stroke
   * @param {number} width
   */
  region(outlines, fill, stroke = "transparent", width = 1) {
    const { origin, scale } = this.#viewport;
    const path = new Path2D();
    for (const outline of outlines) {
      for (let i = 0; i < outline.length; i += 2) {
        path[i === 0 ? "moveTo" : "lineTo"](
          origin.x + scale * (outline[i] ?? 0),
          origin.y + scale * (outline[i + 1] ?? 0),
        );
      }
      path.closePath();
    }
    Object.assign(this.#context, { fillStyle: fill, strokeStyle: stroke, lineWidth: width });
    this.#context.fill(path, "evenodd");
    this.#context.stroke(path);
  }

  /**
   * An arc with its anchors and its dashed circle.
   * @param {Arc} arc
   */
  arc(arc) {
    const context = this.#context;
    const start = this.#viewport.pixel(arc.start);
    const end = this.#viewport.pixel(arc.end);
    const line = new Path2D();
    context.strokeStyle = COLOURS.arc;
    if (arc.halfAngle > STRAIGHT) {
      const lean = 0.5 / Math.tan(arc.halfAngle);
      const x = (start.x + end.x) / 2 + lean * (end.y - start.y);
      const y = (start.y + end.y) / 2 - lean * (end.x - start.x);
      const radius = Math.hypot(start.x - x, start.y - y);
      const from = Math.atan2(end.y - y, end.x - x);
      // Of a huge circle, only the part that can be in view is dashed. A full turn may round to none.
      const beyond = Math.min(3.14 - arc.halfAngle, (2 * (this.#viewport.width + this.#viewport.height)) / radius);
      context.beginPath();
      context.arc(x, y, radius, from - beyond, from + 2 * arc.halfAngle + beyond);
      context.lineWidth = 1;
      context.setLineDash([4, 5]);
      context.stroke();
      context.setLineDash([]);
      line.arc(x, y, radius, from, from + 2 * arc.halfAngle);
    } else {
      line.moveTo(start.x, start.y);
      line.lineTo(end.x, end.y);
    }
    context.lineWidth = 2.2;
    context.stroke(line);
    for (const anchor of [arc.start, arc.end]) this.disc(anchor, 3.5 / this.#viewport.scale, COLOURS.arc);
  }

  /**
   * @param {Point} centre
   * @param {number} radius in µm
   * @param {string} colour
   */
  disc(centre, radius, colour) {
    const { x, y } = this.#viewport.pixel(centre);
    this.#context.beginPath();
    this.#context.arc(x, y, radius * this.#viewport.scale, 0, 2 * Math.PI);
    this.#context.fillStyle = colour;
    this.#context.fill();
  }

  /**
   * @param {Point[]} points
   * @param {number} width in µm
   * @param {string} colour
   */
  line(points, width, colour) {
    this.#context.beginPath();
    for (const { x, y } of points.map((point) => this.#viewport.pixel(point))) this.#context.lineTo(x, y);
    Object.assign(this.#context, { strokeStyle: colour, lineWidth: width * this.#viewport.scale });
    this.#context.stroke();
  }

  /** @param {Point} place */
  crosshair(place) {
    const { x, y } = this.#viewport.pixel(place);
    this.#rimmed(new Path2D(`M${x - 8} ${y}h16M${x} ${y - 8}v16`), "#ffffff", COLOURS.ink);
  }

  /**
   * A field's magnitude in colour and its direction as arrows, with a scale bar.
   * @param {FieldMap} map
   * @param {number} top the value at the top of the colour scale
   */
  field(map, top) {
    const context = this.#context;
    const { width, height, scale } = this.#viewport;
    const { minX, minY, maxX, maxY } = map.bounds;
    const corner = this.#viewport.pixel({ x: minX, y: minY });
    context.fillStyle = map.beyond;
    context.fillRect(0, 0, width, height);
    context.drawImage(map.image(top), corner.x, corner.y, scale * (maxX - minX), scale * (maxY - minY));
    const pitch = 20;
    const arrows = [];
    for (const y of multiples(0, height, pitch)) {
      for (const x of multiples(0, width, pitch)) {
        const vector = map.at(this.#viewport.place({ x, y }));
        if (vector && Math.hypot(vector.x, vector.y) > 0.08 * top)
          arrows.push(arrow(x, y, (24 * vector.x) / top, (24 * vector.y) / top));
      }
    }
    this.#rimmed(new Path2D(arrows.join("")), "#1d27338c", "#ffffff");
    const length = roundStep(110 / scale);
    Object.assign(context, { fillStyle: "#ffffff", textAlign: "center", textBaseline: "alphabetic" });
    context.fillRect(width - 14 - length * scale, height - 14, length * scale, 3);
    context.fillText(`${readable(length)} µm`, width - 14 - (length * scale) / 2, height - 20);
  }

  /**
   * A thin line that shows on any ground.
   * @param {Path2D} path
   * @param {string} rim
   * @param {string} core
   */
  #rimmed(path, rim, core) {
    Object.assign(this.#context, { strokeStyle: rim, lineWidth: 2.8 }).stroke(path);
    Object.assign(this.#context, { strokeStyle: core, lineWidth: 1.2 }).stroke(path);
  }
}

/**
 * The path of an arrow (u, v) whose middle is at (x, y).
 * @param {number} x
 * @param {number} y
 * @param {number} u
 * @param {number} v
 */
function arrow(x, y, u, v) {
  const head = Math.min(0.45, 4.5 / Math.hypot(u, v));
  const barb = (/** @type {number} */ side) =>
    `M${x + u / 2} ${y + v / 2}l${head * (side * v - u)} ${-head * (side * u + v)}`;
  return `M${x - u / 2} ${y - v / 2}l${u} ${v}${barb(0.55)}${barb(-0.55)}`;
}
