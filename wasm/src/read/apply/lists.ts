// Reads rows whose cells are names: one item in an edge list, or several in lists.

import { quote } from "../../common/error.js";
import { counted } from "../../common/format.js";
import { Conditions } from "../conditions.js";
import { RowCount } from "../reading.js";
import { numbered, type Relation } from "../relation.js";
import { type Columns, headed } from "../table/columns.js";
import type { SecondTable } from "../table/second-table.js";
import type { Table } from "../table/table.js";
import { isChoice, isMissing, ordinalIn } from "../vocabulary.js";
import type { Members } from "./members.js";

/** The rank that each heading gives, or undefined if the headings do not rank the columns. */
function ranksOf(headings: string[]): number[] | undefined {
  // Of the numbers in "Q7 choice 2", the rank is the last one that differs between the headings.
  const numbers = headings.map((heading) => heading.match(/\d+/g)?.map(Number).reverse() ?? []);
  const varying = [0, 1, 2].find((at) => new Set(numbers.flatMap((all) => all[at] ?? [])).size > 1);
  // An ordinal that all the headings have, as in "Choice 1 for 2nd term", is no rank.
  const ordinals = headings.map(ordinalIn);
  const isShared = headings.length > 1 && new Set(ordinals).size === 1 && varying !== undefined;
  const stated = ordinals.map(
    (rank, at) => (isShared ? undefined : rank) ?? numbers[at][varying ?? 0],
  );
  const known = stated.filter((rank) => rank !== undefined).sort((a, b) => a - b);
  const areChoices = headings.some(isChoice);
  if (new Set(known).size < (areChoices ? 1 : headings.length)) return undefined;
  if (stated[0] === undefined && !/last|other|reserve/i.test(headings[0])) return undefined;
  // The numbers of questions, or numbers from 0, give only the order.
  const isLiteral =
    areChoices && known[0] > 0 && (known[0] <= headings.length || headings.every(ordinalIn));
  const ranks = stated.map((rank) => (isLiteral ? rank : known.indexOf(rank) + 1));
  // A heading such as "Last choice" or "Reserve" comes after the numbered ones.
  let next = Math.max(...ranks.filter(Boolean));
  return ranks.map((rank) => rank || ++next);
}

/** Splits a cell at the separator, but not inside a name that a second table has. */
function splitter(separator: string, seconds: SecondTable[]): (cell: string) => string[] {
  const partsOf = (cell: string) => cell.split(separator).map((part) => part.trim());
  const whole = new Map<string, string>();
  let longest = 1;
  for (const { source } of seconds) {
    source.eachRow(({ cells }) => {
      for (const cell of cells.filter((one) => one.includes(separator))) {
        whole.set(partsOf(cell).join("\n"), cell);
        longest = Math.min(Math.max(longest, partsOf(cell).length), 20);
      }
    });
  }
  return (cell) => {
    const parts = partsOf(cell);
    const names: string[] = [];
    for (let at = 0, length = 1; at < parts.length; at += length) {
      length = Math.min(longest, parts.length - at);
      while (length > 1 && !whole.has(parts.slice(at, at + length).join("\n"))) length--;
      names.push(length > 1 ? `${whole.get(parts.slice(at, at + length).join("\n"))}` : parts[at]);
    }
    return names;
  };
}

export function listReader(
  table: Table,
  { items }: Columns,
  relation: Relation,
  members: Members,
  seconds: SecondTable[],
) {
  const { reading, columns, headings, decimal } = table;
  const { split, layout } = reading.mapping;
  const isList = layout === "lists";
  const width = columns.length;
  const hasRank = isList && headed(columns, "rank").length === 0;
  if (hasRank) reading.info.fields.unshift(["rank", numbered(3)]);
  const conditions = new Conditions(reading, hasRank ? [...columns, "rank"] : columns, decimal);
  const ranks = isList && headings ? ranksOf(items.map((at) => table.titles[at] ?? "")) : undefined;
  const dependsOnRow = !hasRank || conditions.tested.some((at) => at < width);
  const scoresByRank: number[] = [];
  const namesIn = split ? splitter(split, seconds) : undefined;
  const [itemless, blanks] = [new RowCount(), new RowCount()];
  // These describe the row that is being read.
  let [last, position] = [-1, 0];

  function addName(
    name: string,
    rank: number | undefined,
    row: number,
    cells: string[],
    line: number,
  ) {
    position++;
    if (!name) return;
    if (isList && isMissing(name)) {
      if (blanks.rows === 0)
        reading.note(`Cells such as ${quote(name)} on line ${line} were read as empty.`);
      return blanks.add(line);
    }
    last = members.add(name, cells, line);
    if (row >= 0) relation.add(row, last, scoreOf(cells, rank ?? position));
  }

  function scoreOf(cells: string[], rank: number): number {
    if (dependsOnRow || scoresByRank[rank] === undefined) {
      if (hasRank) cells[width] = `${rank}`;
      scoresByRank[rank] = conditions.scoreOf(cells);
    }
    return scoresByRank[rank];
  }

  return {
    tested: conditions.tested,
    /** Adds the likes of a row, whose number is -1 if it has no name, and gives the last item. */
    read(row: number, cells: string[], line: number): number {
      last = -1;
      position = 0;
      const beyond = isList && cells.length > width ? cells.slice(width) : undefined;
      for (let at = 0; at < items.length + (beyond?.length ?? 0); at++) {
        const cell = beyond?.[at - items.length] ?? cells[items[at]];
        const rank = items.length > 1 ? ranks?.[at] : undefined;
        if (!namesIn) addName(cell, rank, row, cells, line);
        else for (const name of namesIn(cell)) addName(name, rank, row, cells, line);
      }
      if (last < 0 && row >= 0 && !isList) itemless.add(line);
      return last;
    },
    finish() {
      conditions.finish(relation.likes);
      reading.origins.like = `each ${isList ? "name that is listed" : "row"}${conditions}`;
      if (itemless.rows === 0) return;
      reading.note(`A row with no ${members.side} is no like: ${itemless}.`);
      reading.leftOut.push(`${counted(itemless.rows, "row")} with no ${members.side}`);
    },
  };
}
