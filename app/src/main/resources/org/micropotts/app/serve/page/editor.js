/** @import {Scenario} from "./scenario.js" */
import { byId, make, onChoice } from "./dom.js";

/** Milliseconds without typing after which the text is applied. */
const REST = 500;

/** The scenario as text, with its problems marked at their lines. */
export class Editor {
  #text = byId("yaml", HTMLTextAreaElement);
  #gutter = byId("gutter", HTMLDivElement);
  #timer = 0;
  #scenario;

  /** @param {Scenario} scenario */
  constructor(scenario) {
    this.#scenario = scenario;
    scenario.addEventListener("change", () => {
      if (!this.#timer && scenario.idle && this.#text.value !== scenario.review.text)
        this.#text.value = scenario.review.text;
      this.#number();
    });
    this.#text.addEventListener("input", () => {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#apply(), REST);
      this.#number();
    });
    this.#text.addEventListener("blur", () => this.#timer && this.#apply());
    this.#text.addEventListener("scroll", () => this.#gutter.scrollTo(0, this.#text.scrollTop));
    onChoice("sheet", (sheet) => {
      byId("form", HTMLDivElement).hidden = sheet !== "form";
      byId("editor", HTMLDivElement).hidden = sheet !== "yaml";
    });
  }

  /** @param {number} line from 1 */
  reveal(line) {
    byId("sheet", HTMLFieldSetElement).querySelectorAll("input")[1]?.click();
    const lines = this.#text.value.split("\n");
    const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
    this.#text.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
    this.#text.focus();
  }

  #apply() {
    clearTimeout(this.#timer);
    this.#timer = 0;
    this.#scenario.replace(this.#text.value);
  }

  #number() {
    const messages = new Map(this.#scenario.review.problems.map(({ line, message }) => [line, message]));
    const numbers = new DocumentFragment();
    for (const index of this.#text.value.split("\n").keys()) {
      const message = messages.get(index + 1);
      numbers.append(make("div", message ? { className: "faulty", title: message } : {}, String(index + 1)));
    }
    this.#gutter.replaceChildren(numbers);
    this.#gutter.scrollTo(0, this.#text.scrollTop);
  }
}
