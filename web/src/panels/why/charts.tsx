import { scaleLinear } from "d3-scale";
import { line } from "d3-shape";
import { amount } from "../../format.js";

const [width, height] = [270, 132];
const x = scaleLinear([0, 1], [22, width - 10]);
const y = scaleLinear([0, 1], [height - 20, 8]);

function Axis({ title }: { title: string }) {
  return (
    <g class="axes">
      <path class="axis" d={`M${x(0)} ${y(1)}V${y(0)}H${x(1)}`} />
      {[
        [0, "0"],
        [0.5, title],
        [1, "1"],
      ].map(([at, text]) => (
        <text key={at} x={x(Number(at))} y={height - 4} text-anchor="middle">
          {text}
        </text>
      ))}
    </g>
  );
}

/** g(z), whose area is δ. `samples` are at every hundredth. */
export function Potential({
  samples,
  threshold,
  of,
}: {
  samples: number[];
  threshold: number;
  of: string;
}) {
  const points = samples.map((value, n): [number, number] => [x(n / 100), y(value)]);
  const curve = line().digits(1)(points);
  return (
    <svg
      class="chart"
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label="The function g: flat up to γ, and then rising to 1"
    >
      <path class="area" d={`${curve}V${y(0)}H${x(0)}Z`} />
      <path class="curve" d={`${curve}`} />
      <g class="threshold">
        <path d={`M${x(threshold)} ${y(0)}V${y(1) + 8}`} />
        <text x={x(threshold)} y={y(1) + 2} text-anchor="middle">
          γ
        </text>
      </g>
      <Axis title={`z, the agent’s ${of}`} />
      <text x={x(0) - 6} y={y(1) + 4} text-anchor="end">
        1
      </text>
      <text x={x(0.97)} y={y(0.1)} text-anchor="end">
        the agent keeps g
      </text>
      <text x={x(0.03)} y={y(0.78)}>
        the item keeps 1 − g
      </text>
    </svg>
  );
}

export function Slacks({ histogram }: { histogram: Float64Array }) {
  const most = Math.max(1, ...histogram);
  const bar = (x(1) - x(0)) / histogram.length;
  return (
    <svg
      class="chart"
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label="How many likes have how much to spare"
    >
      {Array.from(histogram, (count, n) => (
        <rect
          key={n}
          class="bar"
          x={x(0) + n * bar + 0.5}
          width={bar - 1}
          y={y(count / most)}
          height={y(0) - y(count / most)}
        />
      ))}
      <Axis title="slack: what a like has above δ" />
      <text x={x(1)} y={y(1) + 4} text-anchor="end">
        tallest bar: {amount(most)} likes
      </text>
    </svg>
  );
}
