// What the scene's algorithm achieved: its point, with the interval, and its trail over γ.
import type { Report } from "../../../../wasm/src/page.js";
import type { Canvas } from "../canvas.js";
import { dot } from "./dot.js";

export function trailMark(canvas: Canvas, reports: Report[], alphaFollows: boolean) {
  const points = reports.map((report) => canvas.pointOf(report));
  // A trail that is a mere speck needs no name.
  const reach = Math.abs((points.at(-1)?.[0] ?? 0) - (points[0]?.[0] ?? 0));
  const name = alphaFollows && !canvas.compact ? "at other γ = α" : "at other γ";
  if (points.length > 20 && reach > 120)
    canvas.labels.beside(name, "achieved trail-name", canvas.held(points[17]).point, {
      moves: false,
    });
  return (
    <g class="trail">
      <path d={canvas.curve(points)} />
      {points.map(([x, y], step) => (
        <circle key={step} cx={x} cy={y} r={1.8} />
      ))}
    </g>
  );
}

export function whiskers(canvas: Canvas, report: Report) {
  if (!report.intervals) return null;
  const { point, outside } = canvas.held(canvas.pointOf(report));
  const [left, right] = report.intervals[canvas.measure].map(canvas.x);
  const [low, high] = report.intervals.uswRatio.map((limit) =>
    Math.max(canvas.y(limit), canvas.box.top),
  );
  const [x, y] = point;
  canvas.labels.avoidLater([
    [left, y],
    [right, y],
  ]);
  const across = `M${left} ${y - 4}v8m0 -4H${right}m0 -4v8`;
  const up = `M${x - 4} ${low}h8m-4 0V${high}m-4 0h8`;
  return <path class="whisker" d={outside ? across : across + up} />;
}

export function achieved(canvas: Canvas, report: Report) {
  const { point, outside } = canvas.held(canvas.pointOf(report));
  const figures = `(${report[canvas.measure].toFixed(4)}, ${report.uswRatio.toFixed(4)})`;
  const name = outside ? "above this view: " : canvas.compact ? "here " : "this instance ";
  canvas.labels.avoidLater([point]);
  canvas.labels.beside(
    [name + figures, outside ? "above this view" : "this instance"],
    "achieved",
    point,
  );
  return (
    <g>
      {whiskers(canvas, report)}
      {dot(canvas, canvas.pointOf(report), "point", 7)}
    </g>
  );
}
