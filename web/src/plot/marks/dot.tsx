import type { Canvas } from "../canvas.js";
import type { Point } from "../labels.js";

/** A point, or an arrow at the top edge if it lies above the window: nothing is silently clipped. */
export function dot(canvas: Canvas, at: Point, kind: string, radius: number) {
  const { point, outside } = canvas.held(at);
  const [x, y] = point;
  return outside ? (
    <path class={kind} d={`M${x} ${y - radius}l${radius} ${1.8 * radius}h${-2 * radius}Z`} />
  ) : (
    <circle class={kind} cx={x} cy={y} r={radius} />
  );
}
