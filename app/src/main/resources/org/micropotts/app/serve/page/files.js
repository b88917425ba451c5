/** @import {Connection} from "./connection.js" */
/** @import {Scenario} from "./scenario.js" */
/** @import {Tree} from "./types.js" */
import { make } from "./dom.js";
import { find, isOn, toYaml } from "./tree.js";

/** @param {string} name */
function patternTypeOf(name) {
  if (/\.(svg|dxf|gds|gds2|gdsii)$/i.test(name)) return "drawing";
  return /\.(roi|csv|tsv|txt)$/i.test(name) ? "outline" : "image";
}

/**
 * UTF-16 by its byte-order mark, else UTF-8 if that fits, else Windows-1252.
 * @param {Uint8Array} bytes
 */
function decode(bytes) {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/**
 * @param {Tree} tree
 * @param {string} name
 * @returns {boolean} whether one of its values is the name
 */
function mentions(tree, name) {
  if (typeof tree === "string") return tree === name;
  return Object.values(tree).some((child) => mentions(child, name));
}

/**
 * Opens a scenario, or uploads a file. That becomes the pattern, unless the scenario was waiting for it.
 * @param {File} file
 * @param {Connection} connection
 * @param {Scenario} scenario
 * @param {number} limit the greatest size in bytes
 */
export async function open(file, connection, scenario, limit) {
  if (file.size > limit)
    throw new Error(
      `${file.name} is larger than the limit of ${limit / 2 ** 20} MB for an upload. Crop it, or use micropotts run.`,
    );
  if (/\.ya?ml$/i.test(file.name)) {
    scenario.replace(decode(new Uint8Array(await file.arrayBuffer())).replaceAll(/\r\n?/g, "\n"));
    return;
  }
  await connection.upload(file);
  scenario.files = [...new Set([...scenario.files, file.name])];
  scenario.change(() => {
    if (mentions(scenario.review.tree, file.name)) return [];
    return [
      { path: scenario.locate(["pattern"]), value: toYaml({ type: patternTypeOf(file.name), file: file.name }) },
      { path: ["cell", "position"], value: null },
    ];
  });
}

/**
 * @param {Blob} content
 * @param {string} name
 */
export function save(content, name) {
  const href = URL.createObjectURL(content);
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * Gives the scenario a gel if it has none, since there is no displacement without one.
 * @param {Scenario} scenario
 * @returns {Promise<void>} settled when the server knows of it
 */
export function ensureGel(scenario) {
  return new Promise((resolve) => {
    const settle = () => (scenario.idle ? resolve() : scenario.addEventListener("change", settle, { once: true }));
    if (!isOn(find(scenario.variant.tree, ["gel"]))) scenario.set(["gel"], "{type: fourier, young: 5 kPa}");
    settle();
  });
}
