// The bound on what any algorithm can promise, and the area beyond it.
import type { Catalogue } from "../../../../wasm/src/page.js";
import type { Canvas } from "../canvas.js";
import type { Point } from "../labels.js";

/** The price of fairness is proved of CEF. Against CPROP only the limit 1 − 1/e is known. */
const ceilingOf = ({ bound }: Catalogue, promise: Canvas["promise"]) =>
  promise === "cef" ? bound : bound.map(() => bound[0]);

/** The height of the drawn curve at this fairness. */
export function ceilingAt(catalogue: Catalogue, promise: Canvas["promise"], fairness: number) {
  const values = ceilingOf(catalogue, promise);
  const n = Math.min(99, Math.floor(100 * fairness));
  return values[n] + (values[n + 1] - values[n]) * (100 * fairness - n);
}

const sampled = (canvas: Canvas, values: number[]) =>
  values.map((value, n) => canvas.at(n / 100, value));

export const ceilingPoints = (canvas: Canvas, catalogue: Catalogue) =>
  sampled(canvas, ceilingOf(catalogue, canvas.promise));

/** Beside results the line is dashed, because it is no barrier to them. */
export function bound(canvas: Canvas, catalogue: Catalogue, besideResults: boolean) {
  const points = ceilingPoints(canvas, catalogue);
  const texts = besideResults
    ? ["bound: no promise can be higher", "bound on promises", "bound"]
    : [canvas.promise === "cef" ? "bound: the price of fairness" : "bound: 1 − 1/e", "bound"];
  canvas.labels.along(canvas.cramped ? texts.slice(1) : texts, "bound", points, 0.8, 1);
  return <path class={besideResults ? "ceiling dashed" : "ceiling"} d={canvas.curve(points)} />;
}

/** Positions for a note in the area above the bound, with the best first. */
function aboveBound({ box, x, y, unit }: Canvas, catalogue: Catalogue): Point[] {
  const middle = (box.top + y(catalogue.bound[0])) / 2;
  return [0, -12, 12, -24, 24, -40, 40].flatMap((dy) =>
    [0.74, 0.66, 0.58, 0.5, 0.3].map((at): Point => [x(at), middle + dy * unit]),
  );
}

/** Answers the first question of a newcomer who sees a result above the bound. */
export function noteOnResults(canvas: Canvas, catalogue: Catalogue): void {
  if (!canvas.labels.holds(canvas.at(0, catalogue.bound[0]))) return;
  const texts = [
    "A result may lie above the red line. The line limits\nonly what can be promised on every instance.",
    "A result may lie above the red line,\nwhich limits only what can be promised.",
    "The red line limits promises, not results.",
  ];
  const centres = aboveBound(canvas, catalogue);
  canvas.labels.among(texts.slice(canvas.compact ? 1 : 0), "bound", centres, { note: true });
}

/** Hatches the area beyond the bound, and can add the older limits. It is never drawn with results. */
export function impossible(canvas: Canvas, catalogue: Catalogue, withHistory: boolean) {
  const { box, labels } = canvas;
  const limit = sampled(canvas, ceilingOf(catalogue, "cprop"));
  const older = sampled(canvas, catalogue.olderBound);
  const edge = canvas.curve(ceilingPoints(canvas, catalogue));
  const known = withHistory && canvas.promise === "cef";
  labels.among(
    ["no algorithm can promise this much", "none can promise this"],
    "bound",
    aboveBound(canvas, catalogue),
  );
  // A small plot has no room to name the older bound.
  const withOlder = known && !canvas.compact;
  if (known)
    labels.along(["1 − 1/e: the bound without fairness", "1 − 1/e"], "faint", limit, 0.8, -1);
  if (withOlder) labels.along(["older bound, 1/(1 + α)", "older bound"], "faint", older, 0.12, 1);
  return (
    <g>
      <pattern
        id="hatch"
        width={7}
        height={7}
        patternUnits="userSpaceOnUse"
        patternTransform="rotate(45)"
      >
        <line class="hatch" x1={3} x2={3} y2={7} />
      </pattern>
      <path class="impossible" d={`${edge}V${box.top}H${canvas.x(0)}Z`} fill="url(#hatch)" />
      {known && <path class="limit" d={canvas.curve(limit, true)} />}
      {withOlder && <path class="older" d={canvas.curve(older, true)} />}
    </g>
  );
}
