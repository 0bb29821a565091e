// The first stage of reading: a table with headings, given where it starts and how deep they are.
import { ClassmatchError, quote } from "../../common/error.js";
import { type Decimal, decimalOf, isNumber } from "../numbers.js";
import { type Reading, RowCount } from "../reading.js";
import { numbered } from "../relation.js";
import { type DelimitedText, type Row, uncomment } from "./delimited.js";

/** R writes no heading above the names of the rows, so its headings are one fewer than the cells. */
export const lacksCorner = (headings: string[], cells: string[]) =>
  headings.length > 1 &&
  headings.length === cells.length - 1 &&
  headings.every(Boolean) &&
  cells.slice(1).every(isNumber);

const hasDayOrTime = (heading: string) =>
  /\d[:h]\d\d|\d ?[ap]m\b|\d[-/.]\d+[-/.]\d|\b(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?\b/i.test(
    heading,
  );

/** SurveyMonkey writes this below a question that has no options, and Qualtrics below every one. */
export const isFormSubheading = (cell: string) =>
  /^((Open-Ended )?Response$|\{"ImportId")/.test(cell);

/**
 * Makes one heading for each column out of several rows. A heading that spans several columns gives
 * way to the one below it. They are joined where that alone would repeat, or where they give a time.
 * A column's title has all of its words, in the form "question [option]".
 */
function joinHeadings(rows: string[][]): { heading: string; title: string }[] {
  const [upper, lower] = rows.map((cells) =>
    cells.map((cell) => (isFormSubheading(cell) ? "" : cell)),
  );
  const width = Math.max(...rows.map((cells) => cells.length));
  const spans = (at: number) =>
    !upper[at] ||
    upper[at] === upper[at - 1] ||
    upper[at] === upper[at + 1] ||
    (!upper[at + 1] && rows.some((cells) => cells[at + 1]));
  const short = Array.from(
    { length: width },
    (_, at) => (spans(at) && lower[at]) || upper[at] || "",
  );
  const repeats = new Map<string, boolean>();
  for (const heading of short) repeats.set(heading, repeats.has(heading));
  const above = rows.map(() => "");
  return short.map((own, at) => {
    for (const [row, cells] of rows.entries()) if (cells[at]) above.fill("", row)[row] = cells[at];
    const parts = [...new Set(above)].filter((part) => part && !isFormSubheading(part));
    const isJoined = repeats.get(own) || (!(upper[0] && lower[0]) && parts.some(hasDayOrTime));
    const heading = isJoined && rows.some((cells) => cells[at]) ? parts.join(" ") : own;
    // Qualtrics writes a code, and below it "question - option".
    const isCoded = rows.at(-1)?.[at]?.startsWith('{"ImportId"');
    const words = isCoded
      ? (parts.at(-1) ?? "").replace(/ - Selected Choice$/, "").split(" - ")
      : parts;
    return {
      heading,
      title: words.length > 1 ? `${words[0]} [${words.slice(1).join(" ")}]` : (words[0] ?? ""),
    };
  });
}

export class Table {
  /** A column that has no heading is called "column 3", for example. */
  readonly columns: string[];
  readonly headings?: string[];
  /** The wording from which a column's role and rank are told. With one row, it is the heading. */
  readonly titles: string[];
  readonly headingRows: string[][];
  readonly firstDataLine: number;
  readonly firstRows: string[][];
  readonly decimal: Decimal;

  constructor(
    readonly source: DelimitedText,
    readonly reading: Reading,
    readonly line: number,
    headerRows: number,
  ) {
    const { head, width, delimiter } = source;
    const isList = reading.given.layout === "lists";
    const rows = head.filter(
      (row) => row.line === line || (row.line > line && !source.isComment(row.cells, width)),
    );
    const last = rows[Math.max(0, headerRows - 1)];
    if (!last)
      throw new ClassmatchError(`there are no rows at the start of the file from line ${line} on`);
    this.firstDataLine = headerRows > 0 ? last.line + last.breaks + 1 : line;
    const cells = rows.map((row) => row.cells);
    if (headerRows > 0 && source.isComment(cells[0], width)) cells[0] = uncomment(cells[0]);
    if (
      headerRows === 1 &&
      !isList &&
      cells[0].length < width &&
      lacksCorner(cells[0], cells[1] ?? [])
    ) {
      cells[0] = ["", ...cells[0]];
    }
    this.headingRows = cells.slice(0, headerRows);
    const joined = headerRows > 1 ? joinHeadings(this.headingRows) : undefined;
    this.headings = joined?.map(({ heading }) => heading) ?? this.headingRows[0];
    this.firstRows = cells.slice(headerRows).filter((row) => !this.#isHeading(row));
    const lengths = (isList ? cells : this.headingRows.concat([cells[0]])).map((row) => row.length);
    this.columns = numbered(Math.max(...lengths)).map(
      (n, at) => this.headings?.[at] || `column ${n}`,
    );
    this.titles = joined?.map(({ title }) => title) ?? this.headings ?? this.columns.map(() => "");

    const all = head.flatMap((row) => row.cells.slice(0, 200));
    // Where commas separate the cells, a comma inside a number may still be either mark.
    const isUnsure = delimiter === ";" || all.some((cell) => /^[+-]?\d+,\d{3}$/.test(cell));
    this.decimal = this.isSheet ? "." : (decimalOf(all) ?? (isUnsure ? undefined : "."));
  }

  get isSheet(): boolean {
    return this.reading.info.sheets.length > 0;
  }

  /** Files that were joined end to end repeat their headings. */
  #isHeading(cells: string[]): boolean {
    return this.headingRows.some((row) => row.every((heading, at) => heading === cells[at]));
  }

  /** The columns that have a heading or anything in the first rows, less those that are `taken`. */
  columnsExcept(taken: Iterable<number | undefined>): number[] {
    const gone = new Set(taken);
    return [...this.columns.keys()].filter(
      (at) => !gone.has(at) && (this.headings?.[at] || this.firstRows.some((cells) => cells[at])),
    );
  }

  /** For a message: `column "Bid"`, `column 3` if it has no heading, or `columns "a" to "c"`. */
  describe(columns: number[]): string {
    const [first, last] = [columns[0], columns[columns.length - 1]].map((at) => this.label(at));
    if (columns.length === 1) return `column ${first}`;
    return `columns ${first} ${columns.length > 2 ? "to" : "and"} ${last}`;
  }

  label = (at: number) => (this.headings?.[at] ? quote(this.columns[at]) : `${at + 1}`);

  /** Visits the rows of data, each with a cell for every column, and with more if `ragged`. */
  each(visit: (cells: string[], line: number) => void, ragged = false): void {
    const { headings, reading, source } = this;
    const width = this.columns.length;
    const needed = (headings ?? this.columns).map(Boolean).lastIndexOf(true) + 1;
    const comments = new RowCount();
    const mayBeShort = this.isSheet || reading.mapping.layout === "lists";
    let [rows, multiline, short] = [0, 0, 0];
    const visitRow = ({ cells, line, breaks }: Row) => {
      if (line < this.firstDataLine || this.#isHeading(cells)) return;
      if (source.isComment(cells, mayBeShort ? cells.length : width)) return comments.add(line);
      if (!ragged && cells.length > width && cells.slice(width).some(Boolean)) {
        const lists = reading.mapping.layout ? `, or set ${reading.name("layout")} to lists` : "";
        throw new ClassmatchError(
          `it has ${cells.length} cells, but line ${this.line} has ${width}; put quotes round a cell that holds ${quote(source.delimiter)}${lists}`,
        );
      }
      if (breaks > 0) multiline ||= line;
      if (cells.length < needed && !mayBeShort) short ||= line;
      while (cells.length < width) cells.push("");
      rows++;
      visit(cells, line);
    };
    source.eachRow(visitRow, reading.progress);
    if (rows === 0) throw new ClassmatchError(`there are no rows below line ${this.line}`);
    if (comments.rows > 0) reading.note(`Comments were skipped: ${comments}.`);
    if (multiline) reading.note(`A quoted cell on line ${multiline} runs over several lines.`);
    if (short) reading.note(`Line ${short} has too few cells; the rest were read as empty.`);
  }
}

/** The name that is written in one or several columns of a row. */
export const joinCells = (cells: string[], columns: number[]) =>
  columns.length === 1
    ? (cells[columns[0]] ?? "")
    : columns.flatMap((at) => cells[at] || []).join(" ");
