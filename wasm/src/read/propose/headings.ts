// Guesses the line on which a table starts, and how many of its rows are headings.
import { quote } from "../../common/error.js";
import { isNumber } from "../numbers.js";
import type { Reading, Side } from "../reading.js";
import { headed } from "../table/columns.js";
import {
  countFilled,
  type DelimitedText,
  median,
  type Row,
  uncomment,
} from "../table/delimited.js";
import { isFormSubheading, lacksCorner, Table } from "../table/table.js";
import { isMoment } from "../times.js";
import { hasHeading, isMissing, isPersonHeading, isSummary, isWord } from "../vocabulary.js";

/**
 * Polls and surveys put a date or a question above several columns, and the options on the rows
 * below it, where the name is empty. This gives the number of those rows with the first, or 0.
 */
function stackedHeadings([top, ...rest]: Row[]): number {
  const marked = rest
    .slice(0, 2)
    .findIndex(
      ({ cells }) =>
        cells[0].startsWith('{"ImportId"') || (!cells[0] && cells.some(isFormSubheading)),
    );
  if (marked >= 0) return marked + 2;
  const named = rest.findIndex(({ cells }) => cells[0]);
  // The heading of the names may stand on the lowest row instead.
  const [corner = ""] = rest[named]?.cells ?? [];
  const isCorner = isPersonHeading(corner) || hasHeading([corner], "agent");
  if (!top.cells[0] && named < 2 && isCorner && countFilled(top.cells) > 1) return named + 2;
  if (named < 1 || named > 2 || countFilled(top.cells.slice(1)) === 0) return 0;
  const options = rest[named - 1].cells.slice(0, 200);
  const spans = options.some(
    (cell, at) => cell && (top.cells[at] || top.cells[at - 1]) === top.cells[at - 1],
  );
  const isUsedElsewhere = (option: string) =>
    rest
      .slice(named, 40)
      .some(({ cells }) => cells.some((cell, at) => cell === option && options[at] !== option));
  const areOptions = options.every((cell) => !cell || (isWord(cell) && !isUsedElsewhere(cell)));
  return spans && areOptions && countFilled(options) > 1 ? named + 1 : 0;
}

/** Drops the rows above the first that names both sides, or else above the first full row. */
function withoutTitle(text: DelimitedText, { given, info }: Reading): Row[] {
  const { width } = text;
  const names = (cells: string[], side: Side) => {
    const [name] = [given[`${side}Column`]].flat();
    return name && !isNumber(name) ? headed(cells, name).length > 0 : hasHeading(cells, side);
  };
  const namesBoth = (cells: string[]) =>
    cells.length < 1000 && names(cells, "agent") && names(cells, "item");
  const rows = text.head.flatMap((row) => {
    if (!text.isComment(row.cells, width)) return [row];
    const cells = uncomment(row.cells);
    return cells.length === width && namesBoth(cells) ? [{ ...row, cells }] : [];
  });
  if (rows.length === 0) return text.head;
  if (given.firstLine) return rows.filter(({ line }) => line >= (given.firstLine ?? 0));

  // A heading that is merged over several columns of a sheet counts once.
  const merged = (cells: string[]) =>
    cells.filter((cell, at) => cell && cell === cells[at - 1] && isWord(cell)).length;
  const fullness = (cells: string[]) =>
    countFilled(cells) + Number(!cells[0]) - (info.sheets.length > 0 ? merged(cells) : 0);
  let usual = Math.max(2, median(rows.map(({ cells }) => countFilled(cells))));
  if (given.layout === "lists") usual = given.header === false ? 1 : 2;
  // One column may lack its heading, if words stand above marks.
  const lacksOne = (cells: string[], at: number) =>
    usual > 3 &&
    cells.length >= usual &&
    cells.filter(isWord).length === usual - 1 &&
    !rows[at + 1]?.cells.every((cell) => !cell || isWord(cell));
  const isStart = ({ cells }: Row, at: number) =>
    !/^(%|\/\/)/.test(cells[0]) &&
    (fullness(cells) >= usual || lacksOne(cells, at) || stackedHeadings(rows.slice(at)) > 0);
  const start = Math.max(0, rows.findIndex(isStart));
  const named = rows.slice(0, start + 10).findIndex(({ cells }) => namesBoth(cells));
  if (named >= 0) return rows.slice(named);
  const followsShortHeadings = start > 0 && lacksCorner(rows[start - 1].cells, rows[start].cells);
  return rows.slice(start - Number(followsShortHeadings && given.header !== false));
}

