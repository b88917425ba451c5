import { freshContext } from "./dom.js";
import { multiples, readable, roundStep } from "./numbers.js";
import { COLOURS } from "./painter.js";

/** @typedef {{sweep: number, values: Record<string, number | null>}} Sample The keys are the columns of the series. */
/** @typedef {{colour: string, samples: Sample[], dependsOnTime: boolean}} Curve */

/** Their axes start at zero. A measure may vary little about its value. */
const FROM_ZERO = ["area_um2", "arc_radius_um", "traction_total_nN", "strain_energy_fJ"];

/**
 * The ends of a quantity's axis.
 * @param {number[]} values in ascending order
 * @param {string} quantity
 */
function range(values, quantity) {
  const quantile = (/** @type {number} */ part) => values[Math.floor(part * (values.length - 1))] ?? 0;
  // A nearly straight arc has a huge radius, which must not squeeze the rest.
  const most =
    quantity === "arc_radius_um" ? Math.min(quantile(1), 1.6 * quantile(0.9), 4 * quantile(0.5)) : quantile(1);
  if (FROM_ZERO.includes(quantity)) return { bottom: 0, top: 1.1 * most || 10 };
  const room = Math.max(0.1 * (most - quantile(0)), 0.02 * Math.abs(most)) || 1;
  return { bottom: quantile(0) - room, top: most + room };
}

/**
 * Draws a quantity against the sweep. Unless the energy depends on time, the axis is a square root, which gives room to
 * the quick spreading and still shows the late answer to a slider.
 * @param {HTMLCanvasElement} canvas
 * @param {Curve[]} curves
 * @param {string} quantity
 */
export function drawChart(canvas, curves, quantity) {
  const context = freshContext(canvas);
  const frame = { left: 48, right: canvas.clientWidth - 20, top: 8, bottom: canvas.clientHeight - 22 };
  const read = (/** @type {Sample} */ sample) => sample.values[quantity] ?? Number.NaN;
  const values = curves
    .flatMap(({ samples }) => samples.map(read))
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  const { bottom, top } = range(values, quantity);
  const last = Math.max(100, ...curves.map(({ samples }) => samples.at(-1)?.sweep ?? 0));
  const linear = curves.some(({ dependsOnTime }) => dependsOnTime);
  const toX = (/** @type {number} */ sweep) =>
    frame.left + (frame.right - frame.left) * (sweep / last) ** (linear ? 1 : 0.5);
  const toY = (/** @type {number} */ value) =>
    frame.bottom - (frame.bottom - frame.top) * Math.min(1, (value - bottom) / (top - bottom));

  Object.assign(context, { textAlign: "right", textBaseline: "middle" });
  for (const value of multiples(
    bottom,
    top,
    roundStep((top - bottom) * Math.min(0.55, 70 / (frame.bottom - frame.top))),
  )) {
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
  const step = roundStep(last / 2);
  const earlier = (/** @type {number} */ sweep) => (linear ? sweep - step : roundStep(0.9 * sweep));
  for (
    let sweep = linear ? last - (last % step) : roundStep(last);
    sweep >= 1 && toX(sweep) > frame.left + 18;
    sweep = earlier(sweep)
  ) {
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
      if (Number.isFinite(read(sample))) context[joined ? "lineTo" : "moveTo"](toX(sample.sweep), toY(read(sample)));
      joined = Number.isFinite(read(sample));
    }
    Object.assign(context, { strokeStyle: colour, lineWidth: 1.8 }).stroke();
  }
}
