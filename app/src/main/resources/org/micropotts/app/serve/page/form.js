/** @import {Part} from "./control.js" */
/** @import {Scenario} from "./scenario.js" */
/** @import {Catalog, Entry, Tree} from "./types.js" */
import { control } from "./control.js";
import { byId, make } from "./dom.js";
import { branch, find, folded, isOn, toYaml, typeOf } from "./tree.js";

/** The parameters of the selected variant, as controls that follow from the plugins' declarations. */
export class Form {
  #root = byId("form", HTMLDivElement);
  /** @type {Part[]} */
  #parts = [];
  #structure = "";
  #open = new Set(["Pattern", "Energy"]);
  /** @type {Map<string, Tree>} the parameters of terms that were switched off */
  #shelved = new Map();
  /** @type {Set<string>} the terms that are ticked, but enter the scenario only with their first value */
  #waiting = new Set();
  #notes = make("p", { className: "about" });
  #scenario;
  #catalog;

  /**
   * @param {Scenario} scenario
   * @param {Catalog} catalog
   */
  constructor(scenario, catalog) {
    this.#scenario = scenario;
    this.#catalog = catalog;
  }

  /** Starts to follow the scenario. */
  follow() {
    this.#scenario.addEventListener("change", () => this.#refresh());
  }

  #refresh() {
    if (!this.#scenario.idle) return;
    const { name, tree } = this.#scenario.variant;
    for (const key of this.#waiting) if (isOn(find(tree, ["energy", key]))) this.#waiting.delete(key);
    const types = ["pattern", "update", "gel"].map((key) => isOn(find(tree, [key])) && typeOf(find(tree, [key]), ""));
    const structure = JSON.stringify([
      name,
      types,
      this.#scenario.hasColony,
      this.#terms().map(({ key, entry, on }) => [key, entry?.name, on]),
      [...this.#waiting],
    ]);
    if (structure !== this.#structure) {
      this.#structure = structure;
      const focused = document.activeElement?.id;
      this.#build();
      if (focused) document.getElementById(focused)?.focus();
    }
    for (const part of this.#parts) part.refresh();
    this.#notes.textContent = this.#scenario.review.notes.join(" ");
  }

  #build() {
    const { patterns, updates, gels, sections } = this.#catalog;
    const { name } = this.#scenario.variant;
    const upload = make(
      "button",
      { type: "button", id: "upload", title: "An image, a drawing (SVG, DXF, GDSII), an outline or a scenario" },
      "Upload…",
    );
    upload.addEventListener("click", () => byId("file", HTMLInputElement).click());
    this.#parts = [];
    this.#root.replaceChildren(
      ...(name
        ? [make("p", {}, "Showing ", make("b", {}, name), ". A value that the models share changes in all of them.")]
        : []),
      this.#section("Pattern", ...this.#choice("pattern", patterns, "", upload), this.#notes),
      this.#section("Energy", ...this.#terms().map((term) => this.#term(term))),
      this.#section("Update rule", ...this.#choice("update", updates, "metropolis")),
      this.#section("Gel", ...this.#choice("gel", gels, "fourier")),
      ...sections.map((entry) =>
        entry.name === "cell" && this.#scenario.hasColony
          ? this.#section("Starting cells", make("p", { className: "about" }, "Edit cells in the scenario's text."))
          : this.#section(entry.description, ...this.#controls(entry, [entry.name])),
      ),
    );
  }

  /**
   * @param {string} title
   * @param {HTMLElement[]} content
   */
  #section(title, ...content) {
    return this.#foldable(title, "section", title, content);
  }

