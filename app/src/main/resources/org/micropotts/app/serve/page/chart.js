import { freshContext } from "./dom.js";
import { multiples, readable, roundStep } from "./numbers.js";
import { COLOURS } from "./painter.js";

/** @typedef {{sweep: number, area: number, radius: number}} Sample The radius is NaN while there is no arc. */

/**
 * Draws a quantity against the sweep. The axis is a square root, which gives room to the quick spreading and still
 * shows the late answer to a slider.
 * @param {HTMLCanvasElement} canvas
 * @param {{colour: string, samples: Sample[]}[]} curves
 * @param {"area" | "radius"} quantity
 */
export function drawChart(canvas, curves, quantity) {
  const context = freshContext(canvas);
  const frame = { left: 44, right: canvas.clientWidth - 16, top: 8, bottom: canvas.clientHeight - 22 };
  const values = curves
    .flatMap(({ samples }) => samples.map((sample) => sample[quantity]))
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  // A nearly straight arc has a huge radius, which must not squeeze the rest.
  const top = 1.1 * Math.min(values.at(-1) ?? 0, 1.6 * (values[Math.floor(0.9 * values.length)] ?? 0)) || 10;
  const last = Math.max(100, ...curves.map(({ samples }) => samples.at(-1)?.sweep ?? 0));
  const toX = (/** @type {number} */ sweep) => frame.left + (frame.right - frame.left) * Math.sqrt(sweep / last);
  const toY = (/** @type {number} */ value) => frame.bottom - (frame.bottom - frame.top) * Math.min(1, value / top);

  Object.assign(context, { textAlign: "right", textBaseline: "middle" });
  for (const value of multiples(0, top, roundStep(top * Math.min(0.55, 70 / (frame.bottom - frame.top))))) {
    Object.assign(context, { fillStyle: COLOURS.rule }).fillRect(
      frame.left,
      Math.round(toY(value)),
      frame.right - frame.left,
      1,
    );
    Object.assign(context, { fillStyle: COLOURS.muted }).fillText(readable(value), frame.left - 6, toY(value));
  }
  context.fillText("sweep", frame.left - 2, frame.bottom + 13);
  context.textAlign = "center";
  let taken = Infinity;
  for (let sweep = roundStep(last); sweep >= 1 && toX(sweep) > frame.left + 18; sweep = roundStep(0.9 * sweep)) {
    if (toX(sweep) > taken - 48) continue;
    taken = toX(sweep);
    Object.assign(context, { fillStyle: COLOURS.rule }).fillRect(
      Math.round(taken),
      frame.top,
      1,
      frame.bottom - frame.top,
    );
    Object.assign(context, { fillStyle: COLOURS.muted }).fillText(readable(sweep), taken, frame.bottom + 13);
  }

  for (const { colour, samples } of curves) {
    context.beginPath();
    let joined = false;
    for (const sample of samples) {
      if (Number.isFinite(sample[quantity]))
        context[joined ? "lineTo" : "moveTo"](toX(sample.sweep), toY(sample[quantity]));
      joined = Number.isFinite(sample[quantity]);
    }
    Object.assign(context, { strokeStyle: colour, lineWidth: 1.8 }).stroke();
  }
}
