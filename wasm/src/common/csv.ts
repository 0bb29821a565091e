import Papa from "papaparse";

type Cell = string | number | undefined;

/** Writes rows as CSV. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
export function csvLines(rows: readonly (readonly Cell[])[], delimiter = ","): string {
  if (rows.length === 0) return "";
  return `${Papa.unparse(rows as Cell[][], { delimiter, newline: "\n", escapeFormulae: /^\s*[=+\-@]|^[\t\r]/ })}\n`;
}
