// Results beside the scene's own: single runs, other seeds, pins and what a search found.
import type { AlgorithmInfo, Pin } from "../../../../wasm/src/page.js";
import type { Figures } from "../../worker/plot-jobs.js";
import type { Canvas } from "../canvas.js";
import type { Point } from "../labels.js";
import { dot } from "./dot.js";
import { shortName } from "./guarantees.js";

type Lookup = (id: string) => AlgorithmInfo;

export function cloud(
  canvas: Canvas,
  all: (Figures & { seed?: number })[],
  kind: "runs" | "seeds",
  gamma?: number,
) {
  const points = all.map((figures, n) =>
    canvas.result(kind === "runs" ? `Trial ${n + 1}` : `Seed ${figures.seed}`, figures, gamma),
  );
  canvas.labels.avoidLater(points);
  const [leftmost] = points.toSorted(([a], [b]) => a - b);
  const name = kind === "runs" ? "single trials" : "other seeds";
  if (leftmost) canvas.labels.beside(name, "faint", canvas.clamped(leftmost).point);
  return <g>{points.map((point) => dot(canvas, point, `cloud ${kind}`, 2.6))}</g>;
}

function named(canvas: Canvas, point: Point, name: string | string[], kind: string) {
  const { point: held } = canvas.clamped(point);
  canvas.labels.avoidLater([held]);
  canvas.labels.beside(name, "ink", held);
  return dot(canvas, point, kind, 4);
}

export function pins(canvas: Canvas, pinned: readonly Pin[], algorithmInfo: Lookup) {
  return pinned.map((pin) => {
    const info = algorithmInfo(pin.algorithm);
    const gamma = info.usesGamma ? pin.gamma : undefined;
    const point = canvas.result(`${shortName(info)}, pinned`, pin, gamma);
    return named(canvas, point, shortName(info) + (info.usesGamma ? `, γ = ${gamma}` : ""), "pin");
  });
}

export const hunted = (canvas: Canvas, best: Figures, gamma?: number) =>
  named(
    canvas,
    canvas.result("The worst small instance found", best, gamma),
    "worst found",
    "rival",
  );
