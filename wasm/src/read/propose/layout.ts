// Guesses whether a table is an edge list, a matrix or lists, and where its agents and items are.
import { usesField } from "../conditions.js";
import type { Mapping } from "../mapping.js";
import { quoteFew } from "../reading.js";
import { headed } from "../table/columns.js";
import { isMetadata, isPersonHeading, isSummary, isWord, markOf } from "../vocabulary.js";
import { choiceColumns, holdNames, listColumns, separatorIn } from "./lists.js";
import { guessItemColumns, guessNameColumn } from "./matrix.js";
import type { Sample } from "./sample.js";

/** The columns that the user chose, or that have a usual heading. */
export interface Known {
  agent?: number;
  item?: number;
  /** The columns of items, if the user chose several. */
  items?: number[];
  /** The columns with other roles. */
  taken: number[];
}

export interface Guess {
  layout: Required<Mapping>["layout"];
  /** The column that names the rows, and the columns of what the rows like. */
  name?: number;
  liked: number[];
  /** Whether the rows are items, so that `liked` holds agents. */
  isByItem?: boolean;
  /** What the user is told if the guess is weak. */
  note?: string;
}

function guessRows(sample: Sample, { agent, item, taken }: Known, liked: number[] = []) {
  const { agentColumn, itemColumn } = sample.table.reading.given;
  const isUnnamed = agentColumn === "" && (liked.length > 0 || itemColumn === "");
  const name =
    agent ??
    item ??
    (isUnnamed ? undefined : guessNameColumn(sample, sample.free(taken.concat(liked))));
  const isByItem = agent === undefined && item !== undefined;
  return { name, isByItem, free: sample.free([...taken, name]) };
}

/** Reads the table as a matrix. `fits` says whether its cells support that reading. */
function asMatrix(sample: Sample, known: Known) {
  const { columns, headings, reading } = sample.table;
  const { name, isByItem, free } = guessRows(sample, known, known.items);
  if (name !== undefined) sample.disregard((cells) => !cells[name] || isSummary(cells[name]));
  const { items, others, unusual } = known.items
    ? { items: known.items, others: [], unusual: [] }
    : guessItemColumns(sample, free, name);
  const cells = items.slice(0, 200).flatMap((at) => sample.profile(at).all);
  const unexplained = others.filter(
    (at) =>
      !isMetadata(columns[at]) && !isPersonHeading(columns[at]) && !sample.profile(at).isTimes,
  );
  const haveRatings = (some: number[]) =>
    some.slice(0, 200).some((at) => sample.profile(at).numbers.some((n) => n !== 0 && n !== 1));
  const names = name === undefined ? undefined : sample.profile(name);
  const hasRatings = haveRatings(items);
  const isGrid = sample.hasRanks || items.slice(0, 200).every((at) => sample.isInGrid(at));
  let fits = items.length >= Math.max(2, isGrid ? 0 : unexplained.length);
  fits &&= isGrid || cells.filter(isWord).length <= cells.length / 2;
  // A few columns of other numbers might as well be ids, weights and times.
  if (isGrid || !haveRatings(free)) fits &&= !!names || items.length > 2 || !!headings;
  else if (!names || !(headings || names.isText || !hasRatings)) fits &&= items.length > 4;
  else {
    // Each row has a name of its own, but for the few people who sent a form twice.
    const share = new Set(names.all).size / new Set(sample.rows.map(String)).size;
    fits &&= share === 1 || (share > 0.6 && names.isText && items.length > 2);
  }
  const note =
    unusual.length === 0
      ? undefined
      : `Read as items, though unlike the other columns: ${quoteFew(unusual.map((at) => columns[at]))}. The first holds ${quoteFew(new Set(sample.profile(unusual[0]).all), 4)}. To leave one out, set ${reading.name("ignoreColumn")}.`;
  return { layout: "matrix" as const, name, liked: items, isByItem, note, fits, hasRatings };
}

function asLists(sample: Sample, known: Known): Guess {
  const { split, itemColumn } = sample.table.reading.given;
  const { agent, item, items, taken } = known;
  const holdsSeveral = (at?: number) =>
    at !== undefined && !!split && sample.profile(at).cells.some((cell) => cell.includes(split));
  // A row may be about an item, and list the agents.
  const itemLeads = agent === undefined && item === sample.free(taken)[0];
  const byItem = item !== undefined && !holdsSeveral(item) && (holdsSeveral(agent) || itemLeads);
  const listed = items ?? [byItem ? agent : item].filter((at) => at !== undefined);
  const { free, ...rows } = guessRows(sample, byItem ? { item, taken } : { agent, taken }, listed);
  const withColumns = (liked: number[]): Guess => ({ layout: "lists", ...rows, liked });
  if (listed.length > 0 && (split || itemColumn)) return withColumns(listed);
  const choices = choiceColumns(sample, free);
  if (!split || choices.length > 0) {
    const more = choices.length > 0 ? choices : listColumns(sample, free);
    return withColumns([...new Set([...listed, ...more])].sort((a, b) => a - b));
  }
  const texts = free.filter((at) => holdsSeveral(at) && !sample.profile(at).isTimes);
  const likely = texts.length > 1 ? texts.filter((at) => separatorIn(sample, at)) : texts;
  return withColumns(likely.length === 1 ? likely : []);
}

