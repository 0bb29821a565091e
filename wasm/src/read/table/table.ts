// A grid with its headings found, and its title and comments set aside.
import { ClassmatchError, quote } from "../../common/error.js";
import { type Reading, Tally } from "../reading.js";
import { numbered } from "../relation.js";
import { columnName } from "./columns.js";
import { eachRow, type Grid, isComment, type Row } from "./grid.js";
import { findHeadings } from "./headings.js";
import { Profile } from "./profile.js";

export class Table {
  /** A column with no heading is called "column 3", say. */
  readonly columns: string[];
  readonly headings?: string[];
  /** The line of the headings, or of the first row if there are none. */
  readonly line: number;
  /** The line of the first row of data. */
  readonly firstLine: number;
  sample: string[][];
  /** The columns that the user leaves out. */
  readonly ignored = new Set<number>();
  #profiles: Profile[] = [];
  readonly #headingRows: string[][];

  constructor(
    readonly grid: Grid,
    readonly reading: Reading,
    header = reading.mapping.header,
  ) {
    const { rows, depth, headings } = findHeadings(grid, reading, header);
    this.headings = headings;
    this.line = rows[0].line;
    this.firstLine = depth > 0 ? rows[depth - 1].line + rows[depth - 1].breaks + 1 : this.line;
    this.#headingRows = rows.slice(0, depth).map(({ cells }) => cells);
    this.sample = rows
      .slice(depth)
      .map(({ cells }) => cells)
      .filter((cells) => !this.#isHeading(cells));
    const ragged = reading.mapping.layout === "lists" ? rows : rows.slice(0, 1);
    const width = Math.max(headings?.length ?? 0, ...ragged.map(({ cells }) => cells.length));
    this.columns = numbered(width).map((number, at) => headings?.[at] || `column ${number}`);
    if (this.line > grid.head[0].line) {
      const title = quote(grid.head[0].cells.filter(Boolean).join(" "));
      reading.note(`The table starts on line ${this.line}; what is above, ${title}, was skipped.`);
    }
    if (depth > 1) {
      reading.note(`Lines ${this.line} to ${this.firstLine - 1} were all read as headings.`);
    }
  }

  /** Files that were joined end to end repeat their headings. */
  #isHeading(cells: string[]): boolean {
    return this.#headingRows.some((row) => row.every((heading, at) => heading === cells[at]));
  }

  /** Judges the columns without some rows from now on, if that leaves any. */
  disregard(isOdd: (cells: string[]) => boolean): void {
    const kept = this.sample.filter((cells) => !isOdd(cells));
    if (kept.length > 0 && kept.length < this.sample.length)
      [this.sample, this.#profiles] = [kept, []];
  }

  profile(column: number): Profile {
    this.#profiles[column] ??= new Profile(this.sample.map((cells) => cells[column] ?? ""));
    return this.#profiles[column];
  }

  nameOf = (column: number) => columnName(this.columns, column);

  /** `column "a"`, or `columns "a" to "c"`. */
  nameOfAll(columns: number[]): string {
    if (columns.length < 2) return columns.map(this.nameOf)[0] ?? "no column";
    const [first, last] = [0, columns.length - 1].map((at) => this.nameOf(columns[at]).slice(7));
    return `columns ${first} ${columns.length > 2 ? "to" : "and"} ${last}`;
  }

  /** The columns with a heading or with anything in the first rows, less those ignored or `taken`. */
  freeColumns(...taken: (number | undefined)[]): number[] {
    const gone = new Set([...taken, ...this.ignored]);
    return [...this.columns.keys()].filter(
      (at) => !gone.has(at) && (this.headings?.[at] || this.sample.some((cells) => cells[at])),
    );
  }

  /** Enters the columns, and those that are ignored, in the account. */
  leaveOut(columns: number[]): void {
    const all = [...columns, ...this.ignored].sort((a, b) => a - b);
    const names = all.slice(0, 6).map((at) => this.nameOf(at).slice(7));
    const more = all.length > 6 ? ` and ${all.length - 6} more` : "";
    if (all.length > 0)
      this.reading.leftOut.push(`column${all.length > 1 ? "s" : ""} ${names.join(", ")}${more}`);
  }

  /** Visits the rows of data, each with a cell for every column, and more if it may be `ragged`. */
  each(visit: (cells: string[], line: number) => void, ragged = false): void {
    const { headings, reading, grid } = this;
    const width = this.columns.length;
    const needed = (headings ?? this.columns).map(Boolean).lastIndexOf(true) + 1;
    const comments = new Tally();
    const mayBeShort = reading.survey.sheets.length > 0 || reading.survey.format === "Lists";
    let [rows, broken, short] = [0, 0, 0];
    const visitRow = ({ cells, line, breaks }: Row) => {
      if (line < this.firstLine || this.#isHeading(cells)) return;
      if (isComment(cells, mayBeShort ? cells.length : width, grid.delimiter))
        return comments.add(line);
      if (!ragged && cells.length > width && cells.slice(width).some(Boolean)) {
        const lists = reading.survey.open.includes("layout")
          ? `, or set ${reading.name("layout")} to lists`
          : "";
        throw new ClassmatchError(
          `it has ${cells.length} cells, but line ${this.line} has ${width}; put quotes round a cell that holds ${quote(grid.delimiter)}${lists}`,
        );
      }
      if (breaks > 0) broken ||= line;
      if (cells.length < needed) short ||= line;
      while (cells.length < width) cells.push("");
      rows++;
      visit(cells, line);
    };
    eachRow(grid, visitRow, reading.progress);
    if (rows === 0) throw new ClassmatchError(`there are no rows below line ${this.line}`);
    if (comments.rows > 0) reading.note(`Comments were skipped: ${comments}.`);
    if (broken) reading.note(`A quoted cell on line ${broken} runs over several lines.`);
    if (short && !mayBeShort) {
      reading.note(`Line ${short} has too few cells; the missing ones were read as empty.`);
    }
  }
}
