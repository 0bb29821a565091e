// The measured worst cases, which are what the bounds speak of.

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
  const { point, outside } = canvas.held(at);
  canvas.labels.avoidLater([point]);
  canvas.labels.beside([seen, "worst seen"], "achieved", point);
  if (outside) return dot(canvas, at, "point", 6);
  const [x, y] = point;
  return <path class="worst-corner" d={canvas.curve([[x, y - 14], point, [x + 14, y]])} />;
}

/** Of the scene's `own` algorithm in its colour, and of one to compare it with in ink. */
export function worstCaseCurve(
  canvas: Canvas,
  label: string,
  corners: (Figures & { gamma?: number })[],
  own: boolean,
) {
  const points = corners.map((corner) => canvas.result(label, corner, corner.gamma));
  const middle = points[Math.floor(points.length * (own ? 0.6 : 0.3))];
  if (middle) canvas.labels.beside(label, own ? "achieved" : "ink", canvas.held(middle).point);
  return (
    <g class={own ? "worst-curve own" : "worst-curve"}>
      <path class="joined" clip-path="url(#window)" d={canvas.curve(points)} />
      {points.map((point) => dot(canvas, point, "step", 2.8))}
    </g>
  );
}

export function finiteBoundMark(
  canvas: Canvas,
  { alpha, finite }: { alpha: number; finite: number },
) {
  const point = canvas.at(alpha, finite);
  if (!canvas.labels.holds(point)) return null;
  canvas.labels.beside("the proof’s bound at this size", "bound", point);
  return <path class="finite-bound" d={`M${point[0] - 8} ${point[1]}h16`} />;
}
