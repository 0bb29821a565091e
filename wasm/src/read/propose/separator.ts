// Guesses what separates the cells. Papa Parse's own guess is misled by titles and decimal commas.
import { ClassmatchError } from "../../common/error.js";
import { visible } from "../decode.js";
import type { Mapping } from "../mapping.js";
import type { Reading } from "../reading.js";
import { DelimitedText, median, pieceLength } from "../table/delimited.js";

type Separator = Required<Mapping>["separator"];

/** The separator that gives the most rows the same number of cells, if that is two or more. */
function guessSeparator(text: string, reading: Reading): Separator {
  const { split, layout } = reading.given;
  const end = text.indexOf("\n", pieceLength) + 1 || 2 ** 20;
  const all = text.slice(0, Math.min(end, 2 ** 20));
  const start = all.replace(/^(#+|%)[ \t].*/gm, "").trim() || all;
  const lines = start.split(/\s*\n/, 20).map((line) => line.slice(0, 2000));
  if (lines.every((line) => /^\S+ \S+ \{[^\t]*\}\s*$/.test(line))) return "space";
  if (lines.every((line) => /^[^\t]+?::[^\t]+$/.test(line))) {
    reading.note('The cells were taken to be separated by "::".');
    return "::";
  }
  const candidates: Separator[] = ["tab", ";", ",", "|"];
  // On a tie, the separator between the names in a cell comes last.
  candidates.sort((a, b) => Number(a === split) - Number(b === split));
  const scores = candidates.map((separator) => {
    const { head } = new DelimitedText(start, separator);
    const widths = head.map(({ cells }) => cells.length).filter((width) => width > 1);
    const usual = median(widths);
    return widths.filter((width) => layout === "lists" || width === usual).length;
  });
  if (scores.some(Boolean)) return candidates[scores.indexOf(Math.max(...scores))];
  return (/[\t;,|]/.exec(start)?.[0].replace("\t", "tab") ?? "space") as Separator;
}

export function splitIntoCells(written: string, reading: Reading): DelimitedText {
  // Excel lets the first line name the separator.
  const [declaration = "", declared] = /^"?sep=([\t;,|])"?/i.exec(written) ?? [];
  const text = visible(written.slice(declaration.length));
  if (reading.info.sheets.length === 0) {
    const stated = reading.given.separator ?? (declared?.replace("\t", "tab") as Separator);
    reading.propose({ separator: stated ?? guessSeparator(text, reading) });
  }
  const cells = new DelimitedText(text, reading.mapping.separator ?? "tab");
  if (cells.fault) throw cells.fault;
  if (cells.head.length === 0) throw new ClassmatchError("it is empty");
  if (cells.strayQuote) reading.note(`A stray quote on line ${cells.strayQuote} was read as text.`);
  return cells;
}
