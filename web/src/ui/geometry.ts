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

/** SVG path data. */
export const polyline = (points: readonly Pair[]) =>
  points.map(([x, y], n) => `${n ? "L" : "M"}${+x.toFixed(1)},${+y.toFixed(1)}`).join("");
