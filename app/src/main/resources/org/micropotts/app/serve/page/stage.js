/** @import {Connection} from "./connection.js" */
/** @import {FieldKind} from "./field-map.js" */
/** @import {Scenario} from "./scenario.js" */
/** @import {Bounds, Point, Snapshot, Substrate} from "./types.js" */
import { drawChart } from "./chart.js";
import { byId, oncePerRefresh, setText } from "./dom.js";
import { FieldMap, showColourBar } from "./field-map.js";
import { fixed } from "./numbers.js";
import { COLOURS, Painter, Viewport } from "./painter.js";
import { Panel } from "./panel.js";
import { snapped, Tools } from "./tools.js";

/** The least that is in view while a pattern is drawn. */
const SHEET = { minX: -22, minY: -22, maxX: 22, maxY: 22 };
/** How many pixels a click may miss an earlier one by. */
const REACH = 7;
/** Milliseconds between drawings of the curves, which cost as much as the cells and change far less. */
const CHART_INTERVAL = 150;
/** The columns of the series that the charts always show. */
const CHARTED = ["sweep", "time_s", "area_um2", "arc_radius_um", "traction_total_nN"];
/** @type {Record<string, Point>} */
const ARROW_KEYS = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** The cells side by side at one scale, their curves, and the pointer over them. */
export class Stage {
  /** @type {Panel[]} */
  panels = [];
  paused = false;
  redraw = oncePerRefresh(() => this.#paint());
  /** @type {{panel: Panel, place: Point} | undefined} */
  #pointer;
  #zoom = 1;
  #chartTimer = 0;
  #measure = byId("measure", HTMLSelectElement);
  /** @type {FieldKind | undefined} */
  #kind;
  /** @type {WeakMap<Panel, Snapshot>} the state that each panel's map belongs to */
  #mapped = new WeakMap();
  #scenario;

  /** @param {Scenario} scenario */
  constructor(scenario) {
    this.#scenario = scenario;
    this.tools = new Tools(scenario);
    this.tools.addEventListener("change", this.redraw);
    scenario.addEventListener("change", this.redraw);
    this.#measure.addEventListener("change", this.redraw);
    new ResizeObserver(this.redraw).observe(byId("panels", HTMLDivElement));
  }

  get selected() {
    return this.panels.find(({ substrate }) => substrate.name === this.#scenario.variant.name) ?? this.panels[0];
  }

  /** @param {number} id */
  panel(id) {
    return this.panels.find(({ substrate }) => substrate.id === id);
  }

  /** @param {Substrate[]} cells */
  arrange(cells) {
    for (const panel of this.panels.splice(cells.length)) panel.element.remove();
    for (const [index, substrate] of cells.entries())
      (this.panels[index] ?? this.#addPanel(substrate)).adopt(substrate);
  }

  /** @param {number} factor */
  zoomBy(factor) {
    this.#zoom = Math.max(0.2, Math.min(4, this.#zoom * factor));
    this.redraw();
  }

  /** @param {FieldKind | undefined} kind nothing shows the shape */
  showField(kind) {
    this.#kind = kind;
    for (const panel of this.panels) panel.map = undefined;
    this.#mapped = new WeakMap();
    this.redraw();
  }

  /**
   * Fetches the maps of the cells that have changed.
   * @param {Connection} connection
   */
  async refreshMaps(connection) {
    const kind = this.#kind;
    for (const panel of this.panels) {
      const { snapshot, substrate } = panel;
      if (!kind || !snapshot || this.#mapped.get(panel) === snapshot) continue;
      this.#mapped.set(panel, snapshot);
      const samples = await connection.field(substrate.id, kind.name);
      if (kind === this.#kind && substrate.id === panel.substrate.id)
        panel.map = samples ? new FieldMap(kind, samples) : undefined;
      this.redraw();
    }
  }

  /** @param {Substrate} substrate */
  #addPanel(substrate) {
    const panel = new Panel(substrate, COLOURS.curves[this.panels.length % COLOURS.curves.length] ?? COLOURS.ink);
    const { canvas } = panel;
    const reach = () => REACH / new Viewport(canvas, panel.follow(this.#view())).scale;
    const follow = (/** @type {PointerEvent} */ event) =>
      this.#point(
        panel,
        new Viewport(canvas, panel.follow(this.#view())).place({ x: event.offsetX, y: event.offsetY }),
      );
    canvas.addEventListener("pointermove", follow);
    canvas.addEventListener(
      "pointerdown",
      (event) => event.button === 0 && this.tools.click(snapped(follow(event)), reach()),
    );
    canvas.addEventListener(
      "pointerup",
      (event) => event.button === 0 && this.tools.release(snapped(follow(event)), reach()),
    );
    canvas.addEventListener("keydown", (event) => this.#press(panel, event));
    canvas.addEventListener("focus", () => this.#pointer?.panel === panel || this.#point(panel, { x: 0, y: 0 }));
    for (const type of ["pointerleave", "blur"]) {
      canvas.addEventListener(type, () => {
        if (this.#pointer?.panel === panel) this.#pointer = undefined;
        this.redraw();
      });
    }
    panel.selector.addEventListener("change", () => this.#scenario.select(panel.substrate.name));
    this.panels.push(panel);
    byId("panels", HTMLDivElement).append(panel.element);
    return panel;
  }

  /**
   * @param {Panel} panel
   * @param {Point} place
   */
  #point(panel, place) {
    this.#pointer = { panel, place };
    this.redraw();
    return place;
  }

  /**
   * @param {Panel} panel
   * @param {KeyboardEvent} event
   */
  #press(panel, event) {
    const { x, y } = snapped(this.#pointer?.place ?? { x: 0, y: 0 });
    const direction = ARROW_KEYS[event.key];
    const stride = event.shiftKey ? 5 : 1;
    if (direction) this.#point(panel, { x: x + stride * direction.x, y: y + stride * direction.y });
    else if (event.key === "Enter" || event.key === " ") this.tools.click(this.#point(panel, { x, y }), 0);
    else return;
    event.preventDefault();
  }

  /** @returns {Bounds} */
  #view() {
    const views = this.panels.map(({ substrate }) => substrate.view);
    // While drawing, the view stays put unless the pattern outgrows it.
    const all = this.tools.drawing ? [SHEET, ...views] : views;
    const [minX, maxX] = [Math.min(...all.map((view) => view.minX)), Math.max(...all.map((view) => view.maxX))];
    const [minY, maxY] = [Math.min(...all.map((view) => view.minY)), Math.max(...all.map((view) => view.maxY))];
    const x = ((maxX - minX) * (1 / this.#zoom - 1)) / 2;
    const y = ((maxY - minY) * (1 / this.#zoom - 1)) / 2;
    return { minX: minX - x, minY: minY - y, maxX: maxX + x, maxY: maxY + y };
  }

  #paint() {
    const top = Math.max(0, ...this.panels.map(({ map }) => map?.peak ?? 0)) || 1;
    showColourBar(this.#kind, top);
    for (const panel of this.panels) {
      panel.selector.checked = panel === this.selected;
      panel.element.classList.toggle("selected", panel === this.selected);
      panel.showNumbers(this.paused);
      const painter = new Painter(panel.canvas, panel.follow(this.#view()));
      panel.paint(painter, top);
      const pointer = this.#pointer && snapped(this.#pointer.place);
      this.tools.paint(painter, pointer);
      if (pointer && this.#pointer?.panel === panel) painter.crosshair(pointer);
    }
    this.#chartTimer ||= setTimeout(() => this.#paintCharts(), CHART_INTERVAL);
    setText(byId("readout", HTMLOutputElement), this.#readout());
  }

  #paintCharts() {
    this.#chartTimer = 0;
    drawChart(byId("area-chart", HTMLCanvasElement), this.panels, "area_um2");
    drawChart(byId("radius-chart", HTMLCanvasElement), this.panels, "arc_radius_um");
    drawChart(byId("force-chart", HTMLCanvasElement), this.panels, "traction_total_nN");
    this.#offerColumns();
    drawChart(byId("measure-chart", HTMLCanvasElement), this.panels, this.#measure.value);
  }

  /** Lists the other columns of the series for the last chart. A new measure of the scenario is shown at once. */
  #offerColumns() {
    const columns = [...new Set(this.panels.flatMap(({ snapshot }) => Object.keys(snapshot?.numbers ?? {})))].filter(
      (column) => !CHARTED.includes(column),
    );
    const offered = [...this.#measure.options].map(({ value }) => value);
    if (columns.length === 0 || columns.join() === offered.join()) return;
    const own = this.panels.flatMap(({ snapshot }) => snapshot?.measures ?? []).filter((key) => !offered.includes(key));
    const chosen = [...own, this.#measure.value].find((column) => columns.includes(column));
    this.#measure.replaceChildren(...columns.map((column) => new Option(column)));
    this.#measure.value = chosen ?? "aspect_ratio";
  }

  #readout() {
    if (!this.#pointer) return "";
    const place = snapped(this.#pointer.place);
    const position = `x ${fixed(place.x, 1)}, y ${fixed(place.y, 1)} µm`;
    return [this.#pointer.panel.map?.describe(place), this.tools.measure(place), position]
      .filter(Boolean)
      .join("  ·  ");
  }
}
