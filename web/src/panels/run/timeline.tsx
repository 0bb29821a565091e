// Fairness and welfare over the arrivals, with the phases, the worst moment and the present step.

import type { History } from "../../../../wasm/src/page.js";
import type { Measured } from "../../compute/measure.js";
import { percent, shorten } from "../../text/format.js";
import { polyline, scale } from "../../ui/geometry.js";

const height = 104;

interface Props {
  history: History;
  measured: Measured;
  step: number;
  width: number;
}

export function Timeline({ history, measured: { report, outline }, step, width }: Props) {
  const x = scale([0, Math.max(1, report.size.items)], [7, width - 7]);
  const y = scale([0, 1], [height - 4, 20]);
  // Phases are stretches of the given order.
  const phases = report.order === "given" ? outline.phases : [];
  // One point a pixel is all that can be seen.
  const stride = Math.ceil(history.arrivals.length / width);
  const worstAt = report.worstCefAt?.arrival;
  const kept = [...history.arrivals.keys()].filter(
    (n) => (history.arrivals.length - 1 - n) % stride === 0 || history.arrivals[n] === worstAt,
  );
  const path = (values: Float64Array) =>
    polyline([
      [x(0), y(1)],
      ...kept.map((n): [number, number] => [x(history.arrivals[n]), y(values[n])]),
    ]) ?? "";
  return (
    <svg
      class="timeline"
      width={width}
      height={height}
      role="img"
      aria-label="Fairness and welfare after each arrival"
    >
      {phases.map(({ name, end }, n) => {
        const from = x(phases[n - 1]?.end ?? 0);
        return (
          <g key={end} class={n % 2 ? "phase" : "phase shaded"}>
            <rect x={from} width={x(end) - from} height={y(0)} />
            <text x={from + 5} y={13}>
              {shorten(`${n + 1}. ${name}`, Math.max(2, Math.floor((x(end) - from) / 6.2)))}
            </text>
          </g>
        );
      })}
      {[0, 0.5, 1].map((level) => (
        <path key={level} class="grid" d={`M${x(0)} ${y(level)}H${width - 7}`} />
      ))}
      <text class="tick" x={x(0) + 3} y={y(0.5) - 3}>
        50%
      </text>
      <path class="welfare" d={path(history.uswRatio)} />
      <path class="fairness" d={path(history.cef)} />
      {worstAt !== undefined && (
        <g class="label ink" transform={`translate(${x(worstAt)} ${y(report.worstCef)})`}>
          <circle class="pin" r={3.5} />
          <text
            x={x(worstAt) > width / 2 ? -7 : 7}
            y={report.worstCef < 0.3 ? -6 : 14}
            text-anchor={x(worstAt) > width / 2 ? "end" : "start"}
          >
            worst moment, {percent(report.worstCef, 0)}
          </text>
        </g>
      )}
      <path class="cursor" d={`M${x(step)} 17V${height}`} />
    </svg>
  );
}
