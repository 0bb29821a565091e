// A linear scale and a line for the charts. Taking these two from d3 would add 8 kB to the page.
type Pair = readonly [number, number];

export interface Scale {
  (value: number): number;
  domain: Pair;
}

export function scale(domain: Pair, [from, to]: Pair): Scale {
  const [low, high] = domain;
  return Object.assign((value: number) => from + ((value - low) / (high - low)) * (to - from), {
    domain,
  });
}

/** Rounds a coordinate to a tenth of a pixel, which keeps paths short. */
export const round = (length: number) => Math.round(10 * length) / 10;

/** SVG path data. */
export const polyline = (points: readonly Pair[]) =>
  points.map(([x, y], n) => `${n ? "L" : "M"}${round(x)},${round(y)}`).join("");