  /**
   * @param {string} key under which it is remembered as open
   * @param {string} className
   * @param {string} title
   * @param {HTMLElement[]} content
   */
  #foldable(key, className, title, content) {
    const box = make("details", { className, open: this.#open.has(key) }, make("summary", {}, title), ...content);
    box.addEventListener("toggle", () => (box.open ? this.#open.add(key) : this.#open.delete(key)));
    return box;
  }

  /**
   * Parameters that have no value are folded away, as long as others have one.
   * @param {Entry | undefined} entry
   * @param {string[]} path
   */
  #controls(entry, path) {
    const rows = (entry?.fields ?? []).map((field, index) => ({
      part: control(this.#scenario, field, path),
      main:
        path.length === 1
          ? path[0] !== "pattern" || index < 3 || field.required
          : field.required || find(this.#scenario.variant.tree, [...path, field.key]) !== undefined,
    }));
    this.#parts.push(...rows.map(({ part }) => part));
    const main = rows.filter((row) => row.main).map(({ part }) => part.element);
    const more = rows.filter((row) => !row.main).map(({ part }) => part.element);
    return main.length > 0 && more.length > 0
      ? [...main, this.#foldable(path.join("."), "more", "more", more)]
      : [...main, ...more];
  }

  /**
   * A section that names one plugin.
   * @param {string} key
   * @param {Entry[]} entries
   * @param {string} fallback the type of a section that names none
   * @param {HTMLElement[]} buttons
   */
  #choice(key, entries, fallback, ...buttons) {
    const scenario = this.#scenario;
    const section = find(scenario.variant.tree, [key]);
    const optional = key === "gel";
    const type = optional && !isOn(section) ? "" : typeOf(section, fallback);
    const entry = entries.find(({ name }) => name === type);
    const options = entries.map(({ name }) => new Option(name));
    const select = make(
      "select",
      { id: `${key}.type`, ariaLabel: `Type of ${key}` },
      ...(optional ? [new Option("none", "")] : []),
      ...options,
    );
    select.value = type;
    select.addEventListener("change", () => {
      const chosen = select.value;
      const kept = key === "pattern" ? [] : (entries.find(({ name }) => name === chosen)?.fields ?? []);
      scenario.change(() => {
        const values = Object.entries(branch(find(scenario.variant.tree, [key]))).filter(([name]) =>
          kept.some((field) => field.key === folded(name)),
        );
        const change = {
          path: scenario.locate([key]),
          value: chosen ? toYaml({ type: chosen, ...Object.fromEntries(values) }) : null,
        };
        return key === "pattern" ? [change, { path: ["cell", "position"], value: null }] : [change];
      });
    });
    return [
      make("div", { className: "choice" }, select, ...buttons),
      make("p", { className: "about" }, entry?.description ?? ""),
      ...this.#controls(entry, [key]),
    ];
  }

  /** The scenario's terms in its order, then the other installed ones. */
  #terms() {
    const { terms } = this.#catalog;
    const written = Object.entries(branch(find(this.#scenario.variant.tree, ["energy"]))).map(([key, value]) => ({
      key,
      entry: terms.find(({ name }) => name === typeOf(isOn(value) ? value : this.#shelved.get(key), key)),
      on: isOn(value) || this.#waiting.has(key),
    }));
    const others = terms.filter(({ name }) => !written.some(({ key }) => folded(key) === name));
    return [...written, ...others.map((entry) => ({ key: entry.name, entry, on: this.#waiting.has(entry.name) }))];
  }

  /** @param {{key: string, entry: Entry | undefined, on: boolean}} term */
  #term({ key, entry, on }) {
    const box = make("input", {
      type: "checkbox",
      id: `energy.${key}`,
      checked: on,
      onchange: () => this.#switchTerm(key, !on),
    });
    const heading = make("label", { className: "check", title: entry?.description ?? "" }, box, key);
    const waiting = this.#waiting.has(key) ? [make("p", { className: "about" }, "It acts once you give a value.")] : [];
    return make(
      "div",
      { className: "term" },
      heading,
      ...waiting,
      ...(on ? this.#controls(entry, ["energy", key]) : []),
    );
  }

  /**
   * In a comparison, this switches the term of the selected variant alone.
   * @param {string} key
   * @param {boolean} on
   */
  #switchTerm(key, on) {
    const scenario = this.#scenario;
    if (this.#waiting.delete(key)) {
      this.#refresh();
      return;
    }
    const changes = () => {
      const shared = ["energy", key];
      const { name, tree } = scenario.variant;
      const path = name ? ["variants", name, ...shared] : shared;
      if (!on) {
        this.#shelved.set(key, find(tree, shared) || {});
        return [{ path, value: "off" }];
      }
      return [
        { path, value: name && isOn(find(scenario.review.tree, shared)) ? null : toYaml(this.#shelved.get(key) ?? {}) },
      ];
    };
    if (on && !this.#shelved.has(key)) scenario.attempt(changes, `energy.${key}`, () => this.#waiting.add(key));
    else scenario.change(changes);
  }
}
