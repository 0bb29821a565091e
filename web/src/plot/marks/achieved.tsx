// What the scene's algorithm achieved: its point, with the interval, and its trail over γ.
import type { Report } from "../../../../wasm/src/page.js";
import { percent } from "../../text/format.js";
import type { Canvas } from "../canvas.js";
import type { Point } from "../labels.js";
import { dot } from "./dot.js";

/** Noise, or rounding on a small instance, makes a trail jump about. It then gets no line. */
function zigzags(points: Point[]): boolean {
  const steps = points
    .slice(1)
    .map(([x, y], n) => [x - points[n][0], y - points[n][1]])
    .filter((step) => Math.hypot(...step) > 3);
  const cosine = ([ax, ay]: number[], [bx, by]: number[]) =>
    (ax * bx + ay * by) / (Math.hypot(ax, ay) * Math.hypot(bx, by));
  return steps.slice(1).filter((step, n) => cosine(step, steps[n]) < 0.5).length > 1;
}

export function trailMark(canvas: Canvas, reports: Report[], name: string) {
  const points = reports.map((report) => canvas.result(name, report, report.gamma));
  const joined = !zigzags(points);
  if (!joined) canvas.labels.avoidLater(points);
  // A very short trail needs no label.
  if (points.length > 20 && Math.abs(points[20][0] - points[0][0]) > 120) {
    const texts = ["results at other γ", "at other γ"].slice(canvas.compact ? 1 : 0);
    canvas.labels.beside(texts, "trail-name", canvas.clamped(points[3]).point, { moves: false });
  }
  return (
    <g class="trail">
      {joined && <path class="joined" clip-path="url(#window)" d={canvas.curve(points)} />}
      {points.map((point) => dot(canvas, point, "step", 2))}
    </g>
  );
}

/** The 95% intervals of an estimate, as a cross. */
export function whiskers(canvas: Canvas, report: Report) {
  if (!report.intervals) return null;
  const { point, outside } = canvas.clamped(canvas.pointOf(report));
  const [left, right] = report.intervals[canvas.measure].map(canvas.x);
  const [low, high] = report.intervals.uswRatio.map(canvas.y);
  const [x, y] = point;
  canvas.labels.avoidLater([
    [left, y],
    [right, y],
  ]);
  const across = `M${left} ${y - 4}v8m0 -4H${right}m0 -4v8`;
  const up = `M${x - 4} ${low}h8m-4 0V${high}m-4 0h8`;
  return <path class="whisker" clip-path="url(#window)" d={outside ? across : across + up} />;
}

const names = { given: "this instance", shuffled: "shuffled", iid: "drawn at random" };

/** The scene's own result. Among other algorithms, it is labelled with its algorithm's `name`. */
export function achieved(
  canvas: Canvas,
  report: Report,
  name: string,
  gamma?: number,
  amongOthers = false,
) {
  const at = canvas.result(name, report, gamma);
  const { point, outside } = canvas.clamped(at);
  const text = outside
    ? `${outside < 0 ? "above" : "below"} this view`
    : amongOthers
      ? name
      : names[report.order];
  const figures = `${percent(report[canvas.measure])}, ${percent(report.uswRatio)}`;
  canvas.labels.avoidLater([point]);
  const long = report.order === "given" && !outside ? `${name} on ${text}` : text;
  const texts = canvas.compact ? [long, text] : [`${long} (${figures})`, long, text];
  canvas.labels.beside(amongOthers ? text : texts, "achieved", point);
  return (
    <g>
      {whiskers(canvas, report)}
      {dot(canvas, at, "point", 7)}
    </g>
  );
}

/** The result in the given order, with a line to the result in a random one. */
export function givenOrderMark(
  canvas: Canvas,
  given: Report,
  random: Report,
  name: string,
  gamma?: number,
) {
  const at = canvas.result(`${name}, in the given order`, given, gamma);
  const ends = [at, canvas.pointOf(random)].map((end) => canvas.clamped(end).point);
  canvas.labels.avoidLater([ends[0]]);
  canvas.labels.beside(["in the given order", "as given"], "trail-name", ends[0]);
  return (
    <g>
      <path class="tie" d={canvas.curve(ends, true)} />
      {dot(canvas, at, "given-order", 5.5)}
    </g>
  );
}
