/** @import {Estimate} from "./types.js" */

/**
 * Three digits, with whole digits all kept.
 * @param {number} value
 */
export function readable(value) {
  if (!Number.isFinite(value)) return "–";
  return String(Math.abs(value) >= 100 ? Math.round(value) : Number(value.toPrecision(3))).replace("-", "−");
}

/**
 * With so many decimals, and never as −0.
 * @param {number} value
 * @param {number} decimals
 */
export function fixed(value, decimals) {
  return Number(value.toFixed(decimals)).toFixed(decimals).replace("-", "−");
}

/** @param {Estimate} estimate */
export function withError({ mean, error }) {
  if (!error || error < 1e-9) return readable(mean);
  const decimals = Math.max(0, -Math.floor(Math.log10(error / 2)));
  return `${fixed(mean, decimals)} ± ${error.toFixed(decimals)}`;
}

/**
 * The greatest of 1, 2 or 5 times a power of ten that does not exceed the limit.
 * @param {number} limit
 */
export function roundStep(limit) {
  const power = 10 ** Math.floor(Math.log10(limit));
  return power * ([5, 2].find((factor) => factor * power <= limit) ?? 1);
}

/**
 * The multiples of a step within a range.
 * @param {number} low
 * @param {number} high
 * @param {number} step
 */
export function multiples(low, high, step) {
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.max(0, Math.floor(high / step) - first + 1) }, (_, i) => (first + i) * step);
}

/** @param {string} unit as scenarios spell it, such as um^2 */
export function prettyUnit(unit) {
  return unit
    .replaceAll("um", "µm")
    .replaceAll("^2", "²")
    .replaceAll("^3", "³")
    .replaceAll("*", "·")
    .replace("deg", "°");
}