/** An item may be called Project or Driver. Its column then holds marks, as its neighbours do. */
function holdsMarks(sample: Sample, at: number | undefined, rest: number[]): boolean {
  if (at === undefined) return false;
  const own = sample.profile(at);
  const others = sample
    .free([at])
    .slice(0, 200)
    .map((other) => sample.profile(other));
  const neighbours = rest.map((other) => sample.profile(other)).filter(({ isYesNo }) => isYesNo);
  return (
    own.isYesNo &&
    own.all.some((cell) => !markOf(cell) || !/^\d/.test(cell)) &&
    neighbours.some(({ all }) => all.some((cell) => own.all.includes(cell))) &&
    others.some(({ isKey, isYesNo }) => isKey && !isYesNo)
  );
}

/** A matrix of a few columns of numbers may really be a weighted edge list, or lists of ids. */
function otherReadingOf(sample: Sample, { name, liked }: Guess): Guess["layout"] | undefined {
  const { columns } = sample.table;
  const [second, third] = liked.slice(0, 2).map((at) => sample.profile(at));
  const areApart = liked.length === 2 || !third.numbers.some((n) => second.numbers.includes(n));
  const isWeighted = liked.slice(1, 3).some((at) => /^(weight|rating|value)$/i.test(columns[at]));
  const holdsIds = liked.length < 4 && second.isWhole && second.low > 0;
  if (name !== undefined && holdsIds && (areApart || isWeighted)) return "edges";
  const isLarge = (at: number) => sample.profile(at).high > Math.max(10, liked.length);
  return holdNames(sample, liked) && liked.slice(0, 200).some(isLarge) ? "lists" : undefined;
}

const descriptions = {
  edges: "a table with a row for each like",
  matrix: "a matrix, with a column for each item",
  lists: "lists of the items that each row likes",
};

/** The best guess, and the layout that the table could also have if the guess is weak. */
function bestLayouts(sample: Sample, known: Known): [Guess, Guess["layout"]?] {
  const { reading, columns } = sample.table;
  const { given } = reading;
  const { agent, item, items, taken } = known;
  const asksFor = (field: string) => usesField(given, field) && headed(columns, field).length === 0;
  const edges: Guess = { layout: "edges", name: agent, liked: item === undefined ? [] : [item] };

  // The options may settle the layout.
  if (given.layout === "lists" || given.split) return [asLists(sample, known)];
  if (given.layout === "edges") return [{ ...edges, liked: items ?? edges.liked }];
  const rest = sample.free([agent, item, ...taken]).slice(0, 200);
  const isMatrix = given.layout === "matrix" || asksFor("value");
  const sides = { ...known };
  if (!given.agentColumn && holdsMarks(sample, agent, rest)) sides.agent = undefined;
  if (!given.itemColumn && holdsMarks(sample, item, rest)) sides.item = undefined;
  // One column of items that is chosen for a matrix is its only item, unless it names the rows.
  if (isMatrix && given.itemColumn && (agent !== undefined || holdsMarks(sample, item, rest))) {
    Object.assign(sides, { item: undefined, items: items ?? [item] });
  }
  const matrix = asMatrix(sample, sides);
  if (isMatrix) return [matrix];

  // Several columns of items that the user chose hold either names or marks.
  if (items) {
    const areChoices =
      choiceColumns(sample, items).length === items.length && items.every(sample.isChoice);
    if (!areChoices && !holdNames(sample, items)) return [matrix];
    const isRanked = areChoices || asksFor("rank");
    const isText = items.slice(0, 200).some((at) => sample.profile(at).isText);
    if (!isText && !isRanked) return [matrix, "lists"];
    return [asLists(sample, known), isText && isRanked ? undefined : "matrix"];
  }

  // Next, the headings decide.
  if ((sides.agent !== agent || sides.item !== item) && matrix.fits) return [matrix, "edges"];
  if (agent !== undefined && item !== undefined) {
    const { numbers } = sample.profile(item);
    const isSimilar = (at: number) => sample.profile(at).numbers.some((n) => numbers.includes(n));
    const couldBeItem = !given.itemColumn && matrix.fits && matrix.liked.includes(item);
    const isUnsure = couldBeItem && matrix.liked.slice(0, 200).filter(isSimilar).length > 1;
    return [edges, isUnsure ? "matrix" : undefined];
  }
  const [choice] = given.itemColumn ? [] : choiceColumns(sample, rest);
  // A grid may also have a row for each term or day, whose cells name the items.
  const holdsItems =
    choice !== undefined &&
    sample.isInGrid(choice) &&
    !sample.hasRanks &&
    sample.profile(choice).isText;
  if (choice !== undefined && (sample.isChoice(choice) || !matrix.fits || holdsItems)) {
    const isSure = sample.isChoice(choice) && sample.profile(choice).isText;
    return [asLists(sample, known), isSure ? undefined : "matrix"];
  }

  // Last, the cells decide. An edge list whose columns are unknown makes the reading ask for them.
  if (!matrix.fits) return [edges];
  return [matrix, matrix.hasRatings ? otherReadingOf(sample, matrix) : undefined];
}

export function guessLayout(sample: Sample, known: Known): Guess {
  const { reading } = sample.table;
  const [guess, other] = bestLayouts(sample, known);
  if (guess.note) reading.note(guess.note);
  if (other) {
    reading.warn(
      `This could also be ${descriptions[other]}. If so, set ${reading.name("layout")} to ${other}.`,
    );
  }
  return guess;
}
