// Turns the picture's figures into SVG paths. All the cells of one shade are one path, so a dense
// instance needs no more elements than a sparse one.
import { round } from "../ui/geometry.js";
import type { Picture } from "../worker/picture.js";
import { binsOf, isBinned, type Layout } from "./layout.js";

/** A path, and how opaque it is. */
export type Shade = [path: string, opacity: number];

/** Values from 0 to 1, row by row, and the edges of their columns and rows. */
interface Cells extends Pick<Layout, "xs" | "ys"> {
  values: Float64Array;
}

const levels = 8;
/** A picture that needs more than this is mostly noise, and is too slow to follow a drag. */
const mostRectangles = 3000;

export const rectangle = (left: number, top: number, right: number, bottom: number) =>
  `M${round(left)} ${round(top)}H${round(right)}V${round(bottom)}H${round(left)}Z`;

/**
 * Divides each cell's amount by the agents in its row, and finds the highest result in each column.
 * This runs in every frame of a drag, so it and its callers use plain loops.
 */
function perAgent(amounts: Float64Array, { rows, columns }: Picture) {
  const values = new Float64Array(amounts.length);
  const highest = new Float64Array(binsOf(columns));
  for (let row = 0, cell = 0; cell < values.length; row++) {
    const agents = rows.cuts[row + 1] - rows.cuts[row];
    for (let column = 0; column < highest.length; column++, cell++) {
      if (amounts[cell] < 1e-9) continue;
      values[cell] = amounts[cell] / agents;
      if (values[cell] > highest[column]) highest[column] = values[cell];
    }
  }
  return { values, highest };
}

/** Changes each positive value to `offset` plus the value times the factor of its column. */
function rescale(values: Float64Array, factors: Float64Array, offset = 0): void {
  for (let cell = 0; cell < values.length; ) {
    for (let column = 0; column < factors.length; column++, cell++) {
      if (values[cell] > 0) values[cell] = offset + values[cell] * factors[column];
    }
  }
}

/** Averages blocks of two by two cells. */
function halved({ values, xs, ys }: Cells): Cells {
  const everyOther = (edges: number[]) =>
    edges.filter((_, n) => n % 2 === 0 || n === edges.length - 1);
  const [width, height] = [xs.length - 1, ys.length - 1];
  const [left, top] = [everyOther(xs), everyOther(ys)];
  const means = new Float64Array((left.length - 1) * (top.length - 1));
  // The last block of an odd number of rows or columns has only one.
  const size = (n: number, end: number) => Math.min(2, end - (n - (n % 2)));
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      means[(row >> 1) * (left.length - 1) + (column >> 1)] +=
        values[row * width + column] / (size(row, height) * size(column, width));
    }
  }
  return { values: means, xs: left, ys: top };
}

/** Rounding up keeps the smallest amounts visible. */
const levelOf = (value: number) =>
  value > 0 ? Math.min(levels, Math.ceil(levels * value - 1e-6)) : 0;

function countRectangles(values: Float64Array): number {
  let count = 0;
  for (let cell = 0, previous = 0; cell < values.length; cell++) {
    const level = levelOf(values[cell]);
    if (level > 0 && level !== previous) count++;
    previous = level;
  }
  return count;
}

/** Shades each cell by its value. Neighbours of one shade become one rectangle. */
function shaded(cells: Cells): Shade[] {
  const { values, xs, ys } = countRectangles(cells.values) > mostRectangles ? halved(cells) : cells;
  const paths = Array.from({ length: levels + 1 }, () => "");
  const width = xs.length - 1;
  for (let row = 0; row < ys.length - 1; row++) {
    for (let first = 0, end = 1; first < width; first = end++) {
      const shade = levelOf(values[row * width + first]);
      while (end < width && levelOf(values[row * width + end]) === shade) end++;
      if (shade > 0) paths[shade] += rectangle(xs[first], ys[row], xs[end], ys[row + 1]);
    }
  }
  return paths.map((path, shade): Shade => [path, shade / levels]).filter(([path]) => path);
}

/** Fills each cell from the left, as far as its value from 0 to 1 says. */
function partlyFilled(values: Float64Array, { xs, ys }: Layout): Shade[] {
  const width = xs.length - 1;
  let path = "";
  for (const [cell, value] of values.entries()) {
    if (value < 1e-9) continue;
    const [row, column] = [Math.floor(cell / width), cell % width];
    const length = Math.max(1, value * (xs[column + 1] - xs[column] - 1));
    path += rectangle(xs[column], ys[row], xs[column] + length, ys[row + 1] - 1);
  }
  return [[path, 1]];
}

/** Whether each pair of an agent and an arrival has a cell that is large enough to fill in part. */
export const hasLargeCells = ({ rows, columns }: Picture, { xs, ys }: Layout) =>
  !isBinned(rows) && !isBinned(columns) && xs[1] - xs[0] >= 7 && ys[1] - ys[0] >= 5;

const arrivalsIn = ({ columns: { cuts } }: Picture, column: number) =>
  cuts[column + 1] - cuts[column];

export function likedCells(picture: Picture, layout: Layout): Shade[] {
  const { likes } = picture;
  if (hasLargeCells(picture, layout)) return partlyFilled(likes, layout);
  const { values, highest } = perAgent(likes, picture);
  const densest = Math.max(...highest.map((most, column) => most / arrivalsIn(picture, column)));
  const factors = highest.map((_, column) => 0.7 / (densest * arrivalsIn(picture, column)));
  // Likes are pale already, so even a single one in a large cell gets a good part of the colour.
  rescale(values, factors, 0.3);
  return shaded({ ...layout, values });
}

/**
 * An item that is spread over a thousand agents gives each too little to see. So within a column,
 * the agents who got most have the full colour, and the others are shaded in comparison.
 */
export function givenCells(picture: Picture, layout: Layout): Shade[] {
  const { given, lost } = picture;
  if (hasLargeCells(picture, layout)) return partlyFilled(given, layout);
  const { values, highest } = perAgent(given, picture);
  const factors = highest.map(
    (most, column) => Math.max(0, 1 - lost[column] / arrivalsIn(picture, column)) / most,
  );
  rescale(values, factors);
  return shaded({ ...layout, values });
}

/** The border of the cells whose amount is positive. */
export function outlineOf(amounts: Float64Array, { xs, ys }: Layout): string {
  const [width, height] = [xs.length - 1, ys.length - 1];
  const marked = (row: number, column: number) =>
    column >= 0 && column < width && amounts[row * width + column] > 1e-9;
  let path = "";
  for (let row = 0; row <= height; row++) {
    for (let column = 0; column <= width; column++) {
      const corner = () => `M${round(xs[column])} ${round(ys[row])}`;
      const here = marked(row, column);
      if (here !== marked(row - 1, column)) path += `${corner()}H${round(xs[column + 1])}`;
      if (here !== marked(row, column - 1)) path += `${corner()}V${round(ys[row + 1])}`;
    }
  }
  return path;
}
