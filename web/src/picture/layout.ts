// Where the parts of the instance picture lie, in the units of its drawing.
import type { Picture } from "../worker/picture.js";
import { type Axis, interpolate } from "../worker/picture-axis.js";

/** The grid stops growing when its cells reach this size. */
const largestCell = { width: 64, height: 26 };
const margin = { top: 16, bottom: 18, right: 40 };
/** A row needs this height to carry a label. */
export const lineHeight = 11;

export const totalOf = ({ cuts }: Axis) => cuts[cuts.length - 1];
export const binsOf = ({ cuts }: Axis) => cuts.length - 1;
export const isBinned = (axis: Axis) => binsOf(axis) < totalOf(axis);

/** `height` is the most that the picture may take. */
export function layoutOf({ rows, columns, agents }: Picture, width: number, height: number) {
  const { top, bottom, right } = margin;
  const gridHeight = Math.min(height - top - bottom, largestCell.height * totalOf(rows));
  const namesAgents = !!agents && gridHeight / agents.length >= lineHeight && width >= 300;
  const left = namesAgents ? 104 : 72;
  const gridWidth = Math.min(
    width - left - right,
    largestCell.width * Math.max(3, totalOf(columns)),
  );
  return {
    left,
    top,
    right: left + gridWidth,
    bottom: top + gridHeight,
    height: top + gridHeight + bottom,
    namesAgents,
    /** The edges of the columns and of the rows. */
    xs: Array.from(columns.places, (place) => left + place * gridWidth),
    ys: Array.from(rows.places, (place) => top + place * gridHeight),
    /** The place after so many arrivals, and after so many agents. */
    x: (arrivals: number) => left + gridWidth * interpolate(columns.cuts, columns.places, arrivals),
    y: (count: number) => top + gridHeight * interpolate(rows.cuts, rows.places, count),
    /** The arrival that is drawn at `x`, counted from 1. It is 0 to the left of the grid. */
    arrivalAt(x: number) {
      const arrival = Math.ceil(interpolate(columns.places, columns.cuts, (x - left) / gridWidth));
      return Math.max(0, Math.min(totalOf(columns), arrival));
    },
  };
}

export type Layout = ReturnType<typeof layoutOf>;
