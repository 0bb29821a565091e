import { percent } from "../../format.js";
import type { Canvas } from "../canvas.js";

const titles = {
  worstCef: "fairness at its worst moment (CEF)",
  cef: "fairness at the end (CEF)",
  cprop: "fair share of the worst-off class (CPROP)",
};

export function axes({ box, x, y, compact, measure }: Canvas) {
  const welfares = y.ticks(compact ? 4 : 5).filter((tick) => tick <= 1);
  return (
    <g class="axes">
      {welfares.map((tick) => (
        <g key={tick} transform={`translate(0 ${y(tick)})`}>
          <line class="grid" x1={box.left} x2={box.right} />
          <text x={box.left - 8} dy="0.33em" text-anchor="end">
            {percent(tick, 0)}
          </text>
        </g>
      ))}
      {[0, 0.25, 0.5, 0.75, 1].map((tick) => (
        <g key={tick} transform={`translate(${x(tick)} ${box.bottom})`}>
          <line class="axis" y2={4} />
          <text y={18} text-anchor="middle">
            {percent(tick, 0)}
          </text>
        </g>
      ))}
      <path class="axis" d={`M${box.left} ${box.top}V${box.bottom}H${box.right}`} />
      <text class="title" x={2} y={13}>
        ↑ welfare (USW)
      </text>
      <text class="title" x={box.right + 12} y={box.bottom + 36} text-anchor="end">
        {titles[measure]} →
      </text>
    </g>
  );
}
