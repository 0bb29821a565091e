import { count } from "../../text/format.js";
import { polyline, scale } from "../../ui/geometry.js";

const [width, height] = [270, 132];
const x = scale([0, 1], [22, width - 10]);
const y = scale([0, 1], [height - 20, 8]);

/** Formats a dual value or a slack. A number that rounds to zero gets no minus sign. */
export const figure = (value: number, digits = 2) =>
  Number(value.toFixed(digits)).toFixed(digits).replace("-", "−");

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

/** Draws g from its `samples` at every hundredth. The area up to `filled` is a dual value. */
export function PotentialChart({
  samples,
  threshold,
  of,
  filled,
}: {
  samples: number[];
  threshold: number;
  of: string;
  filled?: number;
}) {
  const points = samples.map((value, n): [number, number] => [x(n / 100), y(value)]);
  const curve = polyline(points);
  return (
    <svg
      class="chart"
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label="The function g: flat up to γ, and then rising to 1"
    >
      {filled !== undefined && (
        <path
          class="area"
          d={`${polyline(points.slice(0, 1 + Math.round(100 * filled)))}V${y(0)}H${x(0)}Z`}
        />
      )}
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
        g to the agent
      </text>
      <text x={x(0.03)} y={y(0.78)}>
        1 − g to the item
      </text>
    </svg>
  );
}

type Named = [name: string, dualValue: number];

/** Draws the dual values of an agent and an item as one bar, with δ marked on it. */
export function LikeSum({ agent, item, delta }: { agent: Named; item: Named; delta: number }) {
  const sum = agent[1] + item[1];
  const along = scale([0, Math.max(1, sum)], [1, width - 10]);
  return (
    <svg
      class="chart"
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label="The dual values of the agent and the item, added up and compared with δ"
    >
      <rect class="bar" x={along(0)} y={54} width={along(agent[1]) - along(0)} height={26} />
      <rect
        class="bar of-item"
        x={along(agent[1])}
        y={54}
        width={Math.max(0, along(item[1]) - along(0))}
        height={26}
      />
      <g class="threshold">
        <path d={`M${along(delta)} 26V88`} />
        <text x={along(delta)} y={20} text-anchor="middle">
          δ
        </text>
      </g>
      {along(sum) - along(delta) > 3 && (
        <path class="axis" d={`M${along(delta)} 45H${along(sum)}v5`} />
      )}
      <text x={along(delta) + 5} y={40}>
        slack {figure(sum - delta)}
      </text>
      {[agent, item].map(([name, dualValue], n) => (
        <g key={n} transform={`translate(1 ${106 + 18 * n})`}>
          <rect class={n ? "bar of-item" : "bar"} y={-9} width={10} height={10} />
          <text x={16}>
            {name}: {figure(dualValue)}
          </text>
        </g>
      ))}
    </svg>
  );
}

export function SlackHistogram({ histogram }: { histogram: Float64Array }) {
  const most = Math.max(1, ...histogram);
  const bar = (x(1) - x(0)) / histogram.length;
  return (
    <svg
      class="chart"
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label="A histogram of the slacks of all likes"
    >
      {Array.from(histogram, (likes, n) => (
        <rect
          key={n}
          class="bar"
          x={x(0) + n * bar + 0.5}
          width={bar - 1}
          y={y(likes / most)}
          height={y(0) - y(likes / most)}
        />
      ))}
      <Axis title={`slack, in steps of ${1 / histogram.length}`} />
      <text x={x(1)} y={y(1) + 4} text-anchor="end">
        tallest bar: {count(most, "like")}
      </text>
    </svg>
  );
}
