// A matrix: a row for each agent and a column for each item, or the other way round.
import { ClassmatchError, quote } from "../../error.js";
import { ClassColumn } from "../classes.js";
import { lineError } from "../lines.js";
import { isNumber } from "../numbers.js";
import { some } from "../reading.js";
import { Numbering, numbered, Relation } from "../relation.js";
import { Arrivals } from "../times.js";
import { markOf, Values } from "../values.js";
import { countMarks, takeCensus } from "./census.js";
import { nameIn, recognised } from "./columns.js";
import type { Roles } from "./layout.js";
import type { Table } from "./table.js";

const isTotal = (name: string) => /^((grand )?totals?|sum):?$/i.test(name);

function isText({ sample }: Table, column: number): boolean {
  const cells = sample.map((row) => row[column]).filter(Boolean);
  return cells.length > 0 && cells.every((cell) => markOf(cell) === undefined);
}

const distinct = (keys: string[]) => new Set(keys).size;

/** The column that names the rows, if any: usually the first, but that may hold likes. */
function labelOf(table: Table, candidates: number[]): number | undefined {
  const { headings, sample } = table;
  const [first] = candidates;
  const cellsOf = (column: number) => sample.map((cells) => cells[column] ?? "");
  const marked = cellsOf(first).every((cell) => markOf(cell) !== undefined);
  if (!marked || (headings && /^(|#|id|no\.?|nr\.?|name)$/i.test(headings[first]))) return first;
  const rows = distinct(sample.map(String));
  const names = candidates.find((at) => isText(table, at) && distinct(cellsOf(at)) === rows);
  if (names !== undefined || !headings) return names;
  const ids = cellsOf(first).every((cell) => /^\d+$/.test(cell));
  return ids && cellsOf(first).some((cell) => Number(cell) > 1) ? first : undefined;
}

/** The column that names the rows, those that hold likes, and those that hold other things. */
function partsOf(table: Table, found: Roles) {
  const { columns, reading } = table;
  const free = table.filledColumns().filter((at) => at !== found.class && at !== found.time);
  const described = new Set([...recognised(columns, "class"), ...recognised(columns, "time")]);
  const unnamed = reading.mapping.agentColumn === "" && reading.mapping.itemColumn === "";
  const candidates = free.slice(0, 200).filter((at) => !described.has(at));
  const label = found.agent ?? found.item ?? (unnamed ? undefined : labelOf(table, candidates));
  const [marks, others]: number[][] = [[], []];
  for (const column of free) {
    if (column === label) continue;
    const aside = described.has(column) || isTotal(columns[column]);
    (aside || (isText(table, column) && !reading.mapping.where?.length) ? others : marks).push(
      column,
    );
  }
  return { label, marks, others };
}

/** Several columns of marks or ratings, and no name on two different rows. */
export function looksWide(table: Table, found: Roles): boolean {
  const { label, marks, others } = partsOf(table, found);
  const { sample } = table;
  const cells = sample.flatMap((row) => marks.slice(0, 200).map((column) => row[column] ?? ""));
  const known = cells.filter((cell) => markOf(cell) !== undefined);
  if (marks.length < 2 || marks.length < others.length || known.length < cells.length / 2)
    return false;
  if (!cells.some((cell) => isNumber(cell) && !/^[01]([.,]0*)?$/.test(cell))) {
    return label !== undefined || marks.length > 2 || table.headings !== undefined;
  }
  // A few columns of other numbers might as well be ids, weights and times.
  if (label === undefined) return marks.length > 4;
  return distinct(sample.map((row) => row[label])) === distinct(sample.map(String));
}

export function readWide(table: Table, found: Roles): Relation {
  const { reading, columns, grid } = table;
  const { mapping } = reading;
  const { label, marks, others } = partsOf(table, found);
  const byItem = found.agent === undefined && found.item !== undefined;
  const relation = new Relation(reading, byItem !== (mapping.swap ?? false));
  const [side, across] = relation.swapped
    ? (["item", "agent"] as const)
    : (["agent", "item"] as const);
  reading.survey.chosen[byItem ? "itemColumn" : "agentColumn"] = columns[label ?? -1] ?? "";

  // A column can describe only what the rows are.
  const [describing, idle] = relation.swapped
    ? (["time", "class"] as const)
    : (["class", "time"] as const);
  if (mapping[`${idle}Column`]) {
    reading.ask(
      `the rows of this matrix are ${side}s, so no column can give the ${across}s' ${idle}`,
    );
  }
  if (found[idle] !== undefined) others.push(found[idle]);
  reading.survey.chosen[`${idle}Column`] = "";
  const detail = found[describing];

  relation.checkSides(0, marks.length);
  const names = new Numbering(marks.length, `${across}s`);
  for (const [at, column] of marks.entries()) {
    const name = table.headings ? columns[column] : `${at + 1}`;
    if (names.of(name) < at) throw lineError(table.line, `two columns are headed ${quote(name)}`);
  }
  takeCensus(table, relation.swapped ? -1 : (label ?? -1), relation.swapped ? (label ?? -1) : -1);
  countMarks(table, columns.length - marks.length - Number(label === 0));
  const values = new Values(reading, grid.decimal);
  const rows = new Numbering(Number.POSITIVE_INFINITY, `${side}s`);
  const classes = new ClassColumn(reading);
  const arrivals = new Arrivals(reading, grid.decimal);
  const known = new Set([label, ...marks, ...others, detail]);
  const nameless = [...columns.keys()].filter((column) => !known.has(column));
  const prints: number[] = [];

  table.each((cells, line) => {
    const name = label === undefined ? "" : nameIn(cells[label], side);
    if (isTotal(name)) return reading.note(`Line ${line}, ${quote(name)}, was left out.`);
    if (nameless.some((column) => cells[column])) {
      throw new ClassmatchError("it has a value in a column with no heading");
    }
    const row = name ? rows.of(name) : prints.length;
    relation.checkSides(row + 1, marks.length);
    let print = 0;
    for (let at = 0; at < marks.length; at++) {
      if (!values.isLike(cells[marks[at]])) continue;
      relation.add(row, at);
      print = Math.imul(print ^ (print >>> 15) ^ (at + 1), 0x9e3779b1);
    }
    prints[row] ??= print;
    if (prints[row] !== print) {
      throw new ClassmatchError(`${side} ${quote(name)} already has a row, with other likes`);
    }
    if (detail === undefined) return;
    if (relation.swapped) arrivals.add(row, cells[detail], line);
    else classes.set(row, name, cells[detail], line);
  });

  const guessed = label !== undefined && label !== (found.agent ?? found.item);
  if (guessed && table.headings?.[label] && isNumber(table.sample[0][label] ?? "")) {
    reading.note(
      `The numbers in column ${quote(columns[label])} were read as the ${side}s' names.`,
    );
  }
  values.finish(relation.likes);
  if (others.length > 0) {
    reading.note(
      `Columns that were not used: ${some(
        others.map((at) => columns[at]),
        12,
      )}.`,
    );
  }
  relation.nameSides(label === undefined ? numbered(prints.length) : rows.names, names.names);
  if (detail !== undefined && relation.swapped) relation.order = arrivals.order(prints.length);
  else if (detail !== undefined) relation.classes = classes;
  return relation;
}
