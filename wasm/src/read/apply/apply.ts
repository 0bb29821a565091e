// The third stage of reading: goes through a table's rows as a complete mapping says.

import { quote } from "../../common/error.js";
import { counted } from "../../common/format.js";
import { quoteFew, RowCount } from "../reading.js";
import { emailKey, Relation } from "../relation.js";
import { type Attribute, type Columns, resolveColumns } from "../table/columns.js";
import type { SecondTable } from "../table/second-table.js";
import { joinCells, type Table } from "../table/table.js";
import { isSummary } from "../vocabulary.js";
import { listReader } from "./lists.js";
import { matrixReader } from "./matrix.js";
import { Members } from "./members.js";
import { checkTableSize } from "./size.js";
import { UnusedColumns } from "./unused.js";

/** Tells whether a row is replaced by another answer of the same agent. */
function supersededRows(table: Table, { names, items }: Columns) {
  const { keep, layout } = table.reading.mapping;
  if (!keep || keep === "all" || names.length === 0) return undefined;
  // In an edge list, an answer is about one item.
  const keyOf = (cells: string[]) =>
    `${emailKey(joinCells(cells, names))}\n${layout === "edges" ? joinCells(cells, items) : ""}`;
  const kept = new Map<string, number>();
  table.each((cells, line) => {
    if (keep === "last" || !kept.has(keyOf(cells))) kept.set(keyOf(cells), line);
  }, true);
  return (cells: string[], line: number) => kept.get(keyOf(cells)) !== line;
}

export function applyMapping(
  table: Table,
  elsewhere: Attribute[],
  seconds: SecondTable[],
): Relation {
  const { reading, headings } = table;
  const { layout, swap, keep } = reading.mapping;
  const columns = resolveColumns(table, elsewhere);
  const { names, items, attributes } = columns;
  checkTableSize(table, columns);
  const relation = new Relation(reading);
  const [side, otherSide] = swap ? (["item", "agent"] as const) : (["agent", "item"] as const);
  const [rows, others] = [side, otherSide].map((which) => new Members(table, which, attributes));
  const isMatrix = layout === "matrix";
  const reader = isMatrix
    ? matrixReader(table, columns, relation)
    : listReader(table, columns, relation, others, seconds);
  const unused = new UnusedColumns(table, columns, reader.tested);
  const isSuperseded = supersededRows(table, columns);
  const [nameless, superseded] = [new RowCount(), new RowCount()];
  const repeated = new Map<string, number>();
  // A list that reaches the last column may go on beyond it.
  const ragged =
    layout === "lists" &&
    items.at(-1) === table.columns.length - 1 &&
    reading.given.layout === "lists";

  table.each((cells, line) => {
    const known = rows.names.length;
    const name = names.length > 0 ? joinCells(cells, names) : `${known + 1}`;
    if (name && isSuperseded?.(cells, line)) return superseded.add(line);
    if (!name) nameless.add(line);
    if (isMatrix && !name) return;
    if (isMatrix && (isSummary(name) || unused.headings.has(name))) {
      reading.leftOut.push(`the row ${quote(name)}`);
      return reading.note(`Line ${line}, ${quote(name)}, was left out.`);
    }
    const row = name ? rows.add(name, cells, line) : -1;
    if (name && row < known && layout !== "edges" && repeated.size < 7 && !repeated.has(name))
      repeated.set(name, line);
    const item = reader.read(row, cells, line);
    if (!isMatrix) unused.add(row, layout === "edges" ? item : -1, cells);
  }, ragged);

  if (nameless.rows > 0) {
    const outcome = isMatrix ? "was left out" : `is no like, but its ${otherSide} stays`;
    reading.note(`A row with no ${side} ${outcome}: ${nameless}.`);
    reading.leftOut.push(`${counted(nameless.rows, "row")} with no ${side}`);
  }
  if (superseded.rows > 0) reading.leftOut.push(`repeated answers on ${superseded}`);
  if (repeated.size > 0 && !keep) {
    reading.note(
      `The rows of ${quoteFew(repeated.keys())} were merged, because line ${[...repeated.values()][0]} repeats a name. If a form was sent twice, set ${reading.name("keep")} to last, or to first for the earlier row.`,
      { keep: "last" },
    );
  }
  reader.finish();
  unused.report(rows.names, others.names);
  rows.finish(relation);
  if (!isMatrix) others.finish(relation);
  const ofItems = `${isMatrix && headings ? "the headings of " : ""}${table.describe(items)}`;
  relation.describeSides(names.length > 0 ? table.describe(names) : "the rows", ofItems);
  return relation;
}
