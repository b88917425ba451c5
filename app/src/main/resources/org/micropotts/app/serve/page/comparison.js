/** @import {Change, Substrate, Variant} from "./types.js" */
import { find, isOn, toYaml } from "./tree.js";

/**
 * The variants STM, TEM and area constraint of a scenario. The constraint is chosen so that a cell which fills the
 * pattern has about the surface tension of the other two.
 * @param {Variant} scenario
 * @param {Substrate | undefined} substrate
 * @returns {Change[]}
 */
export function threeModels({ tree, numbers }, substrate) {
  const coordinates = (substrate?.pattern ?? []).flat();
  const extent = (/** @type {number} */ axis) => {
    const sorted = coordinates.filter((_, i) => i % 2 === axis).sort((a, b) => a - b);
    return (sorted.at(-1) ?? 30) - (sorted[0] ?? 0);
  };
  const area = Math.min(0.7 * extent(0) * extent(1), numbers["energy.adhesion-saturation.spread-area"] ?? Infinity);
  const tension = numbers["energy.area.tension"] ?? 0.7;
  const constraint = {
    stiffness: `${Number((tension / area).toPrecision(2))} nN/um^3`,
    "target-area": `${Number((area / 2).toPrecision(2))} um^2`,
  };
  /** @type {(term: string, values: Record<string, string>) => Record<string, Record<string, string>>} */
  const unlessThere = (term, values) => (isOn(find(tree, ["energy", term])) ? {} : { [term]: values });
  const tensed = { ...unlessThere("area", { tension: `${tension} nN/um` }), "area-constraint": "off" };
  const variants = {
    STM: { energy: { ...tensed, "elastic-arc": "off" } },
    TEM: { energy: { ...tensed, ...unlessThere("elastic-arc", { rigidity: "238 nN" }) } },
    "area constraint": { energy: { area: "off", "elastic-arc": "off", ...unlessThere("area-constraint", constraint) } },
  };
  return [{ path: ["variants"], value: toYaml(variants) }];
}
