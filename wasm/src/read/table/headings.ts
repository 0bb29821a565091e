// Finds where a table starts, and which of its first rows are headings.
import { isMissing } from "../conditions.js";
import { isNumber } from "../numbers.js";
import type { Reading } from "../reading.js";
import { isMoment } from "../times.js";
import { markOf } from "../values.js";
import { headed, namesSide, recognised, roles, type Side } from "./columns.js";
import { filledIn, type Grid, isComment, median, type Row } from "./grid.js";

const isWord = (cell: string) => markOf(cell) === undefined;

/** The first row that names both sides, or else the first that is as full as the rest. */
function firstRowOf({ head, delimiter }: Grid, { mapping, survey }: Reading): Row[] {
  const plainRows = head.filter(({ cells }) => cells[0][0] !== "#");
  const width = median((plainRows.length > 0 ? plainRows : head).map(({ cells }) => cells.length));
  const names = (cells: string[], side: Side) => {
    const [given] = [mapping[`${side}Column`]].flat();
    return given && !isNumber(given) ? headed(cells, given).length > 0 : namesSide(cells, side);
  };
  const namesBoth = (cells: string[]) =>
    cells.length < 1000 && names(cells, "agent") && names(cells, "item");
  const rows = head.flatMap((row) => {
    if (!isComment(row.cells, width, delimiter)) return [row];
    // NumPy writes its headings as a comment.
    const cells = [row.cells[0].replace(/^#+\s*/, ""), ...row.cells.slice(1)];
    if (!cells[0]) cells.shift();
    return cells.length === width && namesBoth(cells) ? [{ ...row, cells }] : [];
  });
  if (rows.length === 0) return head;

  // A heading that is merged over several columns counts once.
  const spans = (cells: string[]) =>
    cells.filter((cell, at) => cell && cell === cells[at - 1] && isWord(cell)).length;
  const fullness = ({ cells }: Row) =>
    filledIn(cells) + Number(!cells[0]) - (survey.sheets.length > 0 ? spans(cells) : 0);
  const least = mapping.layout === "lists" && mapping.header === false ? 1 : 2;
  const usual =
    mapping.layout === "lists"
      ? least
      : Math.max(2, median(rows.map(({ cells }) => filledIn(cells))));
  // One column may lack its heading, if words stand above marks.
  const lacksOne = ({ cells }: Row, at: number) =>
    usual > 3 &&
    cells.length >= usual &&
    cells.filter(isWord).length === usual - 1 &&
    !rows[at + 1]?.cells.every((cell) => !cell || isWord(cell));
  const isFull = (row: Row, at: number) =>
    !/^(%|\/\/)/.test(row.cells[0]) && (fullness(row) >= usual || lacksOne(row, at));
  const full = Math.max(0, rows.findIndex(isFull));
  const named = rows.slice(0, full + 10).findIndex(({ cells }) => namesBoth(cells));
  if (named >= 0) return rows.slice(named);

  const [twoAbove = [], above = []] = [2, 1].map((up) => rows[full - up]?.cells);
  const cells = rows[full].cells;
  // R leaves out the corner, so its headings are one fewer than the cells of a row.
  const isShort = above.length > 1 && above.length === cells.length - 1 && above.every(Boolean);
  if (mapping.header !== false && isShort && cells.slice(1).every(isNumber)) {
    return [{ ...rows[full - 1], cells: ["", ...above] }, ...rows.slice(full)];
  }
  // A question on one row and its options on the next may be full only together.
  const together = !above[0] && twoAbove[0] && cells.every((_, at) => twoAbove[at] || above[at]);
  return rows.slice(together ? full - 2 : full);
}

/** Headings are not numbers alone, nor a name and then zeros and ones, nor found again below. */
function looksLikeData([{ cells }, ...below]: Row[], { mapping }: Reading): boolean {
  const [first, ...rest] = cells;
  const marks = rest.filter(Boolean).join();
  if (/^[01](,[01])+$/.test(marks.slice(0, 999)) && (marks !== "0,1" || isNumber(first)))
    return true;
  if (isNumber(first) && rest.every((cell) => !cell || isNumber(cell))) return true;
  if (cells.length > 1000 || roles.some((role) => recognised(cells, role).length > 0)) return false;
  const recurs = (cell: string, at: number) =>
    below.some(
      (row) =>
        row.cells.join() !== cells.join() &&
        (mapping.layout === "lists" ? row.cells.includes(cell) : row.cells[at] === cell),
    );
  return cells.some(
    (cell, at) =>
      /^\{.*\}$/.test(cell) ||
      ((isWord(cell) || mapping.layout === "lists") && cell && recurs(cell, at)),
  );
}

/** A further row of headings has words of its own wherever the rows below have marks or times. */
function isHeading(cells: string[], below: Row[]): boolean {
  if (cells.some((cell) => cell.startsWith('{"ImportId"'))) return true;
  const words = new Set<string>();
  let onlyWordMarks = true;
  for (const [at, cell] of cells.slice(0, 200).entries()) {
    const column = below.map((row) => row.cells[at] ?? "").filter((one) => !isMissing(one));
    if (!cell || column.length === 0) continue;
    if (column.includes(cell)) return false;
    if (column.some((one) => isWord(one) && !isMoment(one))) continue;
    if (!isWord(cell) || isMoment(cell)) return false;
    words.add(cell);
    onlyWordMarks &&= !column.some(isNumber);
  }
  return words.size > (onlyWordMarks ? 2 : 1);
}

/** `rows` start with the headings, if there are any, and `depth` says how many rows they take. */
export function findHeadings(grid: Grid, reading: Reading, header?: boolean) {
  const rows = firstRowOf(grid, reading);
  if (!(header ?? !looksLikeData(rows, reading))) return { rows, depth: 0 };
  const extra = [3, 2, 1].find((at) => {
    const isLast = at < rows.length - 1 && isHeading(rows[at].cells, rows.slice(at + 1, at + 40));
    return isLast && rows.slice(1, at).every(({ cells }) => !cells.some(isNumber));
  });
  const upper = rows[0].cells;
  const lower = extra ? rows[1].cells : [];
  // A heading that spans several columns gives way to the one below it.
  const spans = (at: number) =>
    !upper[at] ||
    upper[at] === upper[at - 1] ||
    [upper[at], ""].includes(upper[at + 1] ?? (lower[at + 1] ? "" : "\n"));
  const headings = (lower.length > upper.length ? lower : upper).map(
    (_, at) => (lower[at] && spans(at) ? lower[at] : upper[at]) ?? "",
  );
  return { rows, depth: 1 + (extra ?? 0), headings };
}
