// Results beside the scene's own: single runs, other seeds, pins and what a search found.
import type { AlgorithmInfo, Pin, Report } from "../../../../wasm/src/page.js";
import type { Figures } from "../../worker/plot-jobs.js";
import type { Canvas } from "../canvas.js";
import type { Point } from "../labels.js";
import { whiskers } from "./achieved.js";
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

/** Algorithms that land close together share a label. Each still answers for itself. */
export function rivals(canvas: Canvas, reports: Report[], algorithmInfo: Lookup) {
  const crowds: { point: Point; names: string[] }[] = [];
  const dots = reports.map((report) => {
    const info = algorithmInfo(report.algorithm);
    const at = canvas.result(shortName(info), report, info.usesGamma ? report.gamma : undefined);
    const [x, y] = canvas.clamped(at).point;
    const near = crowds.find(({ point }) => Math.hypot(point[0] - x, point[1] - y) < 10);
    if (near) near.names.push(shortName(info));
    else crowds.push({ point: [x, y], names: [shortName(info)] });
    // So many points would else end up under the labels of the curves.
    canvas.labels.avoidPoint([x, y]);
    return dot(canvas, at, "rival", 4);
  });
  for (const { point, names } of crowds) {
    const brief = names.length > 1 ? [`${names[0]} and ${names.length - 1} more`] : [];
    canvas.labels.beside(names.length > 2 ? brief : [names.join(", "), ...brief], "ink", point);
  }
  return (
    <g>
      <g class="faded">{reports.map((report) => whiskers(canvas, report))}</g>
      {dots}
    </g>
  );
}

export const hunted = (canvas: Canvas, best: Figures, gamma?: number) =>
  named(canvas, canvas.result("The worst small instance found", best, gamma), "worst found", "rival");
