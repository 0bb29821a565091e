// What no algorithm can promise.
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

export function bound(canvas: Canvas, catalogue: Catalogue) {
  const points = ceilingPoints(canvas, catalogue);
  const texts =
    canvas.promise === "cef"
      ? ["the bound: price of fairness", "the bound"]
      : ["the bound: 1 − 1/e", "the bound"];
  canvas.labels.along(canvas.cramped ? texts.slice(1) : texts, "bound", points, 0.82, 1);
  return <path class="ceiling" d={canvas.curve(points)} />;
}

/** The area beyond the bound, and the limits that were known before it. Only for worst cases. */
export function impossible(canvas: Canvas, catalogue: Catalogue, withHistory: boolean) {
  const { box, labels } = canvas;
  const limit = sampled(canvas, ceilingOf(catalogue, "cprop"));
  const older = sampled(canvas, catalogue.olderBound);
  const edge = canvas.curve(ceilingPoints(canvas, catalogue));
  const known = withHistory && canvas.promise === "cef";
  const middle = (box.top + limit[0][1]) / 2;
  labels.among(
    canvas.compact ? "none can promise this" : "no algorithm can promise this much",
    "bound",
    [0, -20, 20, -36, 36].flatMap((dy) =>
      [0.76, 0.5, 0.2].map((at): Point => [canvas.x(at), middle + dy]),
    ),
  );
  if (known) {
    labels.along(["1 − 1/e: the limit even without fairness", "1 − 1/e"], "faint", limit, 0.8, -1);
    labels.along(["older bound, 1/(1 + α)", "older bound"], "faint", older, 0.12, 1);
  }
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
      {known && <path class="older" d={canvas.curve(older, true)} />}
    </g>
  );
}
