// A grid with its headings found, and any title above them set aside.
import { ClassmatchError, quote } from "../../error.js";
import { isNumber } from "../numbers.js";
import type { Reading } from "../reading.js";
import { numbered } from "../relation.js";
import { headed, recognised } from "./columns.js";
import { eachRow, type Grid, median, type Row } from "./grid.js";

const filledIn = ({ cells }: Row) => cells.filter(Boolean).length;

/** The first row that names both sides, or else the first that is as full as the rest. */
function firstRowOf(head: Row[], { mapping }: Reading): number {
  const names = (cells: string[], role: "agent" | "item") => {
    const given = mapping[`${role}Column`];
    const byName = given && !isNumber(given);
    return (byName ? headed(cells, given) : recognised(cells, role)).length > 0;
  };
  const usual = Math.max(2, median(head.map(filledIn)));
  const full = head.findIndex(
    (row) => !/^(#\s|%|\/\/)/.test(row.cells[0]) && filledIn(row) + Number(!row.cells[0]) >= usual,
  );
  const named = head
    .slice(0, Math.max(full, 0) + 10)
    .findIndex(({ cells }) => cells.length < 1000 && names(cells, "agent") && names(cells, "item"));
  return named >= 0 ? named : Math.max(full, 0);
}

/** Numbers alone, or a name and then zeros and ones, are no headings. */
function looksLikeData([first, ...rest]: string[]): boolean {
  const marks = rest.filter(Boolean).join();
  if (/^[01](,[01])+$/.test(marks.slice(0, 999)) && (marks !== "0,1" || isNumber(first)))
    return true;
  return isNumber(first) && rest.every((cell) => !cell || isNumber(cell));
}

export class Table {
  /** A column with no heading is called "column 3", say. */
  readonly columns: string[];
  readonly headings?: string[];
  /** The line of the headings, or of the first row if there are none. */
  readonly line: number;
  readonly sample: string[][];

  constructor(
    readonly grid: Grid,
    readonly reading: Reading,
    header = reading.mapping.header,
  ) {
    const { head } = grid;
    let first = firstRowOf(head, reading);
    let { cells } = head[first];
    // R leaves out the corner, so its headings are one fewer than the cells of a row.
    const above = head[first - 1]?.cells ?? [];
    const isShort = above.length > 1 && above.length === cells.length - 1 && above.every(Boolean);
    if (header !== false && isShort && cells.slice(1).every(isNumber)) {
      cells = ["", ...head[--first].cells];
    }
    this.headings = (header ?? !looksLikeData(cells)) ? cells : undefined;
    this.line = head[first].line;
    this.columns = numbered(cells.length).map(
      (number, at) => this.headings?.[at] || `column ${number}`,
    );
    this.sample = head.slice(first + Number(!!this.headings)).map((row) => row.cells);
    if (first > 0) {
      const title = quote(head[0].cells.filter(Boolean).join(" "));
      reading.note(`The table starts on line ${this.line}; what is above, ${title}, was skipped.`);
    }
  }

  /** The columns with a heading, or with anything in the first rows. */
  filledColumns(): number[] {
    return [...this.columns.keys()].filter(
      (column) => this.headings?.[column] || this.sample.some((cells) => cells[column]),
    );
  }

  /** Visits the rows of data, each with a cell for every column. */
  each(visit: (cells: string[], line: number) => void): void {
    const { headings, reading } = this;
    const width = this.columns.length;
    const needed = (headings ?? this.columns).map(Boolean).lastIndexOf(true) + 1;
    let [rows, broken, short] = [0, 0, 0];
    const visitRow = ({ cells, line, breaks }: Row) => {
      if (line < this.line + Number(!!headings)) return;
      // Files that were joined end to end repeat their headings.
      if (headings?.every((heading, column) => heading === cells[column])) return;
      if (cells.length > width && cells.slice(width).some(Boolean)) {
        throw new ClassmatchError(
          `it has ${cells.length} cells, but line ${this.line} has ${width}; put quotes round a cell that holds ${quote(this.grid.delimiter)}`,
        );
      }
      if (breaks > 0) broken ||= line;
      if (cells.length < needed) short ||= line;
      while (cells.length < width) cells.push("");
      rows++;
      visit(cells, line);
    };
    eachRow(this.grid, visitRow, reading.progress);
    if (rows === 0) throw new ClassmatchError(`there are no rows below line ${this.line}`);
    if (broken) reading.note(`A quoted cell on line ${broken} runs over several lines.`);
    if (short && reading.survey.sheets.length === 0) {
      reading.note(`Line ${short} has too few cells; the missing ones were read as empty.`);
    }
  }
}
