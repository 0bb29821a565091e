// What no algorithm can promise.
import type { Catalogue } from "../../../../wasm/src/page.js";
import type { Canvas } from "../canvas.js";

/** The price of fairness is proved of CEF. Against CPROP only the limit 1 − 1/e is known. */
export const ceilingOf = ({ bound }: Catalogue, promise: Canvas["promise"]) =>
  promise === "cef" ? bound : bound.map(() => bound[0]);

export function bounds(canvas: Canvas, catalogue: Catalogue) {
  const { box, labels } = canvas;
  const sampled = (values: number[]) => values.map((value, n) => canvas.at(n / 100, value));
  const ceiling = sampled(ceilingOf(catalogue, canvas.promise));
  const limit = sampled(ceilingOf(catalogue, "cprop"));
  const older = sampled(catalogue.olderBound).filter(([, y]) => y > box.top - 20);
  const known = canvas.promise === "cef";
  const edge = canvas.curve(ceiling);

  if (known) labels.along(["price of fairness", "bound"], "bound", ceiling, 0.72, 1);
  labels.along(["1 − 1/e: the limit even without fairness", "1 − 1/e"], "faint", limit, 0.8, -1);
  if (known) labels.along(["older bound, 1/(1 + α)", "older bound"], "faint", older, 0.12, 1);
  const middle = (box.top + limit[0][1]) / 2;
  labels.among(
    canvas.compact ? "none can promise this" : "no algorithm can promise this much",
    "bound region",
    [0, -20, 20, -36, 36].flatMap((dy) =>
      [0.5, 0.78, 0.2].map((at): [number, number] => [canvas.x(at), middle + dy]),
    ),
  );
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
      <path d={`${edge}V${box.top}H${box.left}Z`} fill="url(#hatch)" />
      {known && <path class="limit" d={canvas.curve(limit, true)} />}
      {known && <path class="older" d={canvas.curve(older, true)} />}
      <path class="ceiling" d={edge} />
    </g>
  );
}
