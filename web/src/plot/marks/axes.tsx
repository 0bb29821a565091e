import { ticks } from "d3-array";
import { percent } from "../../text/format.js";
import type { Canvas } from "../canvas.js";

const titles = {
  worstCef: "fairness at its worst moment (CEF)",
  cef: "fairness at the end (CEF)",
  cprop: "fair share of the worst-off class (CPROP)",
};

function ticksOf(scale: Canvas["x"], count: number) {
  const shown = ticks(...scale.domain, count).filter((tick) => tick >= 0 && tick <= 1);
  const digits = shown[1] - shown[0] < 0.0099 ? 1 : 0;
  return shown.map((tick) => ({ tick, text: percent(tick, digits) }));
}

export function axes({ box, x, y, compact, measure }: Canvas) {
  const welfares = ticksOf(y, Math.min(compact ? 4 : 5, Math.max(2, (box.bottom - box.top) / 24)));
  const fairnesses = ticksOf(x, compact ? 4 : 5);
  return (
    <g class="axes">
      {welfares.map(({ tick, text }) => (
        <g key={tick} transform={`translate(0 ${y(tick)})`}>
          <line class="grid" x1={box.left} x2={box.right} />
          <text x={box.left - 8} dy="0.33em" text-anchor="end">
            {text}
          </text>
        </g>
      ))}
      {fairnesses.map(({ tick, text }) => (
        <g key={tick} transform={`translate(${x(tick)} ${box.bottom})`}>
          <line class="axis" y2={4} />
          <text y={18} text-anchor="middle">
            {text}
          </text>
        </g>
      ))}
      <path class="axis" d={`M${box.left} ${box.top}V${box.bottom}H${box.right}`} />
      <text class="title" x={2} y={18}>
        ↑ welfare (USW)
      </text>
      <text class="title" x={box.right + 12} y={box.bottom + 36} text-anchor="end">
        {titles[measure]} →
      </text>
    </g>
  );
}
