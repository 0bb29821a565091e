// Draws welfare against fairness, as the paper's Figure 1 does, in two views. One shows results on
// this instance. The other shows what holds on all instances, and only it marks an area as impossible.
import type { ComponentChild } from "preact";
import { type Report, ruleId } from "../../../wasm/src/page.js";
import { percent } from "../text/format.js";
import { Canvas, type Size } from "./canvas.js";
import type { Drawing, Layer } from "./drawing.js";
import { type Label, lineHeight } from "./labels.js";
import { achieved, givenOrderMark, trailMark } from "./marks/achieved.js";
import { axes } from "./marks/axes.js";
import { bound, impossible, noteOnResults } from "./marks/bounds.js";
import { comparedTrail, offline, rivals, trailTone } from "./marks/comparison.js";
import {
  hasCurve,
  landmarks,
  openGap,
  promiseCurve,
  promised,
  promiseIsWeaker,
  shortName,
} from "./marks/guarantees.js";
import { cloud, hunted, pins } from "./marks/others.js";
import { finiteBoundMark, worstCaseCurve, worstCorner } from "./marks/worst.js";

function labelMark({ text, tone, centre: [x, y], angle, leader, stale }: Label) {
  const lines = text.split("\n");
  return (
    <g class={`label ${tone}`} data-stale={stale ? "" : undefined}>
      {leader && <path class="leader" d={`M${leader[0]}L${leader[1]}`} />}
      <text
        transform={`translate(${x} ${y}) rotate(${(angle * 180) / Math.PI})`}
        text-anchor="middle"
      >
        {lines.map((line, n) => (
          <tspan key={line} x={0} y={`${0.33 + (n - (lines.length - 1) / 2) * lineHeight}em`}>
            {n > 0 ? ` ${line}` : line}
          </tspan>
        ))}
      </text>
    </g>
  );
}

/** Marks of an earlier scene fade with their labels, and cannot be inspected. */
function layered<Value>(
  canvas: Canvas,
  layer: Layer<Value> | undefined,
  mark: (value: Value) => ComponentChild,
) {
  if (!layer) return null;
  const spots = canvas.spots.length;
  canvas.labels.stale = layer.stale;
  const marks = mark(layer.value);
  canvas.labels.stale = false;
  if (layer.stale) canvas.spots.length = spots;
  return <g data-stale={layer.stale ? "" : undefined}>{marks}</g>;
}

/** In the view of one instance, only a promise that holds on that instance is drawn. */
function promisesHere(canvas: Canvas, drawing: Drawing) {
  const { catalogue, algorithm, algorithmInfo, own, results } = drawing;
  const report = own?.value.report;
  const weaker = report && promiseIsWeaker(report, algorithmInfo(report.algorithm));
  const curves = weaker ? [] : catalogue.algorithms.filter((info) => hasCurve(canvas, info));
  // Nothing is proved of a user's rule, so the best known promise is drawn for comparison.
  const shown = algorithm.id === ruleId ? curves[0] : curves.find((c) => c === algorithm);
  if (algorithm.online && !results?.rivals) noteOnResults(canvas, catalogue);
  // The bound is made first, so that its label has the first choice of position.
  const ceiling = bound(canvas, catalogue, true);
  return [
    shown && canvas.promise === "cef" && openGap(canvas, catalogue, shown, !canvas.cramped),
    shown && promiseCurve(canvas, shown, shown === algorithm, !results?.rivals),
    ceiling,
    layered(canvas, own, ({ report }) =>
      promised(canvas, report, algorithmInfo(report.algorithm), shown === algorithm),
    ),
  ];
}

function promisesEverywhere(canvas: Canvas, drawing: Drawing) {
  const { catalogue, algorithm, algorithmInfo, own, worst } = drawing;
  // Curves of worst cases replace the other promises and older bounds, which would crowd them.
  const full = worst?.curves.length === 0;
  const curves = catalogue.algorithms
    .filter((info) => hasCurve(canvas, info))
    .filter((info, n) => full || n === 0 || info === algorithm);
  const roomy = full ? !canvas.cramped : !canvas.compact;
  return [
    impossible(canvas, catalogue, full),
    canvas.promise === "cef" && openGap(canvas, catalogue, curves[0], roomy),
    curves.map((info) => promiseCurve(canvas, info, info === algorithm)),
    bound(canvas, catalogue, false),
    full && landmarks(canvas, catalogue, algorithm),
    layered(canvas, own, ({ report }) => {
      const info = algorithmInfo(report.algorithm);
      return (
        !promiseIsWeaker(report, info) && promised(canvas, report, info, hasCurve(canvas, info))
      );
    }),
  ];
}

