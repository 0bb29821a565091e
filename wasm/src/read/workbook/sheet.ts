// Turns one sheet of a workbook into tab-separated text, with a line for each row.
import { checkFileSize } from "../decode.js";
import type { Reading } from "../reading.js";
import { CellText, type numberFormats } from "./cells.js";
import { isTrue, walk } from "./xml.js";
import { damaged, type Part } from "./zip.js";

export const tooLarge = "the workbook unpacks to more";

interface Book {
  strings: string[];
  formats: ReturnType<typeof numberFormats>;
  /** Whether the workbook asks to be calculated on opening. Its stored results may then all be 0. */
  uncalculated: boolean;
}

/** Gives the column of a cell, counted from 0, so that "AB12" gives 27. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) > 64; at++) {
    column = 26 * column + (reference.charCodeAt(at) & 31);
  }
  return column - 1;
}

/** Gives each cell of a merged range the value of its first. */
function fillMerged(lines: string[], ranges: string[], width: number): void {
  const rows = new Map<number, string[]>();
  let work = 0;
  const spend = (bytes: number) => {
    work += bytes;
    checkFileSize(work, tooLarge);
  };
  const cellsOf = (row: number) => {
    const cells = rows.get(row) ?? lines[row].split("\t");
    rows.set(row, cells);
    return cells;
  };
  for (const range of ranges) {
    const [from, to = from] = range.split(":");
    const [top, bottom] = [from, to].map((corner) => Number(corner.replace(/\D+/, "")) - 1);
    const [left, right] = [columnOf(from), Math.min(columnOf(to), width - 1)];
    const value = lines[top] && cellsOf(top)[left];
    // A title or a footnote that runs across the table is all that its row holds.
    if (!value || (right > left && lines[top].trim() === value.trim())) continue;
    for (let row = top; row <= bottom && row < lines.length; row++) {
      spend(lines[row] ? 8 * (right + 1) + Math.max(0, right - left + 1) * value.length : 8);
      if (!lines[row]) continue;
      const cells = cellsOf(row);
      while (cells.length <= right) cells.push("");
      cells.fill(value, left, right + 1);
    }
  }
  for (const [row, cells] of rows) lines[row] = cells.join("\t");
}

/** `width` counts the columns that hold something, and `addNotes` makes the sheet's notes. */
export function readSheet(part: Part, book: Book, reading: Reading) {
  const lines: string[] = [];
  const merged: string[] = [];
  const text = new CellText();
  const [used, hiddenColumns] = [new Set<number>(), new Uint8Array(2 ** 14)];
  let cells: string[] = [];
  let cell: Record<string, string | undefined> = {};
  let [column, size, isFormula, hasValue, hiddenRow] = [-1, 0, false, false, 0];
  // These are the rows of the first formula, the first with no result, and the first that is not 0.
  const formulas = { any: 0, blank: 0, worked: 0 };

  function shown(value: string): string | undefined {
    const { t: type = "n", s: style } = cell;
    if (isFormula) {
      const row = lines.length + 1;
      formulas.any ||= row;
      if (Number(value) !== 0) formulas.worked ||= row;
      if (!hasValue || (!value && type === "n")) {
        formulas.blank ||= row;
        return "#N/A";
      }
    }
    if (!value) return "";
    if (type === "s") return book.strings[Number(value)];
    if (type === "b") return isTrue(value) ? "TRUE" : "FALSE";
    if (type !== "n" || Number.isNaN(Number(value))) return value;
    return (
      book.formats[Number(style ?? 0)]?.(Number(value)) ??
      (/\D/.test(value) ? `${Number(value)}` : value)
    );
  }

  walk(part, {
    text: text.add,
    progress: (done) => reading.progress(0.8 * done),
    open(tag, attributes) {
      text.mark(tag, true);
      if (tag === "row") {
        const row = attributes();
        const number = Number(row.r ?? lines.length + 1);
        if (!(number > lines.length && number <= 2 ** 20)) throw damaged();
        while (lines.length < number - 1) lines.push("");
        if (row.hidden && isTrue(row.hidden)) hiddenRow ||= number;
        [cells, column] = [[], -1];
      } else if (tag === "c") {
        cell = attributes();
        column = cell.r ? columnOf(cell.r) : column + 1;
        if (!(column >= cells.length && column < 2 ** 14)) throw damaged();
        isFormula = hasValue = false;
      } else if (tag === "f") isFormula = true;
      else if (tag === "v") hasValue = true;
      else if (tag === "mergeCell") merged.push(attributes().ref ?? "");
      else if (tag === "col") {
        const { hidden, min, max } = attributes();
        if (isTrue(hidden)) hiddenColumns.fill(1, Number(min) - 1, Number(max));
      }
    },
    close(tag) {
      text.mark(tag, false);
      if (tag === "row") lines.push(cells.join("\t"));
      if (tag !== "c") return;
      const value = shown(text.take());
      if (value === undefined) throw damaged();
      if (!value) return;
      size += value.length + column - cells.length + 1;
      checkFileSize(size, tooLarge);
      used.add(column);
      while (cells.length < column) cells.push("");
      cells.push(value.includes('"') ? `"${value.replaceAll('"', '""')}"` : value);
    },
  });
  fillMerged(lines, merged, Math.max(...used) + 1);

  function addNotes(): void {
    const hidden = [...used].filter((at) => hiddenColumns[at]).map((at) => at + 1);
    if (hiddenRow)
      reading.note(`Hidden rows, such as row ${hiddenRow}, were read like the others.`);
    if (hidden.length > 0) {
      reading.note(
        `The hidden columns, by number ${hidden.slice(0, 12).join(", ")}, were read like the others. To leave one out, set ${reading.name("ignoreColumn")}.`,
      );
    }
    const row = formulas.blank || (book.uncalculated && !formulas.worked ? formulas.any : 0);
    if (row) {
      reading.warn(
        `Row ${row} has a formula that was never calculated. Open the workbook in a spreadsheet and save it again.`,
      );
    }
  }
  return { text: lines.join("\n"), width: used.size, addNotes };
}
