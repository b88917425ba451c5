/** @import {Sample} from "./chart.js" */
/** @import {FieldMap} from "./field-map.js" */
/** @import {Painter} from "./painter.js" */
/** @import {Bounds, Point, Snapshot, Substrate} from "./types.js" */
import { make, setText } from "./dom.js";
import { readable, withError } from "./numbers.js";
import { COLOURS, spanOf } from "./painter.js";

const SAMPLE_LIMIT = 1200;
/** The number of places that trail a crawling cell. */
const TRAIL = 150;
/** The weight of the newest frame in the running mean of the widest arc. */
const SMOOTHING = 0.2;

/** One cell: its picture, its state and its numbers. A restarted cell takes over the panel. */
export class Panel {
  canvas = make("canvas", { tabIndex: 0, role: "application" });
  selector = make("input", { type: "radio", name: "cell" });
  /** @type {Snapshot | undefined} */
  snapshot;
  /** @type {FieldMap | undefined} */
  map;
  /** @type {Sample[]} */
  samples = [];
  failure = "";
  #name = make("span", {});
  #state = make("span", { className: "state" });
  #values = { sweep: make("dd", {}), area: make("dd", {}), radius: make("dd", {}), force: make("dd", {}) };
  /** The place of the radius goes to the speed of a cell that has crawled. */
  #radiusTitle = make("dt", {});
  /** @type {{span: number, halfAngle: number} | undefined} */
  #widest;
  /** @type {Point[]} */
  #trail = [];

  /**
   * @param {Substrate} substrate
   * @param {string} colour
   */
  constructor(substrate, colour) {
    this.substrate = substrate;
    this.colour = colour;
    this.#name.style.color = colour;
    const titles = { sweep: "Sweep", area: "Area", force: "Force" };
    const numbers = /** @type {const} */ (["sweep", "area", "radius", "force"]).map((key) =>
      make(
        "div",
        { className: key },
        key === "radius" ? this.#radiusTitle : make("dt", {}, titles[key]),
        this.#values[key],
      ),
    );
    const heading = make(
      "div",
      { className: "heading" },
      make("label", { className: "check" }, this.selector, this.#name),
      this.#state,
    );
    this.element = make(
      "section",
      { className: "panel" },
      heading,
      this.canvas,
      make("dl", { className: "numbers" }, ...numbers),
    );
    this.adopt(substrate);
  }

  /** @param {Substrate} substrate */
  adopt(substrate) {
    if (substrate.id !== this.substrate.id) {
      Object.assign(this, { snapshot: undefined, map: undefined, samples: [], failure: "" });
      this.#widest = undefined;
      this.#trail = [];
    }
    this.substrate = substrate;
    this.#name.textContent = substrate.name || "Cell";
    this.canvas.ariaLabel = `${substrate.name || "The cell"} on its pattern. Arrow keys move the pointer, and Enter clicks.`;
  }

  /** @param {Snapshot} snapshot */
  receive(snapshot) {
    this.snapshot = snapshot;
    this.failure = "";
    const { centroid_x_um: x, centroid_y_um: y } = snapshot.numbers;
    const moves = snapshot.crawling && typeof x === "number" && typeof y === "number";
    this.#trail = moves ? [...this.#trail.slice(-TRAIL), { x, y }] : [];
    // The radius swings too widely to be averaged itself, so its span and angle are.
    const arc = snapshot.arcs[0];
    const before = snapshot.outcome ? undefined : this.#widest;
    const blend = (/** @type {number | undefined} */ old, /** @type {number} */ now) =>
      (old ?? now) + SMOOTHING * (now - (old ?? now));
    this.#widest = arc && {
      span: blend(before?.span, spanOf(arc)),
      halfAngle: blend(before?.halfAngle, arc.halfAngle),
    };
    const radius = this.#widest ? this.#widest.span / (2 * Math.sin(this.#widest.halfAngle)) : Number.NaN;
    this.samples.push({ sweep: snapshot.sweep, values: { ...snapshot.numbers, arc_radius_um: radius } });
    if (this.samples.length > SAMPLE_LIMIT) this.samples = this.samples.filter((_, i) => i < 200 || i % 2 === 0);
  }

  get dependsOnTime() {
    return this.snapshot?.dependsOnTime ?? false;
  }

  /**
   * The view, moved to a cell that crawls on an endless pattern, or to a map in the cell's own frame.
   * @param {Bounds} view
   */
  follow(view) {
    const { crawling } = this.snapshot ?? {};
    const centre = this.map && crawling?.ownFrame ? { x: 0, y: 0 } : crawling?.pattern && this.#trail.at(-1);
    if (!centre) return view;
    const x = centre.x - (view.minX + view.maxX) / 2;
    const y = centre.y - (view.minY + view.maxY) / 2;
    return { minX: view.minX + x, minY: view.minY + y, maxX: view.maxX + x, maxY: view.maxY + y };
  }

  /** @returns {string[]} what the user should know about this cell */
  warnings() {
    const { name } = this.substrate;
    return [this.failure, ...(this.snapshot?.outcome?.warnings ?? [])]
      .filter(Boolean)
      .map((text) => (name ? `${name}: ${text}` : text));
  }

  /** @param {boolean} paused */
  showNumbers(paused) {
    const { outcome, stage = "starting", sweep = 0, area = Number.NaN } = this.snapshot ?? {};
    const now = (/** @type {string} */ column) => this.samples.at(-1)?.values[column] ?? Number.NaN;
    const radius = now("arc_radius_um");
    const troubled = this.failure || (outcome && outcome.status !== "steady" && outcome.status !== "completed");
    setText(this.#state, this.failure ? "failed" : (outcome?.status ?? (paused ? "paused" : stage)));
    this.#state.className = `state ${troubled ? "troubled" : outcome ? "finished" : ""}`;
    setText(this.#values.sweep, String(sweep));
    setText(this.#values.area, `${outcome ? withError(outcome.area) : readable(area)} µm²`);
    const speed = this.snapshot?.crawling?.speed;
    const arc = Number.isFinite(radius)
      ? `${outcome?.radius ? withError(outcome.radius) : readable(radius)} µm`
      : "no arc";
    setText(this.#radiusTitle, speed ? "Speed" : "Radius");
    setText(this.#values.radius, speed ? `${withError(speed)} µm/sweep` : arc);
    setText(this.#values.force, `${outcome?.force ? withError(outcome.force) : readable(now("traction_total_nN"))} nN`);
  }

  /**
   * @param {Painter} painter
   * @param {number} top the value at the top of the colour scale
   */
  paint(painter, top) {
    const { contours = [], arcs = [], crawling } = this.snapshot ?? {};
    const pattern = crawling?.pattern ?? this.substrate.pattern;
    if (this.map) {
      painter.field(this.map, top);
      if (!crawling?.ownFrame) painter.region(pattern, "transparent", "#ffffff40");
      painter.region(crawling?.ownFrame ? crawling.meanShape : contours, "transparent", "#ffffffc0", 1.3);
      return;
    }
    painter.grid();
    painter.region(pattern, COLOURS.pattern);
    painter.line(this.#trail, 0.25, COLOURS.ink);
    for (const shade of crawling?.shades ?? []) painter.region(shade, COLOURS.shade);
    painter.region(contours, COLOURS.cell, COLOURS.outline, 1.8);
    for (const arc of arcs) painter.arc(arc);
  }
}
