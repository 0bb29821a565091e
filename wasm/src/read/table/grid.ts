// Delimited text as rows of trimmed cells, a piece at a time and with their lines.
import Papa from "papaparse";
import { lineError, longestLine, rethrowAt, tooLong } from "../lines.js";
import type { Decimal } from "../numbers.js";
import { isSheetError } from "./columns.js";

export interface Row {
  cells: string[];
  line: number;
  /** How many further lines its quoted cells run over. */
  breaks: number;
}

export interface Grid {
  text: string;
  delimiter: string;
  decimal: Decimal;
  /** The first rows that are not blank, from which the shape is judged. */
  head: Row[];
}

export const pieceLength = 2 ** 16;
const badQuote = "a quote is not closed, or has text after it; inside quotes, write a quote twice";

/** Visits the rows that are not blank, until `visit` returns true. */
export function eachRow(
  { text, delimiter }: Pick<Grid, "text" | "delimiter">,
  visit: (row: Row) => unknown,
  progress?: (done: number) => void,
): void {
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

export function median(numbers: number[]): number {
  return [...numbers].sort((a, b) => a - b)[numbers.length >> 1] ?? 0;
}

export const filledIn = (cells: string[]) => cells.filter(Boolean).length;

/** "#7" and "#tag" are names, unless the row has not the shape of the others. */
export function isComment(cells: string[], width: number, delimiter: string): boolean {
  const [first] = cells;
  if (first[0] !== "#" || /^#\d/.test(first) || isSheetError(first)) return false;
  if (/^#+\s+\D/.test(first) || (delimiter === " " && /^#+$/.test(first))) return true;
  return filledIn(cells) === 1 || (first !== "#" && cells.length !== width);
}
