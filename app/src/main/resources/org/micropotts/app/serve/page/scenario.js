/** @import {Connection} from "./connection.js" */
/** @import {Change, Problem, Review, Variant} from "./types.js" */
import { find, isOn } from "./tree.js";

const UNDO_LIMIT = 200;
/** Changes of one control that follow within this many milliseconds are undone as one. */
const GESTURE = 1200;

/**
 * @typedef {object} Job
 * @property {string} gesture names the control; a waiting job gives way to the next one of the same control
 * @property {() => string | undefined} text the text to start from, or nothing to do nothing
 * @property {() => Change[]} changes worked out when the job's turn has come
 * @property {boolean} undoable
 * @property {(problems: Problem[]) => boolean} [rejects] whether the change is to be taken back at once
 */

/** The scenario. Its text is the one truth: form, drawing tools and editor all change it, and undo restores it. */
export class Scenario extends EventTarget {
  /** @type {Review} */
  review = { text: "", tree: {}, variants: [], problems: [], warnings: [], notes: [] };
  /** @type {string[]} the names of the files that the scenario may use */
  files = [];
  #selected = "";
  /** @type {string[]} */
  #past = [];
  /** @type {string[]} */
  #future = [];
  /** @type {Job[]} */
  #jobs = [];
  #busy = false;
  #last = { gesture: "", time: 0 };
  #connection;
  #report;

  /**
   * @param {Connection} connection
   * @param {(error: unknown) => void} report
   */
  constructor(connection, report) {
    super();
    this.#connection = connection;
    this.#report = report;
  }

  /** @returns {Variant} the variant that the form shows */
  get variant() {
    const { variants, tree } = this.review;
    return variants.find(({ name }) => name === this.#selected) ?? variants[0] ?? { name: "", tree, numbers: {} };
  }

  /** Whether the variant has `cells`, which rules out `cell`. */
  get hasColony() {
    return isOn(find(this.variant.tree, ["cells"]));
  }

  get canUndo() {
    return this.#past.length > 0;
  }

  get canRedo() {
    return this.#future.length > 0;
  }

  /** Whether no change is on its way. */
  get idle() {
    return !this.#busy;
  }

  /** @param {string} name */
  select(name) {
    this.#selected = name;
    this.dispatchEvent(new Event("change"));
  }

  /** @param {string} text */
  replace(text) {
    this.#enqueue({ gesture: "text", text: () => text, changes: () => [], undoable: true });
  }

  /**
   * @param {() => Change[]} changes
   * @param {string} gesture
   */
  change(changes, gesture = "") {
    this.#enqueue({ gesture, text: () => this.review.text, changes, undoable: true });
  }

  /**
   * Makes a change, and takes it back if it brings a problem at or below a path.
   * @param {() => Change[]} changes
   * @param {string} path
   * @param {() => void} refused
   */
  attempt(changes, path, refused) {
    const rejects = (/** @type {Problem[]} */ problems) => {
      const faulty = problems.some((problem) => `${problem.path}.`.startsWith(`${path}.`));
      if (faulty) refused();
      return faulty;
    };
    this.#enqueue({ gesture: "", text: () => this.review.text, changes, undoable: true, rejects });
  }

  /**
   * Sets a value where the selected variant takes it from.
   * @param {string[]} path
   * @param {string | null} value
   */
  set(path, value) {
    this.change(() => [{ path: this.locate(path), value }], path.join("."));
  }

  /**
   * The path within the selected variant if that sets the value, or brings its term; otherwise the shared path.
   * @param {string[]} path
   */
  locate(path) {
    const { tree } = this.review;
    const dotted = ["variants", this.variant.name, path.join(".")];
    if (find(tree, dotted) !== undefined) return dotted;
    const own = ["variants", this.variant.name, ...path];
    const ownsParent = find(tree, own.slice(0, -1)) !== undefined && typeof find(tree, path.slice(0, -1)) !== "object";
    return find(tree, own) !== undefined || ownsParent ? own : path;
  }

  undo() {
    this.#travel(this.#past, this.#future);
  }

  redo() {
    this.#travel(this.#future, this.#past);
  }

  /**
   * @param {string[]} from
   * @param {string[]} to
   */
  #travel(from, to) {
    const text = () => {
      if (from.length > 0) to.push(this.review.text);
      return from.pop();
    };
    this.#enqueue({ gesture: "", text, changes: () => [], undoable: false });
  }

  /** @param {Job} job */
  async #enqueue(job) {
    if (job.gesture && this.#jobs.at(-1)?.gesture === job.gesture) this.#jobs.pop();
    this.#jobs.push(job);
    if (this.#busy) return;
    this.#busy = true;
    for (let next = this.#jobs.shift(); next; next = this.#jobs.shift()) {
      await this.#perform(next).catch(this.#report);
      this.#busy = this.#jobs.length > 0;
      this.dispatchEvent(new Event("change"));
    }
  }

  /** @param {Job} job */
  async #perform(job) {
    const before = this.review.text;
    const text = job.text();
    if (text === undefined) return;
    const review = await this.#connection.apply(text, job.changes());
    this.#report("");
    // The server follows no faulty scenario, so there is nothing to undo there.
    if (job.rejects?.(review.problems)) return;
    this.review = review;
    const continued = job.gesture && job.gesture === this.#last.gesture && Date.now() - this.#last.time < GESTURE;
    if (job.undoable && before && before !== this.review.text) {
      if (!continued) this.#past.push(before);
      if (this.#past.length > UNDO_LIMIT) this.#past.shift();
      this.#future.length = 0;
    }
    this.#last = { gesture: before ? job.gesture : "", time: Date.now() };
  }
}
