// How the instance picture divides agents into rows and arrivals into columns.

/** Bin n holds `cuts[n]` up to `cuts[n + 1]`, and is drawn from `places[n]` to `places[n + 1]`. */
export interface Axis {
  cuts: Uint32Array;
  /** They ascend from 0 to 1. */
  places: Float64Array;
}

/** Agents or arrivals that are drawn at one scale. `weight` is their part of the axis. */
export interface Section {
  size: number;
  weight: number;
}

/** Finds the value at `x` of the line through the points (xs[n], ys[n]), where xs ascends. */
export function interpolate(xs: ArrayLike<number>, ys: ArrayLike<number>, x: number): number {
  if (xs.length < 2) return ys[0];
  let n = 1;
  while (n < xs.length - 1 && xs[n] < x) n++;
  return ys[n - 1] + ((x - xs[n - 1]) / (xs[n] - xs[n - 1])) * (ys[n] - ys[n - 1]);
}

/** Cuts each section into its part of `bins`. If all fit, each agent or arrival has its own bin. */
export function axisOf(sections: readonly Section[], bins: number): Axis {
  const filled = sections.filter(({ size }) => size > 0);
  const total = (key: keyof Section) => filled.reduce((sum, section) => sum + section[key], 0);
  const [cuts, places] = [[0], [0]];
  for (const { size, weight } of filled) {
    const [first, from] = [cuts[cuts.length - 1], places[places.length - 1]];
    const share = weight / total("weight");
    const parts = total("size") <= bins ? size : Math.min(size, Math.ceil(share * bins));
    for (let part = 1; part <= parts; part++) {
      const cut = Math.round((part * size) / parts);
      cuts.push(first + cut);
      places.push(from + (share * cut) / size);
    }
  }
  return { cuts: Uint32Array.from(cuts), places: Float64Array.from(places) };
}
