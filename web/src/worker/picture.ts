// The data of the instance picture. Its size depends on the bins and not on the instance.
import type { LoadedInstance, Settings } from "../../../wasm/src/page.js";
import { type Axis, axisOf, interpolate, type Section } from "./picture-axis.js";

/** About how many rows and columns the picture may have. */
export interface Bins {
  rows: number;
  columns: number;
}

/** More classes than this are too thin to show their shape, so the first ones are enlarged. */
const mostClasses = 12;
const enlargement = { classes: 3, height: 0.51, width: 0.3 };
/** With few classes, even the smallest gets this part of the height. */
const thinnestClass = 0.04;

const sum = (values: Uint32Array) => values.reduce((total, value) => total + value, 0);

/**
 * A construction with many classes often repeats one pattern for each. As on a blackboard, the
 * first few are drawn large, together with the items that only they like.
 */
function sectionsOf({ core, handle, outline }: LoadedInstance, settings: Settings, bins: Bins) {
  const { classSizes, size } = outline;
  const whole = (count: number): Section[] => [{ size: count, weight: 1 }];
  const plain = { rows: whole(size.agents), columns: whole(size.items), enlarged: 0 };
  if (size.agents <= bins.rows) return plain;
  if (classSizes.length <= mostClasses) {
    const rows = Array.from(classSizes, (agents) => ({
      size: agents,
      weight: Math.max(agents / size.agents, thinnestClass),
    }));
    return { ...plain, rows };
  }

  const { classes, height, width } = enlargement;
  const first = classSizes.subarray(0, classes);
  const own = settings.order === "given" && core.arrivalsOnlyFor(handle, sum(first));
  if (!own || sum(first) > height * size.agents || own.end - own.first > width * size.items) {
    return plain;
  }
  const others = size.items - (own.end - own.first);
  const ordinary = (count: number) => ({ size: count, weight: ((1 - width) * count) / others });
  // One item for a class of hundreds should not take a tenth of the picture.
  const weight = width * Math.min(1, (own.end - own.first) / sum(first));
  return {
    rows: [
      ...Array.from(first, (agents) => ({ size: agents, weight: (height * agents) / sum(first) })),
      { size: size.agents - sum(first), weight: 1 - height },
    ],
    columns: [
      ordinary(own.first),
      { size: own.end - own.first, weight: Math.max(weight, ordinary(own.end - own.first).weight) },
      ordinary(size.items - own.end),
    ],
    enlarged: classes,
  };
}

function gridOf(loaded: LoadedInstance, settings: Settings, bins: Bins) {
  const { rows, columns, enlarged } = sectionsOf(loaded, settings, bins);
  return { rows: axisOf(rows, bins.rows), columns: axisOf(columns, bins.columns), enlarged };
}

/** The first trial of a run. Pictures of one instance, order and seed have the same cells. */
export function pictureOf(loaded: LoadedInstance, settings: Settings, bins: Bins) {
  const { core, handle, outline, names } = loaded;
  const { rows, columns: wanted, enlarged } = gridOf(loaded, settings, bins);
  const { columns: cuts, ...cells } = core.picture(handle, settings, rows.cuts, wanted.cuts);
  const places = Float64Array.from(cuts, (cut) => interpolate(wanted.cuts, wanted.places, cut));
  const columns: Axis = { cuts, places };
  const inGivenOrder = settings.order === "given";
  return {
    ...cells,
    rows,
    columns,
    /** So many classes, from the first, are drawn at a larger scale than the others. */
    enlarged,
    classes: names.classes,
    classSizes: outline.classSizes,
    /** Their names, if each has a row of its own. */
    agents: outline.size.agents <= bins.rows ? names.agents : undefined,
    inGivenOrder,
    phases: inGivenOrder ? outline.phases : [],
  };
}

export type Picture = ReturnType<typeof pictureOf>;

/** What the likers of an arrival, which counts from 0, were given before it. */
export function earlierDecisions(
  loaded: LoadedInstance,
  settings: Settings,
  bins: Bins,
  arrival: number,
) {
  const { rows, columns } = gridOf(loaded, settings, bins);
  const { core, handle, outline } = loaded;
  const causes = core.givenToLikers(handle, settings, rows.cuts, columns.cuts, arrival);
  const { items } = outline.size;
  const gave = (column: number) => rows.cuts.some((_, row) => causes[row * items + column] > 1e-9);
  return {
    /** The amounts, by cell of the picture. */
    causes,
    /** The arrivals that they came from, counted from 1, if each has a column of its own. */
    filledBy:
      items <= bins.columns
        ? Array.from({ length: arrival }, (_, column) => column + 1).filter((n) => gave(n - 1))
        : [],
  };
}