/** A row is data if it is all numbers, is a name with zeros and ones, or has words that recur below. */
function looksLikeData([{ cells }, ...below]: Row[], isList: boolean): boolean {
  const [first, ...rest] = cells;
  const marks = rest.filter(Boolean).join().slice(0, 999);
  if (below.length > 0 && !isList && lacksCorner(cells, below[0].cells)) return false;
  if (/^[01](,[01])+$/.test(marks) && (marks !== "0,1" || isNumber(first))) return true;
  if (isNumber(first) && rest.every((cell) => !cell || isNumber(cell))) return true;
  const roles = ["agent", "item", "class", "time", "capacity", "count"] as const;
  if (cells.length > 1000 || roles.some((role) => hasHeading(cells, role))) return false;
  const others = below.map((row) => row.cells).filter((row) => row.join() !== cells.join());
  const recurs = (cell: string, at: number) =>
    others.some((row) => (isList ? row.includes(cell) : row[at] === cell && isWord(cell)));
  return cells.some((cell, at) => /^\{.*\}$/.test(cell) || (cell && recurs(cell, at)));
}

/** A further row of headings has words of its own wherever the rows below have marks or times. */
function isFurtherHeading(cells: string[], below: Row[]): boolean {
  const rows = below.filter((row) => !isSummary(row.cells[0]));
  const words = new Set<string>();
  let hasNumbers = false;
  for (const [at, cell] of cells.slice(0, 200).entries()) {
    const column = rows.map((row) => row.cells[at] ?? "").filter((one) => !isMissing(one));
    if (!cell || column.length === 0) continue;
    if (column.includes(cell)) return false;
    if (column.some((one) => isWord(one) && !isMoment(one))) continue;
    if (!isWord(cell) || (isMoment(cell) && column.some(isMoment))) return false;
    words.add(cell);
    hasNumbers ||= column.some(isNumber);
  }
  // Among yes and no, a few other words may be answers such as "maybe", unless the row has no name.
  return words.size > (hasNumbers || !cells[0] ? 1 : 2);
}

function guessHeaderRows(rows: Row[], { given }: Reading, header = given.header): number {
  if (header === false || rows.length === 0) return 0;
  const stacked = stackedHeadings(rows);
  if (stacked > 0) return stacked;
  if (!header && looksLikeData(rows, given.layout === "lists")) return 0;
  const last = [3, 2, 1].find(
    (at) =>
      at < rows.length - 1 &&
      isFurtherHeading(rows[at].cells, rows.slice(at + 1, at + 40)) &&
      rows.slice(1, at).every(({ cells }) => !cells.some(isNumber)),
  );
  return 1 + (last ?? 0);
}

/** `header` says whether there are headings, where that is known. */
export function findTable(text: DelimitedText, reading: Reading, header?: boolean): Table {
  const { given } = reading;
  const rows = withoutTitle(text, reading);
  const firstLine = given.firstLine ?? rows[0].line;
  const headerRows = given.headerRows ?? guessHeaderRows(rows, reading, header);
  reading.propose({ firstLine, headerRows });
  const table = new Table(text, reading, firstLine, headerRows);
  if (!given.firstLine && firstLine > text.head[0].line) {
    const title = quote(text.head[0].cells.filter(Boolean).join(" "));
    reading.note(`The table starts on line ${firstLine}; what is above, ${title}, was skipped.`);
  }
  if (!given.headerRows && headerRows > 1) {
    reading.note(`Lines ${firstLine} to ${table.firstDataLine - 1} were all read as headings.`);
  }
  return table;
}
