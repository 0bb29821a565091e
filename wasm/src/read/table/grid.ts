// Delimited text as rows of trimmed cells, a piece at a time and with their lines.
import Papa from "papaparse";
import { ClassmatchError } from "../../error.js";
import { visible } from "../decode.js";
import { lineError, longestLine, rethrowAt, tooLong } from "../lines.js";
import { type Decimal, decimalOf } from "../numbers.js";
import type { Reading } from "../reading.js";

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

const pieceLength = 2 ** 16;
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

/** A quote opens a cell only at its very start, so spaces before one must go. */
function tightened(text: string, delimiter: string): string {
  if (!text.includes(' "')) return text;
  return text.replace(new RegExp(`(^|[${delimiter}]) *("[^"]*(?:""[^"]*)*")`, "gm"), "$1$2");
}

function headOf(text: string, delimiter: string): { head: Row[]; fault?: unknown } {
  const head: Row[] = [];
  let cells = 0;
  try {
    eachRow({ text, delimiter }, (row) => {
      cells += row.cells.length;
      return head.push(row) >= (cells > 100_000 ? 3 : 200);
    });
  } catch (fault) {
    if (!(fault instanceof ClassmatchError)) throw fault;
    return { head, fault };
  }
  return { head };
}

/** How many rows have the usual number of cells, if that is two or more. */
function regularity(head: Row[]): number {
  const widths = head.map(({ cells }) => cells.length).filter((width) => width > 1);
  const usual = median(widths);
  return widths.filter((width) => width === usual).length;
}

/** Papa Parse's own guess is misled by titles and by decimal commas. */
function guessDelimiter(text: string): string | undefined {
  const start = text.slice(0, text.indexOf("\n", pieceLength) + 1 || 2 ** 20).slice(0, 2 ** 20);
  let best: { delimiter?: string; score: number } = { score: 0 };
  for (const delimiter of "\t;,|") {
    const { head } = headOf(tightened(start, delimiter), delimiter);
    const score = regularity(head);
    if (score > best.score) best = { delimiter, score };
  }
  return best.delimiter ?? /[\t;,|]/.exec(start)?.[0];
}

export function openGrid(written: string, reading: Reading): Grid {
  const isSheet = reading.survey.sheets.length > 0;
  // Excel's own way to name the separator.
  const [declaration = "", declared] = /^"?sep=([\t;,|])"?/i.exec(written) ?? [];
  let text = visible(written.slice(declaration.length));
  const found = isSheet ? "\t" : (declared ?? guessDelimiter(text));
  const delimiter = found ?? " ";
  text = found ? tightened(text, found) : text.replace(/ {2,}/g, " ").replace(/^ | $/gm, "");

  const { head, fault } = headOf(text, delimiter);
  if (fault) throw fault;
  if (head.length === 0) throw new ClassmatchError("it is empty");
  const cells = head.flatMap((row) => row.cells.slice(0, 200));
  // Where commas part the cells, one inside a number may still be either mark.
  const hasGroups = cells.some((cell) => /^[+-]?\d+,\d{3}$/.test(cell));
  const usual = delimiter === ";" || hasGroups ? undefined : ".";
  return { text, delimiter, head, decimal: isSheet ? "." : (decimalOf(cells) ?? usual) };
}
