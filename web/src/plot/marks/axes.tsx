import { ticks } from "d3-array";
import { percent } from "../../text/format.js";
import type { Canvas } from "../canvas.js";

const titles = {
  worstCef: "fairness between classes, at the worst moment",
  cef: "fairness between classes, at the end",
  cprop: "part of its fair share that the worst-off class holds",
};

const shortTitles = {
  worstCef: "fairness at the worst moment",
  cef: "fairness at the end",
  cprop: "fair share",
};

function ticksOf(scale: Canvas["x"], count: number) {
  const shown = ticks(...scale.domain, count).filter((tick) => tick >= 0 && tick <= 1);
  const digits = shown[1] - shown[0] < 0.0099 ? 1 : 0;
  return shown.map((tick) => ({ tick, text: percent(tick, digits) }));
}

export function axes({ box, x, y, compact, measure, unit }: Canvas) {
  const room = Math.max(2, (box.bottom - box.top) / (24 * unit));
  const welfares = ticksOf(y, Math.min(compact ? 4 : 5, room));
  const fairnesses = ticksOf(x, compact ? 4 : 5);
  return (
    <g class="axes">
      {welfares.map(({ tick, text }) => (
        <g key={tick} transform={`translate(0 ${y(tick)})`}>
          <line class="grid" x1={box.left} x2={box.right} />
          <text x={box.left - 8 * unit} dy="0.33em" text-anchor="end">
            {text}
          </text>
        </g>
      ))}
      {fairnesses.map(({ tick, text }) => (
        <g key={tick} transform={`translate(${x(tick)} ${box.bottom})`}>
          <line class="axis" y2={4 * unit} />
          <text y={18 * unit} text-anchor="middle">
            {text}
          </text>
        </g>
      ))}
      <path class="axis" d={`M${box.left} ${box.top}V${box.bottom}H${box.right}`} />
      <text class="title" x={2} y={18 * unit}>
        ↑ welfare
        {box.right > 560 * unit && <tspan>: items given out, of the most possible</tspan>}
      </text>
      <text class="title" x={box.right + 12 * unit} y={box.bottom + 36 * unit} text-anchor="end">
        {box.right > 260 * unit ? titles[measure] : shortTitles[measure]} →
      </text>
    </g>
  );
}
