/** @import {Branch, Tree} from "./types.js" */

/**
 * Scenarios may spell a name in another case, and with _ for -.
 * @param {string} name
 */
export const folded = (name) => name.toLowerCase().replaceAll("_", "-");

/**
 * @param {Tree | undefined} tree
 * @returns {Branch}
 */
export const branch = (tree) => (typeof tree === "object" && !Array.isArray(tree) ? tree : {});

/**
 * @param {Tree | undefined} tree
 * @param {string[]} path
 * @returns {Tree | undefined}
 */
export function find(tree, path) {
  let node = tree;
  for (const key of path) node = Object.entries(branch(node)).find(([name]) => folded(name) === folded(key))?.[1];
  return node;
}

/**
 * Whether a term or section is there and not switched off.
 * @param {Tree | undefined} tree
 */
export const isOn = (tree) => tree !== undefined && !(typeof tree === "string" && /^(off|false|no)$/i.test(tree));

/**
 * The plugin that a section names, which may be written as the name alone.
 * @param {Tree | undefined} section
 * @param {string} fallback
 */
export function typeOf(section, fallback) {
  const type =
    typeof section === "string" && !/^(on|true|yes|off|false|no|)$/i.test(section) ? section : find(section, ["type"]);
  return folded(typeof type === "string" ? type : fallback);
}

/**
 * YAML on one line.
 * @param {Tree} tree
 * @returns {string}
 */
export function toYaml(tree) {
  if (typeof tree === "string") return /^-?[\w.](?:[\w .^*/+-]*[\w.])?$/.test(tree) ? tree : JSON.stringify(tree);
  if (Array.isArray(tree)) return `[${tree.map(toYaml).join(", ")}]`;
  return `{${Object.entries(tree)
    .map(([key, value]) => `${toYaml(key)}: ${toYaml(value)}`)
    .join(", ")}}`;
}
