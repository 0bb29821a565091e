import type { Frame } from "../../worker/frame.js";

const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;

/** The map of `rideshare`: drivers fill up as they are matched, and a circle is the request's reach. */
export function City({
  city,
  classes,
}: {
  city: NonNullable<Frame["city"]>;
  classes: readonly string[];
}) {
  const { districts, request, radius } = city;
  const size = Math.max(0.5, Math.min(2, 17 / Math.sqrt(districts.flat().length)));
  return (
    <svg
      class="city"
      viewBox="-3 -3 106 106"
      role="img"
      aria-label="A map of the drivers and the latest request"
    >
      {districts.length <= 16 &&
        districts.map((drivers, i) => (
          <text
            key={i}
            x={100 * mean(drivers.map(({ x }) => x))}
            y={100 * mean(drivers.map(({ y }) => y))}
            dy="0.35em"
            text-anchor="middle"
          >
            {classes[i]}
          </text>
        ))}
      {districts.flat().map(({ x, y, load }, n) => (
        <circle key={n} class="driver" cx={100 * x} cy={100 * y} r={size} fill-opacity={load} />
      ))}
      {request && (
        <g class="request" transform={`translate(${100 * request.x} ${100 * request.y})`}>
          <circle class="reach" r={100 * radius} />
          <path d="M0 -3l3 3l-3 3l-3 -3Z" />
        </g>
      )}
    </svg>
  );
}
