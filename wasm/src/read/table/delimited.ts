// Splits delimited text into rows of trimmed cells, a piece at a time and with their line numbers.
import Papa from "papaparse";
import { ClassmatchError } from "../../common/error.js";
import { lineAt, lineError, longestLine, rethrowAt, tooLong } from "../lines.js";
import type { Mapping } from "../mapping.js";
import { isSheetError } from "../vocabulary.js";

export interface Row {
  cells: string[];
  line: number;
  /** How many further lines its quoted cells run over. */
  breaks: number;
}

export const pieceLength = 2 ** 16;
const badQuote = "a quote is not closed, or has text after it; inside quotes, write a quote twice";
const quotedCell = '"[^"]*(?:""[^"]*)*"';

/** Between tabs nobody escapes a quote, so a quote that encloses no cell is made part of the text. */
function escapeStrayQuotes(text: string): [text: string, firstLine?: number] {
  const cell = new RegExp(`(?<=^|\t)(?:(${quotedCell}) *(?=\t|$)|".*?(?=\t|$))`, "gm");
  const pieces: string[] = [];
  let [done, firstLine] = [0, undefined as number | undefined];
  for (let found = cell.exec(text); found; found = cell.exec(text)) {
    // A quoted cell with both a tab and a line end has swallowed rows.
    if (found[1] && !(found[1].includes("\t") && found[1].includes("\n"))) continue;
    const [literal] = found[0].split(/[\t\r\n]/, 1);
    pieces.push(text.slice(done, found.index), `"${literal.replaceAll('"', '""')}"`);
    firstLine ??= lineAt(text, found.index);
    done = cell.lastIndex = found.index + literal.length;
  }
  return [pieces.join("") + text.slice(done), firstLine];
}

/** Rewrites the text so that one character separates its cells. */
function withDelimiter(text: string, separator: string): [text: string, delimiter: string] {
  if (separator === "::") return [text.replaceAll("::", "\t"), "\t"];
  if (separator !== "space") return [text, separator === "tab" ? "\t" : separator];
  const single = text.replace(/[ \t]{2,}|\t/g, " ").replace(/^ | $/gm, "");
  // NetworkX writes the attributes of an edge in braces, which are one cell.
  if (!/^\S+ \S+ \{/m.test(single.slice(0, pieceLength))) return [single, " "];
  return [single.replace(/^(\S+) (\S+) (?=\{)/gm, "$1\t$2\t"), "\t"];
}

export class DelimitedText {
  readonly text: string;
  readonly delimiter: string;
  /** The line of the first quote that was taken as text. */
  readonly strayQuote?: number;
  /** The first rows that are not blank, and the error that cut them short if there was one. */
  readonly head: Row[] = [];
  readonly fault?: ClassmatchError;

  constructor(written: string, separator: Required<Mapping>["separator"]) {
    let [text, delimiter] = withDelimiter(written, separator);
    // A quote opens a cell only at its very start, and never in a comment.
    if (text.includes(' "') && delimiter !== " ") {
      text = text.replace(new RegExp(`(^|[${delimiter}]) *(${quotedCell})`, "gm"), "$1$2");
    }
    if (text.includes('"')) {
      if (delimiter === "\t") [text, this.strayQuote] = escapeStrayQuotes(text);
      else text = text.replace(/^#+ +[^\d\s].*/gm, (line) => line.replaceAll('"', "'"));
    }
    [this.text, this.delimiter] = [text, delimiter];
    let [cells, rows] = [0, 0];
    try {
      this.eachRow((row) => {
        cells += row.cells.length;
        // A long preamble of comments must leave room for rows.
        rows += row.cells[0][0] === "#" ? 0.1 : 1;
        this.head.push(row);
        return rows >= (cells > 100_000 ? 3 : 200);
      });
    } catch (error) {
      if (!(error instanceof ClassmatchError)) throw error;
      this.fault = error;
    }
  }

  /** The usual number of cells in a row. */
  get width(): number {
    const rows = this.head.filter(({ cells }) => cells[0][0] !== "#");
    return median((rows.length > 0 ? rows : this.head).map(({ cells }) => cells.length));
  }

  /** "#7" and "#tag" are names, unless the row does not have the shape of the others. */
  isComment(cells: string[], width: number): boolean {
    const [first] = cells;
    if (first[0] !== "#" || /^#\d/.test(first) || isSheetError(first)) return false;
    if (/^#+\s+\D/.test(first) || (this.delimiter === " " && /^#+$/.test(first))) return true;
    return countFilled(cells) === 1 || (first !== "#" && cells.length !== width);
  }

  /** Visits the rows that are not blank, until `visit` returns true. */
  eachRow(visit: (row: Row) => unknown, progress?: (done: number) => void): void {
    const { text, delimiter } = this;
    const parser = new Papa.Parser({ delimiter, newline: "\n" });
    for (let at = 0, line = 1, length = pieceLength; at < text.length; ) {
      const end = text.indexOf("\n", at + length) + 1 || text.length;
      const piece = text.slice(at, end);
      const quoted = piece.includes('"');
      if (piece.length > longestLine)
        throw lineError(line, length > pieceLength ? badQuote : tooLong);
      const { data, errors, meta }: Papa.ParseResult<string[]> = parser.parse(
        piece,
        0,
        end < text.length,
      );
      for (const cells of data.slice(0, errors[0]?.row)) {
        let [filled, breaks] = [false, 0];
        for (let column = 0; column < cells.length; column++) {
          const cell = cells[column];
          if (quoted && cell.includes("\n")) breaks += cell.split("\n").length - 1;
          cells[column] = (breaks > 0 ? cell.replace(/\r?\n/g, " ") : cell).trim();
          filled ||= cells[column] !== "";
        }
        try {
          if (filled && visit({ cells, line, breaks })) return;
        } catch (error) {
          rethrowAt(line, error);
        }
        line += 1 + breaks;
      }
      if (errors.length > 0) throw lineError(line, badQuote);
      // A quoted cell may be longer than the piece.
      length = data.length > 0 ? pieceLength : 2 * piece.length;
      at = end < text.length ? at + meta.cursor : end;
      progress?.(at / text.length);
    }
  }
}

export const median = (numbers: number[]) =>
  [...numbers].sort((a, b) => a - b)[numbers.length >> 1] ?? 0;

export const countFilled = (cells: string[]) => cells.filter(Boolean).length;

/** NumPy writes its headings as a comment. */
export function uncomment([first, ...rest]: string[]): string[] {
  const heading = first.replace(/^#+\s*/, "");
  return heading ? [heading, ...rest] : rest;
}
