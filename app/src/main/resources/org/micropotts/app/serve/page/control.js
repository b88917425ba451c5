/** @import {Scenario} from "./scenario.js" */
/** @import {Field} from "./types.js" */
import { make } from "./dom.js";
import { prettyUnit } from "./numbers.js";
import { find, folded, isOn, toYaml } from "./tree.js";

/**
 * @typedef {{element: HTMLElement, refresh: () => void}} Part A piece of the form, which follows the scenario.
 * @typedef {{low: number, high: number, logarithmic: boolean}} Travel The range of a slider.
 */

const NOTCHES = 200;

/**
 * The declared range if it is narrow, otherwise a factor of ten either side of the value.
 * @param {Field} field
 * @param {number} value
 * @returns {Travel}
 */
function travelAround({ min, max, unit }, value) {
  if (unit === "deg") return { low: min ?? -180, high: max ?? 180, logarithmic: false };
  if (min !== null && max !== null && max - min <= Math.max(2, 20 * Math.abs(value)))
    return { low: min, high: max, logarithmic: false };
  const reach = 10 * Math.abs(value) || 1;
  const logarithmic = value > 0 && min !== null && min >= 0;
  return {
    low: Math.max(min ?? -Infinity, logarithmic ? value / 10 : -reach),
    high: Math.min(max ?? Infinity, reach),
    logarithmic,
  };
}

/**
 * The number in a text that has the declared unit or none.
 * @param {string} text
 * @param {string} unit
 */
function numberIn(text, unit) {
  const digits = unit && text.endsWith(unit) ? text.slice(0, -unit.length) : text;
  return digits.trim() && Number.isFinite(Number(digits)) ? Number(digits) : undefined;
}

/** A slider that keeps its range while it is being moved. */
class Slider {
  element = make("input", { type: "range", min: "0", max: String(NOTCHES) });
  /** @type {Travel} */
  #travel = { low: 0, high: 0, logarithmic: false };
  #field;

  /** @param {Field} field */
  constructor(field) {
    this.#field = field;
    this.element.ariaLabel = field.description;
  }

