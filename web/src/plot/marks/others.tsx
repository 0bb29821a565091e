// Results beside the scene's own: clouds, pins, other algorithms and the hunt.
import type { AlgorithmInfo, Pin, Report } from "../../../../wasm/src/page.js";
import type { Figures } from "../../compute/surveys.js";
import type { Canvas } from "../canvas.js";
import type { Point } from "../labels.js";
import { whiskers } from "./achieved.js";
import { dot } from "./dot.js";
import { shortName } from "./guarantees.js";

type Lookup = (id: string) => AlgorithmInfo;

export function cloud(canvas: Canvas, all: Figures[], kind: "runs" | "seeds") {
  const points = all.map((figures) => canvas.pointOf(figures));
  canvas.labels.avoidLater(points);
  const leftmost = points.reduce<Point | undefined>(
    (best, point) => (best && best[0] <= point[0] ? best : point),
    undefined,
  );
  if (leftmost) {
    canvas.labels.beside(
      kind === "runs" ? "single runs" : "other seeds",
      "faint",
      canvas.held(leftmost).point,
    );
  }
  return <g>{points.map((point) => dot(canvas, point, `cloud ${kind}`, 2.6))}</g>;
}

function named(canvas: Canvas, point: Point, name: string, kind: string) {
  const { point: held } = canvas.held(point);
  canvas.labels.avoidLater([held]);
  canvas.labels.beside(name, "ink", held);
  return dot(canvas, point, kind, 4);
}

export function pins(canvas: Canvas, pinned: readonly Pin[], algorithmInfo: Lookup) {
  return pinned.map((pin) => {
    const info = algorithmInfo(pin.algorithm);
    const name = shortName(info) + (info.usesGamma ? `, γ = ${pin.gamma}` : "");
    return named(canvas, canvas.pointOf(pin), name, "pin");
  });
}

/** Algorithms that land on one spot share a label. */
export function rivals(canvas: Canvas, reports: Report[], algorithmInfo: Lookup) {
  const spots: { point: Point; names: string[] }[] = [];
  for (const report of reports) {
    const [x, y] = canvas.pointOf(report);
    const name = shortName(algorithmInfo(report.algorithm));
    const near = spots.find(({ point }) => Math.hypot(point[0] - x, point[1] - y) < 4);
    if (near) near.names.push(name);
    else spots.push({ point: [x, y], names: [name] });
  }
  // So many points would else end up under the labels of the curves.
  for (const { point } of spots) canvas.labels.avoidPoint(canvas.held(point).point);
  const label = (names: string[]) =>
    names.length > 2 ? `${names[0]} and ${names.length - 1} more` : names.join(", ");
  return (
    <g>
      <g class="faded">{reports.map((report) => whiskers(canvas, report))}</g>
      {spots.map(({ point, names }) => named(canvas, point, label(names), "rival"))}
    </g>
  );
}

export const hunted = (canvas: Canvas, best: Figures) =>
  named(canvas, canvas.pointOf(best), "hunt", "rival");
