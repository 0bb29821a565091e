// The paper's Figure 1, alive, in two views. One has results on this instance. The other has what
// holds over all instances, and only there is an area marked as impossible.
import type { ComponentChild } from "preact";
import { percent } from "../text/format.js";
import { Canvas } from "./canvas.js";
import type { Drawing, Layer } from "./drawing.js";
import type { Label } from "./labels.js";
import { achieved, trailMark, twin } from "./marks/achieved.js";
import { axes } from "./marks/axes.js";
import { bound, impossible } from "./marks/bounds.js";
import {
  hasCurve,
  landmarks,
  openGap,
  promiseCurve,
  promised,
  shortName,
} from "./marks/guarantees.js";
import { cloud, hunted, pins, rivals } from "./marks/others.js";
import { finiteBoundMark, worstCaseCurve, worstCorner } from "./marks/worst.js";

function labelMark({ text, tone, centre: [x, y], angle, leader, stale }: Label) {
  return (
    <g class={`label ${tone}`} data-stale={stale ? "" : undefined}>
      {leader && <path class="leader" d={`M${leader[0]}L${leader[1]}`} />}
      <text
        transform={`translate(${x} ${y}) rotate(${(angle * 180) / Math.PI})`}
        dy="0.33em"
        text-anchor="middle"
      >
        {text}
      </text>
    </g>
  );
}

/** Marks of an earlier scene fade with their labels, and do not answer to the pointer. */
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

function promises(canvas: Canvas, { catalogue, algorithm, algorithmInfo, own, worst }: Drawing) {
  const curves = catalogue.algorithms.filter((info) => hasCurve(canvas, info));
  // Where nothing is proved of the scene's algorithm, the best known promise is the yardstick.
  const yardstick = algorithm.guarantees.length === 0 ? curves[0] : undefined;
  // Curves of worst cases take the place of the paper's landmarks, or there would be a crowd.
  const full = worst?.curves.length === 0;
  const drawn = curves.filter(
    (info, n) => full || (worst && n === 0) || info === algorithm || info === yardstick,
  );
  const best = drawn.includes(algorithm) && !worst ? algorithm : drawn[0];
  const gap = best && canvas.promise === "cef" && openGap(canvas, catalogue, best);
  return [
    worst && impossible(canvas, catalogue, full),
    gap,
    drawn.map((info) => promiseCurve(canvas, info, info === algorithm)),
    bound(canvas, catalogue),
    full && landmarks(canvas, catalogue, algorithm),
    layered(canvas, own, ({ report }) => promised(canvas, report, algorithmInfo(report.algorithm))),
  ];
}

/** The first to ask for a label has the first choice of place, and is drawn on top. */
function measurements(canvas: Canvas, { algorithm, algorithmInfo, own, results, worst }: Drawing) {
  const name = shortName(algorithm);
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
      layered(canvas, results.givenOrder, (given) => twin(canvas, given, report, name, gamma)),
    layered(canvas, results.rivals, (reports) =>
      rivals(
        canvas,
        reports.filter((other) => other.algorithm !== algorithm.id),
        algorithmInfo,
      ),
    ),
    results.hunted && hunted(canvas, results.hunted, gamma),
    pins(canvas, results.pins, algorithmInfo),
    results.finiteBound && finiteBoundMark(canvas, results.finiteBound),
    layered(canvas, results.trail, (reports) => trailMark(canvas, reports, name)),
    layered(canvas, results.runs, (batches) => cloud(canvas, batches.flat(), "runs", gamma)),
    layered(canvas, results.seeds, (reports) => cloud(canvas, reports, "seeds", gamma)),
  ];
}

export function frontier(drawing: Drawing, width: number, height: number, description: string) {
  const canvas = new Canvas(width, height, drawing.window, drawing.measure);
  const { box } = canvas;
  const points = measurements(canvas, drawing);
  const curves = promises(canvas, drawing);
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