  get value() {
    const { low, high, logarithmic } = this.#travel;
    const fraction = this.element.valueAsNumber / NOTCHES;
    const value = Number((logarithmic ? low * (high / low) ** fraction : low + (high - low) * fraction).toPrecision(3));
    return Math.max(this.#field.min ?? -Infinity, Math.min(this.#field.max ?? Infinity, value));
  }

  /** @param {number | undefined} value */
  show(value) {
    this.element.hidden = value === undefined;
    if (value === undefined) return;
    this.element.ariaValueText = `${value} ${prettyUnit(this.#field.unit)}`;
    if (!(value >= this.#travel.low && value <= this.#travel.high && this.#travel.high > this.#travel.low)) {
      this.#travel = travelAround(this.#field, value);
    } else if (value === this.value) {
      return;
    }
    const { low, high, logarithmic } = this.#travel;
    this.element.valueAsNumber =
      NOTCHES * ((logarithmic ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low)) || 0);
  }
}

/**
 * @param {Scenario} scenario
 * @param {Field} field
 * @param {string[]} path
 * @returns {{input: HTMLElement, extra: HTMLElement[], refresh: () => void}}
 */
function typedInput(scenario, field, path) {
  const input = make("input", { type: "text", spellcheck: false, autocomplete: "off" });
  input.placeholder = field.required ? "needed" : field.fallback || (field.input === "TEXT" ? "" : "auto");
  const slider = field.input === "NUMBER" || field.input === "QUANTITY" ? new Slider(field) : undefined;
  let edited = false;
  const submit = () => {
    edited = false;
    const text = input.value.trim();
    // A quantity means something else with a unit than without, so it gets one only if it had one.
    const wantsUnit =
      field.input === "NUMBER" ||
      (field.input === "QUANTITY" && /\d\s*[a-df-zµ]/i.test(String(find(scenario.variant.tree, path))));
    const typed = wantsUnit && field.unit && Number.isFinite(Number(text)) ? `${text} ${field.unit}` : text;
    scenario.set(path, text === "" ? null : field.input === "YAML" ? typed : toYaml(typed));
  };
  input.addEventListener("input", () => {
    edited = true;
  });
  input.addEventListener("change", submit);
  slider?.element.addEventListener("input", () => {
    input.value = String(slider.value);
    submit();
  });
  const refresh = () => {
    const written = find(scenario.variant.tree, path) ?? "";
    const text = typeof written === "string" ? written : toYaml(written);
    // A faulty scenario has no numbers, and a slider that has gone too far must stay to be moved back.
    const number = scenario.variant.numbers[path.map(folded).join(".")] ?? numberIn(text || field.fallback, field.unit);
    const plain = field.input === "NUMBER" && text && number !== undefined;
    if (!edited) input.value = plain ? String(Number(number.toPrecision(10))) : text;
    slider?.show(number);
  };
  return { input, extra: slider ? [slider.element] : [], refresh };
}

/**
 * @param {Scenario} scenario
 * @param {Field} field
 * @param {string[]} path
 * @returns {ReturnType<typeof typedInput>}
 */
function inputFor(scenario, field, path) {
  const written = () => find(scenario.variant.tree, path) ?? field.fallback;
  if (field.input === "FLAG") {
    const input = make("input", { type: "checkbox", onchange: () => scenario.set(path, String(input.checked)) });
    const refresh = () =>
      Object.assign(input, { checked: isOn(written() || "false"), indeterminate: written() === "" });
    return { input, extra: [], refresh };
  }
  if (field.input === "CHOICE" || field.input === "FILE") {
    const input = make("select", { onchange: () => scenario.set(path, input.value ? toYaml(input.value) : null) });
    const refresh = () => {
      const choices = field.input === "FILE" ? scenario.files : field.choices;
      input.replaceChildren(...(field.fallback ? choices : ["", ...choices]).map((choice) => new Option(choice)));
      input.value = field.input === "FILE" ? String(written()) : folded(String(written()));
    };
    return { input, extra: [], refresh };
  }
  return typedInput(scenario, field, path);
}

/**
 * The row of one parameter, built from its declaration.
 * @param {Scenario} scenario
 * @param {Field} field
 * @param {string[]} parent the path of its section
 * @returns {Part}
 */
export function control(scenario, field, parent) {
  const path = [...parent, field.key];
  const id = path.join(".");
  const { input, extra, refresh } = inputFor(scenario, field, path);
  input.id = id;
  const fault = make("p", { className: "fault" });
  // A short description that ends in the paper's symbol says more than the key.
  const numeric = ["NUMBER", "WHOLE", "QUANTITY"].includes(field.input);
  const symbol = numeric && /\s([σλνA-Z]\S{0,3}|[a-z])(?:[;,]|$)/u.exec(field.description)?.[1];
  // A term's text is a formula, which needs room, and a line on what it may read.
  const formula = field.input === "TEXT" && parent[0] === "energy";
  const element = make(
    "div",
    {
      className: formula ? "control text" : ["YAML", "TEXT", "FILE"].includes(field.input) ? "control wide" : "control",
      title: field.description,
    },
    make("label", { htmlFor: id }, field.key.replaceAll("-", " "), symbol && !symbol.includes(",") ? ` ${symbol}` : ""),
    input,
    make("small", {}, formula ? field.description : field.input === "QUANTITY" ? "" : prettyUnit(field.unit)),
    ...extra,
    fault,
  );
  return {
    element,
    refresh() {
      refresh();
      const problem = scenario.review.problems.find((found) => `${folded(found.path)}.`.startsWith(`${folded(id)}.`));
      fault.textContent = problem?.message ?? "";
      input.ariaInvalid = String(problem !== undefined);
      if (problem)
        for (let box = element.closest("details"); box; box = box.parentElement?.closest("details") ?? null)
          box.open = true;
    },
  };
}
