// Reads the rows of a matrix, which has a column for each item.
import { ClassmatchError, quote } from "../../common/error.js";
import { CellValues, Conditions, usesField } from "../conditions.js";
import { quoteFew } from "../reading.js";
import { numbered, type Relation } from "../relation.js";
import { type Columns, headed } from "../table/columns.js";
import { joinCells, type Table } from "../table/table.js";
import { isRankLabel, isWord, markOf, rankIn, splitGridHeading } from "../vocabulary.js";

/** In a form's grid the items are in brackets. A heading that recurs gets its column's number. */
function itemNames({ headings, columns, reading }: Table, items: number[]): string[] {
  if (!headings) return numbered(items.length);
  const written = items.map((at) => columns[at]);
  const options = written.map((heading) => splitGridHeading(heading)[1]);
  const isGrid =
    written.every((heading, at) => heading !== options[at]) &&
    new Set(options).size === items.length &&
    new Set(written.map((heading) => splitGridHeading(heading)[0])).size < items.length;
  const [seen, shared] = [new Set<string>(), new Set<string>()];
  for (let [place, name] of (isGrid ? options : written).entries()) {
    if (seen.has(name)) shared.add(name);
    while (seen.has(name)) name += ` (column ${items[place] + 1})`;
    seen.add(name);
  }
  if (shared.size > 0)
    reading.note(`Columns that share a heading were kept apart: ${quoteFew(shared)}.`);
  return [...seen];
}

export function matrixReader(table: Table, { names, items, ignored }: Columns, relation: Relation) {
  const { reading, columns, decimal } = table;
  const { mapping, info } = reading;
  relation.checkSides(0, items.length);
  relation[relation.swapped ? "agents" : "items"] = itemNames(table, items);

  // A condition tests each cell's value or rank, or else a column of the row.
  const isRanked = usesField(mapping, "rank") && headed(columns, "rank").length === 0;
  const isOfCell = (field: string) => /^value$/i.test(field) || (isRanked && /^rank$/i.test(field));
  const notRanks = new Set<string>();
  const isLike = (cell: string) => {
    if (!isRanked) return markOf(cell) ?? (isRankLabel(cell) || undefined);
    if (!rankIn(cell) && markOf(cell) !== false && notRanks.size < 7) notRanks.add(cell);
    return rankIn(cell) !== "";
  };
  const isItem = new Set(items);
  const rowFields = info.fields.filter((_, at) => !isItem.has(at));
  const values = new CellValues(reading, decimal, isLike, isOfCell, isRanked ? rankIn : undefined);
  const conditions = new Conditions(
    reading,
    [...columns, "value"],
    decimal,
    (field) => !isOfCell(field),
  );
  const visible = new Set([...table.columnsExcept([]), ...ignored, ...items]);
  const unheaded = [...columns.keys()].filter((at) => !visible.has(at));
  // Surveys tick a box by repeating its heading in the cell.
  const lowest = table.headingRows.at(-1) ?? [];
  const ticks = items.map((at) => (lowest[at] && isWord(lowest[at]) ? lowest[at] : undefined));
  const hashes: number[] = [];

  return {
    tested: conditions.tested,
    read(row: number, cells: string[]): number {
      if (unheaded.some((column) => cells[column])) {
        throw new ClassmatchError("it has a value in a column with no heading");
      }
      const ofRow = conditions.scoreOf(cells);
      let hash = 0;
      for (let at = 0; at < items.length && !Number.isNaN(ofRow); at++) {
        const cell = cells[items[at]];
        const score = ofRow + values.scoreOf(cell === ticks[at] ? "x" : cell);
        if (Number.isNaN(score)) continue;
        relation.add(row, at, score);
        hash = Math.imul(hash ^ (hash >>> 15) ^ (at + 1), 0x9e3779b1);
      }
      hashes[row] ??= hash;
      if (hashes[row] === hash || mapping.keep) return -1;
      return reading.ask(
        `${relation.swapped ? "item" : "agent"} ${quote(joinCells(cells, names))} already has a row, with other likes; if a form was sent twice, set ${reading.name("keep")} to first or last, and if two share a name, set ${reading.name("agentColumn")} to a column of ids`,
      );
    },
    finish() {
      values.finish(relation.likes, "cell");
      conditions.finish(relation.likes);
      if (notRanks.size > 0)
        reading.note(`Cells that hold no rank are no like: ${quoteFew(notRanks)}.`);
      if (conditions.any) reading.origins.like += `, in the rows${conditions}`;
      info.fields.push(...rowFields);
    },
  };
}
