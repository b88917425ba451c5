/** @import {Point, Samples} from "./types.js" */
import { byId, make } from "./dom.js";
import { multiples, readable, roundStep } from "./numbers.js";

/**
 * @typedef {object} FieldKind
 * @property {string} name
 * @property {string} title
 * @property {string} unit
 * @property {number} factor turns the server's kPa or µm into the unit
 * @property {string} beyond the colour outside the field's grid; the traction is known to be zero there
 * @property {string} stops inferno or viridis (Smith, van der Walt and Firing, CC0) as a CSS gradient
 */

/** @type {FieldKind[]} */
export const FIELD_KINDS = [
  {
    name: "traction",
    title: "Traction",
    unit: "Pa",
    factor: 1000,
    beyond: "#000004",
    stops:
      "#000004 0%, #1b0c42 8%, #4b0c6b 20%, #781c6d 30%, #a52c60 40%, #cf4446 50%, #ed6925 61%, #fb9a06 73%, #f7d03c 86%, #fcffa4 100%",
  },
  {
    name: "displacement",
    title: "Displacement",
    unit: "µm",
    factor: 1,
    beyond: "#5d6b7a",
    stops:
      "#440154 0%, #482878 13%, #3e4a89 24%, #31688e 36%, #26828e 46%, #1f9e89 58%, #35b779 68%, #6dcd59 78%, #b4de2c 90%, #fde725 100%",
  },
];

const STEPS = 256;

/** @param {FieldKind} kind */
function palette(kind) {
  const context = new OffscreenCanvas(STEPS, 1).getContext("2d");
  if (!context) throw new Error("This browser cannot draw");
  const gradient = context.createLinearGradient(0, 0, STEPS, 0);
  for (const stop of kind.stops.split(", "))
    gradient.addColorStop(Number.parseFloat(stop.slice(8)) / 100, stop.slice(0, 7));
  context.fillStyle = gradient;
  context.fillRect(0, 0, STEPS, 1);
  return new Uint32Array(context.getImageData(0, 0, STEPS, 1).data.buffer);
}

/** A vector field of one cell. */
export class FieldMap {
  #samples;
  #magnitudes;
  /** @type {{top: number, image: OffscreenCanvas} | undefined} */
  #painted;

  /**
   * @param {FieldKind} kind
   * @param {Samples} samples
   */
  constructor(kind, samples) {
    const { x0, y0, spacing, columns, rows } = samples.grid;
    this.kind = kind;
    this.beyond = kind.beyond;
    this.bounds = {
      minX: x0 - spacing / 2,
      minY: y0 - spacing / 2,
      maxX: x0 + (columns - 0.5) * spacing,
      maxY: y0 + (rows - 0.5) * spacing,
    };
    this.#samples = samples;
    this.#magnitudes = samples.x.map((x, i) => Math.hypot(x, samples.y[i] ?? 0));
    this.peak = this.#magnitudes.reduce((peak, value) => Math.max(peak, value), 0);
  }

  /**
   * The vector at the nearest sample, if the place is on the grid.
   * @param {Point} place
   * @returns {Point | undefined}
   */
  at({ x, y }) {
    const { x0, y0, spacing, columns, rows } = this.#samples.grid;
    const column = Math.round((x - x0) / spacing);
    const row = Math.round((y - y0) / spacing);
    if (column < 0 || column >= columns || row < 0 || row >= rows) return undefined;
    return { x: this.#samples.x[row * columns + column] ?? 0, y: this.#samples.y[row * columns + column] ?? 0 };
  }

  /** @param {Point} place */
  describe(place) {
    const vector = this.at(place);
    if (!vector) return "";
    const { title, unit, factor } = this.kind;
    const text = (/** @type {number} */ value) => readable(Math.abs(value) < 1e-4 * this.peak ? 0 : factor * value);
    return `${title} ${text(Math.hypot(vector.x, vector.y))} ${unit} (${text(vector.x)}, ${text(vector.y)})`;
  }

  /** @param {number} top the value at the top of the colour scale */
  image(top) {
    if (this.#painted?.top !== top) {
      const { columns, rows } = this.#samples.grid;
      const colours = palette(this.kind);
      const pixels = Uint32Array.from(
        this.#magnitudes,
        (value) => colours[Math.round(Math.min(1, value / top) * (STEPS - 1))] ?? 0,
      );
      const image = new OffscreenCanvas(columns, rows);
      image.getContext("2d")?.putImageData(new ImageData(new Uint8ClampedArray(pixels.buffer), columns), 0, 0);
      this.#painted = { top, image };
    }
    return this.#painted.image;
  }
}

/**
 * @param {FieldKind | undefined} kind nothing hides the bar
 * @param {number} top
 */
export function showColourBar(kind, top) {
  const bar = byId("colour-bar", HTMLDivElement);
  bar.hidden = !kind;
  if (!kind) return;
  const ramp = make("div", { className: "ramp" });
  ramp.style.background = `linear-gradient(to top, ${kind.stops})`;
  const highest = top * kind.factor;
  const ticks = multiples(0, highest, roundStep(highest / 3)).map((value) => {
    const tick = make("span", {}, readable(value));
    tick.style.bottom = `${(100 * value) / highest}%`;
    return tick;
  });
  bar.replaceChildren(
    ramp,
    make("div", { className: "ticks" }, ...ticks),
    make("div", { className: "name" }, `${kind.title} (${kind.unit})`),
  );
}
