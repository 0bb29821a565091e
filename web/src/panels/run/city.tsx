// The map of `rideshare`: districts, their drivers, and the requests so far.
import type { Frame } from "../../worker/frame.js";

type Places = readonly { x: number; y: number }[];

/** More districts than this cannot be told apart on so small a map. */
const mostDistricts = 16;

/** The rectangle around a district's drivers, with the district's name. */
function District({ drivers, name }: { drivers: Places; name: string }) {
  const [xs, ys] = [drivers.map(({ x }) => 100 * x), drivers.map(({ y }) => 100 * y)];
  const [left, top] = [Math.min(...xs) - 3, Math.min(...ys) - 3];
  const [width, height] = [Math.max(...xs) + 3 - left, Math.max(...ys) + 3 - top];
  return (
    <g class="district">
      <rect x={left} y={top} width={width} height={height} rx={3} />
      <text x={left + 2} y={top + 7}>
        {name}
      </text>
    </g>
  );
}

/** The same mark at each of the places, as one path. */
const marks = (places: Places, mark: string) =>
  places.map(({ x, y }) => `M${(100 * x).toFixed(1)} ${(100 * y).toFixed(1)}${mark}`).join("");

const diamond = "m0-1.2 1.2 1.2-1.2 1.2-1.2-1.2Z";
const cross = "m-1.3-1.3 2.6 2.6m0-2.6-2.6 2.6";

export function City({
  city: { districts, requests, latest, drivers, radius },
  classes,
}: {
  city: NonNullable<Frame["city"]>;
  classes: readonly string[];
}) {
  const size = Math.max(0.5, Math.min(1.8, 15 / Math.sqrt(districts.flat().length)));
  const [served, lost] = [false, true].map((kind) => requests.filter(({ lost }) => lost === kind));
  return (
    <svg
      class="city"
      viewBox="-4 -4 108 108"
      role="img"
      aria-label="A map of the districts, their drivers and the requests so far"
    >
      {districts.length <= mostDistricts &&
        districts.map((own, i) => <District key={i} drivers={own} name={classes[i]} />)}
      <path class="served" d={marks(served, diamond)} />
      {districts.flat().map(({ x, y, load }, n) => (
        <circle key={n} class="driver" cx={100 * x} cy={100 * y} r={size} fill-opacity={load} />
      ))}
      <path class="unserved" d={marks(lost, cross)} />
      {latest && (
        <g class="request">
          <circle class="reach" cx={100 * latest.x} cy={100 * latest.y} r={100 * radius} />
          <path class="ride" d={marks(drivers, `L${100 * latest.x} ${100 * latest.y}`)} />
          <path d={marks([latest], "m0-3 3 3-3 3-3-3Z")} />
        </g>
      )}
    </svg>
  );
}

export const CityKey = () => <span>Map: ○ free driver, ● busy driver, ◆ request, × lost</span>;
