// The worst cases that were found, which are the figures to hold against the bound.

import { count } from "../../text/format.js";
import type { Figures } from "../../worker/plot-jobs.js";
import type { Canvas } from "../canvas.js";
import { dot } from "./dot.js";

export function worstCorner(
  canvas: Canvas,
  corner: Figures & { instances: number },
  gamma?: number,
) {
  const seen = `worst of ${count(corner.instances, "instance")} seen`;
  const at = canvas.result(`The ${seen}`, corner, gamma);
  const { point, outside } = canvas.clamped(at);
  canvas.labels.avoidLater([point]);
  canvas.labels.beside(canvas.compact ? "at this γ" : [seen, "worst seen"], "achieved", point);
  if (outside) return dot(canvas, at, "point", 6);
  const [x, y] = point;
  const arm = 14 * canvas.unit;
  return <path class="worst-corner" d={canvas.curve([[x, y - arm], point, [x + arm, y]])} />;
}

/** The worst cases over γ. The scene's `own` algorithm is orange, and one to compare it with is black. */
export function worstCaseCurve(
  canvas: Canvas,
  label: string,
  corners: (Figures & { gamma?: number })[],
  own: boolean,
) {
  const points = corners.map((corner) => canvas.result(label, corner, corner.gamma));
  const middle = points[Math.floor(points.length * (own ? 0.3 : 0.8))];
  const tone = own ? "achieved" : "ink";
  if (middle) canvas.labels.beside(label, tone, canvas.clamped(middle).point, { below: true });
  return (
    <g class={own ? "worst-curve own" : "worst-curve"}>
      <path class="joined" clip-path="url(#window)" d={canvas.curve(points)} />
      {points.map((point) => dot(canvas, point, "step", 2.8))}
    </g>
  );
}

/** The paper's proof gives a slightly higher bound for an instance of finite size. */
export function finiteBoundMark(
  canvas: Canvas,
  { alpha, finite }: { alpha: number; finite: number },
) {
  const point = canvas.at(alpha, finite);
  if (!canvas.labels.holds(point)) return null;
  canvas.labels.beside("bound for an instance of this size", "bound", point);
  return <path class="finite-bound" d={`M${point[0] - 8} ${point[1]}h16`} />;
}
