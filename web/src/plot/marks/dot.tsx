import type { Canvas } from "../canvas.js";
import type { Point } from "../labels.js";

/** Draws a point, or an arrow at the edge if it lies beyond the window, so that none is hidden. */
export function dot(canvas: Canvas, at: Point, kind: string, size: number) {
  const radius = size * canvas.unit;
  const { point, outside } = canvas.clamped(at);
  const [x, y] = point;
  const tip = outside * radius;
  return outside ? (
    <path class={kind} d={`M${x} ${y + tip}l${radius} ${-1.8 * tip}h${-2 * radius}Z`} />
  ) : (
    <circle class={kind} cx={x} cy={y} r={radius} />
  );
}
