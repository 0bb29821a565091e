// The measured worst cases, which are what the bounds speak of.
import type { Figures } from "../../compute/surveys.js";
import type { Canvas } from "../canvas.js";

export function worstCorner(canvas: Canvas, corner: Figures & { instances: number }) {
  const { point } = canvas.held(canvas.pointOf(corner));
  canvas.labels.avoidLater([point]);
  canvas.labels.beside(
    [`worst of ${corner.instances} instances seen`, "worst seen"],
    "ink",
    point,
    {
      below: true,
    },
  );
  return <path class="worst-corner" d={`M${point[0]} ${point[1] - 13}v13h13`} />;
}

export function worstCaseCurve(canvas: Canvas, corners: Figures[]) {
  const points = corners.map((corner) => canvas.pointOf(corner));
  if (points.length > 7)
    canvas.labels.beside("measured worst case", "ink", points[7], { below: true });
  return (
    <g class="worst-curve">
      <path d={canvas.curve(points)} />
      {points.map(([x, y], step) => (
        <path key={step} d={`M${x} ${y - 3}l3 3l-3 3l-3 -3Z`} />
      ))}
    </g>
  );
}

export function finiteBoundMark(
  canvas: Canvas,
  { alpha, finite }: { alpha: number; finite: number },
) {
  const { point } = canvas.held(canvas.at(alpha, finite));
  canvas.labels.beside("the proof’s bound at this size", "bound", point);
  return <path class="finite-bound" d={`M${point[0] - 8} ${point[1]}h16`} />;
}