function comparison(canvas: Canvas, { catalogue, algorithm, algorithmInfo, results }: Drawing) {
  const trailed = new Set(results?.trails?.value.map((report) => report.algorithm));
  const others = results?.rivals?.value.filter((other) => other.algorithm !== algorithm.id) ?? [];
  const isOnline = (other: Report) => algorithmInfo(other.algorithm).online;
  const trails = layered(canvas, results?.trails, (reports) =>
    [...trailed].map((id) => {
      const isOfIt = (report: Report) => report.algorithm === id;
      const tone = trailTone(id, algorithm.id, catalogue);
      const current = results?.rivals?.stale ? undefined : others.find(isOfIt);
      return comparedTrail(canvas, reports.filter(isOfIt), algorithmInfo(id), tone, current);
    }),
  );
  const points = layered(canvas, results?.rivals, () => [
    others.map(
      (other) => !isOnline(other) && offline(canvas, other, algorithmInfo(other.algorithm)),
    ),
    rivals(
      canvas,
      others.filter((other) => isOnline(other) && !trailed.has(other.algorithm)),
      algorithmInfo,
    ),
  ]);
  return [trails, points];
}

/** Earlier marks choose the positions of their labels first, and are drawn on top. */
function measurements(canvas: Canvas, drawing: Drawing) {
  const { algorithm, algorithmInfo, own, results, worst } = drawing;
  const name = shortName(algorithm) + (algorithm.online ? "" : " (not online)");
  const report = own?.value.report;
  const gamma = algorithm.usesGamma ? report?.gamma : undefined;
  if (!results)
    return [
      worst?.corner && worstCorner(canvas, worst.corner, gamma),
      worst?.curves.map(({ algorithm: id, points }, n) =>
        worstCaseCurve(canvas, `${shortName(algorithmInfo(id))}: worst found`, points, n === 0),
      ),
    ];
  return [
    layered(canvas, own, ({ report }) => achieved(canvas, report, name, gamma, !!results.rivals)),
    report &&
      layered(canvas, results.givenOrder, (given) =>
        givenOrderMark(canvas, given, report, name, gamma),
      ),
    comparison(canvas, drawing),
    results.hunted && hunted(canvas, results.hunted, gamma),
    pins(canvas, results.pins, algorithmInfo),
    results.finiteBound && finiteBoundMark(canvas, results.finiteBound),
    layered(canvas, results.trail, (reports) => trailMark(canvas, reports, name)),
    layered(canvas, results.runs, (batches) => cloud(canvas, batches.flat(), "runs", gamma)),
    layered(canvas, results.seeds, (reports) => cloud(canvas, reports, "seeds", gamma)),
  ];
}

export function frontier(drawing: Drawing, size: Size, description: string) {
  const { width, height, unit } = size;
  const canvas = new Canvas(size, drawing.window, drawing.measure);
  const { box } = canvas;
  const points = measurements(canvas, drawing);
  const curves = (drawing.results ? promisesHere : promisesEverywhere)(canvas, drawing);
  const labels = canvas.labels.place();

  const report = drawing.results?.own?.value.report;
  const summary = report
    ? `This instance has fairness ${percent(report[drawing.measure])} and welfare ${percent(report.uswRatio)}.`
    : "";
  const svg = (
    <svg
      class="frontier"
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      font-size={canvas.labels.size}
      style={{ "--unit": `${unit}px` }}
      role="img"
      aria-label={`Welfare against fairness, with what algorithms promise and what none can. ${summary}`}
    >
      <desc>{description}</desc>
      <clipPath id="window">
        <rect x={box.left - 6} y={box.top - 4} width={width} height={box.bottom - box.top + 8} />
      </clipPath>
      {axes(canvas)}
      <g clip-path="url(#window)">{curves}</g>
      {points.slice(1).reverse()}
      {labels.map(labelMark)}
      {points[0]}
    </svg>
  );
  return { svg, spots: canvas.spots };
}
