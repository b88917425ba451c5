/** @import {Problem} from "./types.js" */
import { byId, make } from "./dom.js";

/** What is wrong or worth knowing, shown over the cells. A warning or an error goes away when it is clicked. */
export class Messages {
  #error = "";
  #shown = "";
  /** @type {Set<string>} */
  #dismissed = new Set();
  /** @type {Problem[]} */
  #problems = [];
  /** @type {string[]} */
  #warnings = [];
  /** @type {(line: number) => void} takes the user to a line of the scenario */
  reveal = () => {};

  /** @param {unknown} error empty to withdraw the last one */
  report(error) {
    this.#error = error instanceof Error ? error.message : String(error);
    this.#dismissed.delete(this.#error);
    this.show(this.#problems, this.#warnings);
  }

  /**
   * @param {Problem[]} problems
   * @param {string[]} warnings
   */
  show(problems, warnings) {
    this.#problems = problems;
    this.#warnings = warnings;
    const passing = [...new Set([this.#error, ...warnings])].filter((text) => text && !this.#dismissed.has(text));
    const content = JSON.stringify([problems, passing]);
    if (content === this.#shown) return;
    this.#shown = content;
    byId("messages", HTMLDivElement).replaceChildren(
      ...problems.map((problem) => this.#problem(problem)),
      ...passing.map((text) => this.#passing(text)),
    );
  }

  /** @param {Problem} problem */
  #problem({ line, path, message }) {
    const place = [line > 0 ? `Line ${line}` : "", path].filter(Boolean).join(", ");
    const onclick = () => this.reveal(Math.max(1, line));
    return make(
      "button",
      { type: "button", className: "problem", title: "Show in the YAML", onclick },
      make("b", {}, place && `${place}: `),
      message,
    );
  }

  /** @param {string} text */
  #passing(text) {
    const onclick = () => {
      this.#dismissed.add(text);
      this.show(this.#problems, this.#warnings);
    };
    return make(
      "button",
      { type: "button", className: text === this.#error ? "problem" : "", title: "Dismiss", onclick },
      text,
    );
  }
}
