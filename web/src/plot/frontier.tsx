// The paper's Figure 1, alive.
import { computed } from "@preact/signals";
import { percent } from "../format.js";
import { readingOf } from "../readouts/reading.js";
import { hunt } from "../state/hunt.js";
import {
  boundInForce,
  comparison,
  otherSeeds,
  singleRuns,
  trail,
  worstCurve,
} from "../state/overlays.js";
import { result } from "../state/results.js";
import { algorithmInfo, alphaFollows, catalogue, sceneField } from "../state/scene.js";
import { worstSeen } from "../state/worst-seen.js";
import { Canvas, fittedWindow, paperWindow } from "./canvas.js";
import type { Label } from "./labels.js";
import { achieved, trailMark } from "./marks/achieved.js";
import { axes } from "./marks/axes.js";
import { bounds } from "./marks/bounds.js";
import { guarantees, promisedCorner } from "./marks/guarantees.js";
import { cloud, hunted, pins, rivals } from "./marks/others.js";
import { finiteBoundMark, worstCaseCurve, worstCorner } from "./marks/worst.js";

const welfares = computed(() =>
  [
    result.shown?.value.report,
    hunt.current?.best,
    sceneField("pins"),
    trail.current,
    comparison.shown?.value,
    otherSeeds.shown?.value,
    singleRuns.shown?.value,
  ]
    .flat(2)
    .flatMap((figures) => figures?.uswRatio ?? []),
);

/** The window in use. Until one is chosen, it is the paper's whenever all points lie in that. */
export const zoom = computed(() => {
  const chosen = sceneField("zoom");
  if (chosen !== "auto") return chosen;
  return welfares.value.every((welfare) => welfare < paperWindow[1]) ? "paper" : "fit";
});

function labelMark({ text, tone, centre: [x, y], angle, leader }: Label) {
  return (
    <g class={`label ${tone}`}>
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

export function Frontier({ width, height }: { width: number; height: number }) {
  const x = sceneField("x");
  const algorithm = sceneField("algorithm");
  const measured = result.shown?.value;
  const report = measured?.report;
  const range = zoom.value === "paper" ? paperWindow : fittedWindow(welfares.value);
  const canvas = new Canvas(width, height, range, x);
  const { box } = canvas;
  const bound = boundInForce();
  const others = comparison.shown?.value?.filter((other) => other.algorithm !== algorithm);

  // Marks ask for their labels as they are made, and the first to ask has the first choice.
  const curves = [
    bounds(canvas, catalogue),
    report && promisedCorner(canvas, report),
    guarantees(canvas, catalogue, report, !others),
    !others && trailMark(canvas, trail.current ?? [], alphaFollows.value),
    algorithmInfo(algorithm).usesGamma && worstCaseCurve(canvas, worstCurve.current ?? []),
  ];
  const point = report && achieved(canvas, report);
  const points = [
    others && rivals(canvas, others, algorithmInfo),
    hunt.current && hunted(canvas, hunt.current.best),
    pins(canvas, sceneField("pins"), algorithmInfo),
    !sceneField("tour") && worstSeen.value && worstCorner(canvas, worstSeen.value),
    bound?.applies && x !== "cprop" && finiteBoundMark(canvas, bound),
    cloud(canvas, singleRuns.shown?.value?.flat() ?? [], "runs"),
    cloud(canvas, otherSeeds.shown?.value ?? [], "seeds"),
  ];
  const labels = canvas.labels.place();

  const summary = report
    ? `This instance has fairness ${percent(report[x])} and welfare ${percent(report.uswRatio)}.`
    : "";
  return (
    <svg
      class="frontier"
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      font-size={canvas.labels.size}
      role="img"
      aria-label={`Welfare against fairness, with what algorithms promise and what none can. ${summary}`}
    >
      {measured && <desc>{readingOf(measured)}</desc>}
      <clipPath id="window">
        <rect y={box.top} width={width} height={box.bottom - box.top} />
      </clipPath>
      {axes(canvas)}
      <g clip-path="url(#window)">{curves}</g>
      {points.reverse()}
      {labels.map(labelMark)}
      {point}
    </svg>
  );
}
