import type { Canvas } from "../canvas.js";
import type { Point } from "../labels.js";

/** A point, or an arrow at the edge if it lies beyond the window: nothing is silently clipped. */
export function dot(canvas: Canvas, at: Point, kind: string, radius: number) {
  const { point, outside } = canvas.held(at);
  const [x, y] = point;
  const tip = outside * radius;
  return outside ? (
    <path class={kind} d={`M${x} ${y + tip}l${radius} ${-1.8 * tip}h${-2 * radius}Z`} />
  ) : (
    <circle class={kind} cx={x} cy={y} r={radius} />
  );
}
