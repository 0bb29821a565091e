// The paper's Figure 1, alive.
import { computed } from "@preact/signals";
import { percent } from "../format.js";
import { result, trail } from "../state/results.js";
import { catalogue, scene } from "../state/scene.js";
import { Canvas, fittedWindow, paperWindow } from "./canvas.js";
import type { Label } from "./labels.js";
import { achieved, trailMark } from "./marks/achieved.js";
import { axes } from "./marks/axes.js";
import { bounds } from "./marks/bounds.js";
import { guarantees, promisedCorner } from "./marks/guarantees.js";

const welfares = computed(() =>
  [result.latest.value?.report ?? [], trail.current ?? []].flat().map(({ uswRatio }) => uswRatio),
);

/** The window in use. Until one is chosen, it is the paper's whenever all points lie in that. */
export const zoom = computed(() => {
  const chosen = scene.value.zoom;
  if (chosen !== "auto") return chosen;
  return welfares.value.every((welfare) => welfare < paperWindow[1]) ? "paper" : "fit";
});

function labelMark({ text, tone, centre: [x, y], angle, leader }: Label) {
  return (
    <g key={tone + text} class={`label ${tone}`}>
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
  const { x } = scene.value;
  const report = result.latest.value?.report;
  const canvas = new Canvas(
    width,
    height,
    zoom.value === "paper" ? paperWindow : fittedWindow(welfares.value),
    x,
  );
  const { box } = canvas;

  const ceiling = bounds(canvas, catalogue);
  const promises = guarantees(canvas, catalogue, report);
  const path = trailMark(canvas, trail.current ?? []);
  const point = report && achieved(canvas, report);
  const labels = canvas.labels.place(report ? [canvas.held(canvas.pointOf(report)).point] : []);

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
      <clipPath id="window">
        <rect y={box.top} width={width} height={box.bottom - box.top} />
      </clipPath>
      {axes(canvas)}
      <g clip-path="url(#window)">
        {ceiling}
        {report && promisedCorner(canvas, report)}
        {promises}
        {path}
      </g>
      {labels.map(labelMark)}
      {point}
    </svg>
  );
}
