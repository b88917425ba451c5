/** @import {Painter} from "./painter.js" */
/** @import {Scenario} from "./scenario.js" */
/** @import {Branch, Point} from "./types.js" */
import { byId, onChoice } from "./dom.js";
import { COLOURS } from "./painter.js";
import { find, toYaml, typeOf } from "./tree.js";

/** Clicks snap to this many µm. */
const SNAP = 0.5;

/** @type {Record<string, string>} */
const HINTS = {
  cell: "Click to start the cell somewhere else.",
  line: "Click both ends of the line, or drag.",
  disc: "Click the centre and then the rim, or drag.",
  polygon: "Click the corners, then the first or last one again. Esc cancels.",
};
const COLONY_HINT = "Several cells start where the scenario's text puts them, under cells.";

/** @param {Point} place */
export const snapped = ({ x, y }) => ({ x: SNAP * Math.round(x / SNAP), y: SNAP * Math.round(y / SNAP) });

/**
 * @param {Point} from
 * @param {Point} to
 */
const distance = (from, to) => Math.hypot(to.x - from.x, to.y - from.y);

/** @param {number} value */
const rounded = (value) => String(Number(value.toFixed(2)));

/** What clicks on the substrate do: place the cell, or draw the pattern. */
export class Tools extends EventTarget {
  #tool = "cell";
  /** Whether the last click was to place the cell, and off the pattern. */
  #missed = false;
  /** @type {Point[]} the clicks of the shape that is being drawn */
  #points = [];
  #width = byId("line-width", HTMLInputElement);
  #cut = byId("cut", HTMLInputElement);
  #scenario;

  /** @param {Scenario} scenario */
  constructor(scenario) {
    super();
    this.#scenario = scenario;
    scenario.addEventListener("change", () => this.#describe());
    onChoice("tool", (tool) => {
      this.#tool = tool;
      this.#missed = false;
      this.cancel();
      this.#describe();
    });
  }

  get drawing() {
    return this.#tool !== "cell";
  }

  /** Whether the next shape starts a new pattern. */
  get replacing() {
    return this.drawing && typeOf(find(this.#scenario.variant.tree, ["pattern"]), "") !== "shapes";
  }

  /** @returns {boolean} whether a shape was being drawn */
  cancel() {
    const started = this.#points.length > 0;
    this.#points = [];
    this.dispatchEvent(new Event("change"));
    return started;
  }

  /**
   * @param {Point} place
   * @param {number} reach how close, in µm, a click must come to hit an earlier one
   */
  click(place, reach) {
    const [first] = this.#points;
    const last = this.#points.at(-1);
    if (!this.drawing) {
      if (this.#scenario.hasColony) return;
      const changes = () => [{ path: this.#scenario.locate(["cell", "position"]), value: `[${place.x}, ${place.y}]` }];
      this.#missed = false;
      this.#scenario.attempt(changes, "cell.position", () => {
        this.#missed = true;
      });
    } else if (!first || !last) {
      this.#points.push(place);
    } else if (this.#tool !== "polygon") {
      this.release(place, 0);
    } else if (Math.min(distance(first, place), distance(last, place)) > reach) {
      this.#points.push(place);
    } else if (this.#points.length > 2) {
      this.#add({ polygon: this.#points.map((point) => this.#written(point)) });
    }
  }

  /**
   * Ends a line or a disc, unless the pointer is still at its start.
   * @param {Point} place
   * @param {number} reach
   */
  release(place, reach) {
    const [first] = this.#points;
    if (!first || distance(first, place) <= reach) return;
    if (this.#tool === "line") {
      this.#add({
        line: {
          points: [this.#written(first), this.#written(place)],
          width: rounded(this.#lineWidth()),
          ends: "round",
        },
      });
    } else if (this.#tool === "disc") {
      this.#add({ circle: { centre: this.#written(first), radius: rounded(distance(first, place)) } });
    }
  }

  /**
   * Draws the shape as it would be after a click.
   * @param {Painter} painter
   * @param {Point | undefined} pointer
   */
  paint(painter, pointer) {
    const points = pointer ? [...this.#points, pointer] : this.#points;
    const colour = this.#cut.checked && !this.replacing ? "#d55e0066" : "#5d6b7a80";
    const [first, second] = points;
    if (this.#points.length === 0 || !first) return;
    if (this.#tool === "polygon") painter.region([points.flatMap(({ x, y }) => [x, y])], colour, COLOURS.ink);
    if (this.#tool === "line") painter.line(points, this.#lineWidth(), colour);
    if (this.#tool === "disc" && second) painter.disc(first, distance(first, second), colour);
    for (const point of this.#points) painter.crosshair(point);
  }

  /** @param {Point} pointer */
  measure(pointer) {
    const last = this.#points.at(-1);
    return last ? `${this.#tool === "disc" ? "radius" : "length"} ${distance(last, pointer).toFixed(1)} µm` : "";
  }

  #lineWidth() {
    return this.#width.valueAsNumber > 0 ? this.#width.valueAsNumber : Number(this.#width.defaultValue);
  }

  /**
   * A place in the pattern's own coordinates, from before it is rotated.
   * @param {Point} place
   */
  #written({ x, y }) {
    const angle = this.replacing ? 0 : ((this.#scenario.variant.numbers["pattern.rotate"] ?? 0) * Math.PI) / 180;
    return [rounded(x * Math.cos(angle) + y * Math.sin(angle)), rounded(y * Math.cos(angle) - x * Math.sin(angle))];
  }

  /** @param {Branch} shape */
  #add(shape) {
    const scenario = this.#scenario;
    const cutting = this.#cut.checked;
    this.cancel();
    scenario.change(() => {
      const pattern = find(scenario.variant.tree, ["pattern"]);
      if (typeOf(pattern, "") !== "shapes" || typeof pattern === "string") {
        return [
          { path: scenario.locate(["pattern"]), value: toYaml({ type: "shapes", add: [shape] }) },
          { path: ["cell", "position"], value: null },
        ];
      }
      const path = ["pattern", cutting ? "subtract" : "add"];
      return [{ path: scenario.locate(path), value: toYaml([find(scenario.variant.tree, path) || [], shape].flat()) }];
    });
  }

  #describe() {
    byId("line-options", HTMLLabelElement).hidden = this.#tool !== "line";
    byId("cut-option", HTMLLabelElement).hidden = !this.drawing || this.replacing;
    const hint = this.#scenario.hasColony && !this.drawing ? COLONY_HINT : HINTS[this.#tool];
    byId("hint", HTMLSpanElement).textContent = this.#missed
      ? "That spot is off the pattern, so the cell stays. Click on the pattern to start it there."
      : `${hint}${this.replacing ? " The first shape starts a new pattern." : ""}`;
  }
}
