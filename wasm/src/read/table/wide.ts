// A matrix: a row for each agent and a column for each item, or the other way round.
import { ClassmatchError, quote } from "../../common/error.js";
import { Conditions } from "../conditions.js";
import { isNumber } from "../numbers.js";
import { counted, some, Tally } from "../reading.js";
import { Numbering, numbered, type Relation } from "../relation.js";
import { Values } from "../values.js";
import { isMargin, isTotal } from "./alike.js";
import { countMarks, takeCensus } from "./census.js";
import { nameIn, namesSide } from "./columns.js";
import type { Plan } from "./plan.js";
import type { Table } from "./table.js";
import { Traits } from "./traits.js";

/** The columns' names. A heading that comes again gets the number of its column. */
function namesOf({ headings, columns, reading }: Table, across: number[]): string[] {
  if (!headings) return numbered(across.length);
  const seen = new Set<string>();
  const twice = new Set<string>();
  const names = across.map((at) => {
    let name = columns[at];
    if (seen.has(name)) twice.add(name);
    while (seen.has(name)) name += ` (column ${at + 1})`;
    seen.add(name);
    return name;
  });
  if (twice.size > 0) reading.note(`Columns that share a heading were kept apart: ${some(twice)}.`);
  return names;
}

function noteOthers(table: Table, others: number[]): void {
  const { reading, columns } = table;
  table.leaveOut(others);
  if (
    others.length === 0 ||
    (reading.mapping.itemColumn?.length && reading.survey.chosen.itemColumn === "")
  )
    return;
  const holding = (at: number) => {
    const { cells } = table.profile(at);
    return quote(columns[at]) + (cells.length > 0 ? ` (${some(new Set(cells), 2)})` : "");
  };
  const more =
    others.length > 8
      ? `, ${some(
          others.slice(8).map((at) => columns[at]),
          12,
        )}`
      : "";
  reading.note(
    `Columns that were not used: ${others.slice(0, 8).map(holding).join(", ")}${more}. To choose the columns yourself, set ${reading.name("itemColumn")}.`,
  );
}

export function readWide(table: Table, plan: Plan, relation: Relation): void {
  const { reading, columns, grid } = table;
  const { label, across, found } = plan;
  const { mapping } = reading;
  const side = relation.swapped ? "item" : "agent";
  relation.checkSides(0, across.length);
  const headings = namesOf(table, across);
  takeCensus(table, relation.swapped ? -1 : (label ?? -1), relation.swapped ? (label ?? -1) : -1);
  countMarks(table, "matrix", columns.length - across.length - Number(label === 0));

  // A condition tests each cell's value, or else a column of the row.
  const onValue = (field: string) => /^value$/i.test(field);
  const onRow = (field: string) => !onValue(field);
  const { fields } = reading.survey;
  const values = new Values(reading, grid.decimal, undefined, onValue);
  const conditions = new Conditions(reading, [...columns, "value"], grid.decimal, onRow);
  const rows = new Numbering(Number.POSITIVE_INFINITY, `${side}s`);
  const traits = new Traits(table, side, found);
  const isAcross = new Set(across);
  const free = new Set(table.freeColumns());
  const others = table
    .freeColumns(...Object.values(found), ...conditions.tested)
    .filter((at) => !isAcross.has(at));
  const unheaded = [...columns.keys()].filter(
    (at) => !free.has(at) && !table.ignored.has(at) && !isAcross.has(at),
  );
  const margins = new Set(others.map((at) => columns[at]));
  const [nameless, repeated] = [new Tally(), new Tally()];
  const prints: number[] = [];

  table.each((cells, line) => {
    if (label !== undefined && !cells[label]) return nameless.add(line);
    const name = label === undefined ? "" : nameIn(cells[label], side);
    if (isTotal(name) || (name.length < 20 && (isMargin(name) || margins.has(name)))) {
      reading.leftOut.push(`the row ${quote(name)}`);
      return reading.note(`Line ${line}, ${quote(name)}, was left out.`);
    }
    if (unheaded.some((column) => cells[column])) {
      throw new ClassmatchError("it has a value in a column with no heading");
    }
    const row = name ? rows.of(name) : prints.length;
    relation.checkSides(row + 1, across.length);
    let print = 0;
    const ofRow = conditions.scoreOf(cells);
    for (let at = 0; at < across.length && !Number.isNaN(ofRow); at++) {
      const score = ofRow + values.scoreOf(cells[across[at]]);
      if (Number.isNaN(score)) continue;
      relation.add(row, at, score);
      print = Math.imul(print ^ (print >>> 15) ^ (at + 1), 0x9e3779b1);
    }
    if (row < prints.length) repeated.add(line);
    prints[row] ??= print;
    if (prints[row] !== print) {
      throw new ClassmatchError(
        `${side} ${quote(name)} already has a row, with other likes; if they are namesakes, set ${reading.name(`${plan.rows}Column`)} to a column of ids`,
      );
    }
    traits.add(row, name, cells, line);
  });

  const guessed =
    label !== undefined &&
    !mapping[`${plan.rows}Column`] &&
    !namesSide([columns[label]], plan.rows);
  if (guessed && table.headings?.[label] !== "" && isNumber(table.sample[0][label] ?? "")) {
    reading.note(`The numbers in ${table.nameOf(label)} were read as the ${side}s' names.`);
  }
  if (nameless.rows > 0) {
    reading.note(`A row with no ${side} was left out: ${nameless}.`);
    reading.leftOut.push(`${counted(nameless.rows, "row")} with no ${side}`);
  }
  if (repeated.rows > 0) reading.note(`Equal rows of one ${side} count once: ${repeated}.`);
  values.finish(relation.likes, "cell");
  conditions.finish(relation.likes);
  if (conditions.any) reading.origins.like += `, in the rows${conditions}`;
  reading.survey.fields.push(...fields.filter((_, at) => !isAcross.has(at)));
  noteOthers(table, others);
  relation.nameSides(label === undefined ? numbered(prints.length) : rows.names, headings);
  traits.describe(relation);
}
