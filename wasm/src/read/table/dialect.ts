// Works out how a table is written: what parts its cells, how it quotes, and its decimal mark.
import { ClassmatchError } from "../../common/error.js";
import { visible } from "../decode.js";
import { lineAt } from "../lines.js";
import { decimalOf } from "../numbers.js";
import type { Reading } from "../reading.js";
import { eachRow, type Grid, median, pieceLength, type Row } from "./grid.js";

/** Separators that are more than one character, and how to make tabs of them. */
const rewritten = [
  { line: /^[^\t]+?::[^\t]+$/, from: /::/g, to: "\t", note: 'Cells were parted at "::".' },
  {
    line: /^\S+ \S+ \{[^\t]*\}\s*$/,
    from: /^(\S+) (\S+) (?=\{)/gm,
    to: "$1\t$2\t",
    note: "The attributes in braces, as NetworkX writes them, were read as one cell.",
  },
];

/**
 * Makes the quotes those of CSV. One opens a cell only at its very start, so spaces before it go.
 * Between tabs and in comments, nobody escapes a quote, so one that encloses no cell is text.
 */
function withSoundQuotes(written: string, delimiter: string): { text: string; stray?: number } {
  const enclosed = '"[^"]*(?:""[^"]*)*"';
  let text = written;
  if (text.includes(' "') && delimiter !== " ") {
    text = text.replace(new RegExp(`(^|[${delimiter}]) *(${enclosed})`, "gm"), "$1$2");
  }
  if (!text.includes('"')) return { text };
  text = text.replace(/^#+ +[^\d\s].*/gm, (line) =>
    delimiter === "\t" ? line : line.replaceAll('"', "'"),
  );
  if (delimiter !== "\t") return { text };

  const cell = new RegExp(`(?<=^|\t)(?:(${enclosed}) *(?=\t|$)|".*?(?=\t|$))`, "gm");
  const pieces: string[] = [];
  let [done, stray] = [0, undefined as number | undefined];
  for (let found = cell.exec(text); found; found = cell.exec(text)) {
    // A quoted cell with both a tab and a line end has swallowed rows.
    if (found[1] && !(found[1].includes("\t") && found[1].includes("\n"))) continue;
    const [literal] = found[0].split(/[\t\r\n]/, 1);
    pieces.push(text.slice(done, found.index), `"${literal.replaceAll('"', '""')}"`);
    stray ??= lineAt(text, found.index);
    done = cell.lastIndex = found.index + literal.length;
  }
  return { text: pieces.join("") + text.slice(done), stray };
}

function headOf(text: string, delimiter: string): { head: Row[]; fault?: unknown } {
  const head: Row[] = [];
  let [cells, rows] = [0, 0];
  try {
    eachRow({ text, delimiter }, (row) => {
      cells += row.cells.length;
      // A long preamble of comments must leave room for rows.
      rows += row.cells[0][0] === "#" ? 0.1 : 1;
      head.push(row);
      return rows >= (cells > 100_000 ? 3 : 200);
    });
  } catch (fault) {
    if (!(fault instanceof ClassmatchError)) throw fault;
    return { head, fault };
  }
  return { head };
}

/** How many rows have the usual number of cells, if that is two or more. */
function regularity(head: Row[], ragged: boolean): number {
  const widths = head.map(({ cells }) => cells.length).filter((width) => width > 1);
  const usual = median(widths);
  return widths.filter((width) => ragged || width === usual).length;
}

/** Papa Parse's own guess is misled by titles and by decimal commas. */
function guessDelimiter(start: string, { mapping }: Reading): string | undefined {
  let best: { delimiter?: string; score: number } = { score: 0 };
  // What parts the names in a cell is the last thing to suspect of parting the cells.
  const candidates = [..."\t;,|"].sort(
    (a, b) => Number(a === mapping.split) - Number(b === mapping.split),
  );
  for (const delimiter of candidates) {
    const { head } = headOf(withSoundQuotes(start, delimiter).text, delimiter);
    const score = regularity(head, mapping.layout === "lists");
    if (score > best.score) best = { delimiter, score };
  }
  return best.delimiter ?? /[\t;,|]/.exec(start)?.[0];
}

function withDelimiter(written: string, reading: Reading): [text: string, delimiter: string] {
  // Excel's own way to name the separator.
  const [declaration, declared] = /^"?sep=([\t;,|])"?/i.exec(written) ?? [];
  if (declaration) return [written.slice(declaration.length), declared];
  const end = written.indexOf("\n", pieceLength) + 1 || 2 ** 20;
  const all = written.slice(0, Math.min(end, 2 ** 20));
  const start = all.replace(/^(#+|%)[ \t].*/gm, "").trim() || all;
  const lines = start.split(/\s*\n/, 20).map((line) => line.slice(0, 2000));
  const special = rewritten.find(({ line }) => lines.every((one) => !one || line.test(one)));
  if (special) {
    reading.note(special.note);
    return [written.replace(special.from, special.to), "\t"];
  }
  const delimiter = guessDelimiter(start, reading);
  if (delimiter) return [written, delimiter];
  return [written.replace(/[ \t]{2,}|\t/g, " ").replace(/^ | $/gm, ""), " "];
}

export function openGrid(written: string, reading: Reading): Grid {
  const isSheet = reading.survey.sheets.length > 0;
  const [parted, delimiter] = isSheet
    ? [visible(written), "\t"]
    : withDelimiter(visible(written), reading);
  const { text, stray } = withSoundQuotes(parted, delimiter);
  if (stray) reading.note(`A stray quote on line ${stray} was read as text.`);

  const { head, fault } = headOf(text, delimiter);
  if (fault) throw fault;
  if (head.length === 0) throw new ClassmatchError("it is empty");
  const cells = head.flatMap((row) => row.cells.slice(0, 200));
  // Where commas part the cells, one inside a number may still be either mark.
  const hasGroups = cells.some((cell) => /^[+-]?\d+,\d{3}$/.test(cell));
  const usual = delimiter === ";" || hasGroups ? undefined : ".";
  return { text, delimiter, head, decimal: isSheet ? "." : (decimalOf(cells) ?? usual) };
}
