// One sheet of an xlsx workbook as tab-separated text, a line for each row.
import { ClassmatchError, quote } from "../../error.js";
import { checkFileSize } from "../decode.js";
import { type Reading, some } from "../reading.js";
import { CellText, numberFormats, sharedStrings } from "./cells.js";
import { walk, withoutEntities } from "./xml.js";
import { damaged, type Part, partsOf } from "./zip.js";

const tooLarge = "the workbook unpacks to more";

function openWorkbook(bytes: Uint8Array) {
  const parts = partsOf(bytes);
  const book = parts.get("xl/workbook.xml");
  if (!book) {
    throw new ClassmatchError(
      "it is a zip archive but no xlsx workbook; unpack it, or save as .xlsx",
    );
  }
  let unpacked = 0;
  const admit = (part?: Part) => {
    unpacked += part?.size ?? 0;
    checkFileSize(unpacked, tooLarge);
    return part;
  };
  // Parts by the id of their relationship, and by its type.
  const related = new Map<string | undefined, Part | undefined>();
  walk(admit(parts.get("xl/_rels/workbook.xml.rels")), {
    open(_, attributes) {
      const { Id, Type = "", Target = "" } = attributes();
      const part = parts.get((Target[0] === "/" ? Target.slice(1) : `xl/${Target}`).toLowerCase());
      related.set(Id, part).set(Type.slice(Type.lastIndexOf("/")), part);
    },
  });
  const sheets: { name: string; hidden: boolean; part?: Part }[] = [];
  let from1904 = false;
  walk(admit(book), {
    open(tag, attributes) {
      const { name = "", state = "visible", date1904 = "", ...rest } = attributes();
      if (tag === "workbookPr") from1904 ||= /^(1|true)$/.test(date1904);
      if (tag !== "sheet") return;
      const id = Object.entries(rest).find(([key]) => key.endsWith(":id"))?.[1];
      sheets.push({
        name: withoutEntities(name),
        hidden: state !== "visible",
        part: related.get(id),
      });
    },
  });
  const [strings, styles] = ["/sharedStrings", "/styles"].map((type) => admit(related.get(type)));
  return { sheets, admit, strings, styles, from1904 };
}

/** "AB12" is in column 27, from 0. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) > 64; at++) {
    column = 26 * column + (reference.charCodeAt(at) & 31);
  }
  return column - 1;
}

function rowsOf(
  part: Part,
  strings: string[],
  formats: ReturnType<typeof numberFormats>,
  reading: Reading,
): string {
  const lines: string[] = [];
  const text = new CellText();
  let cells: string[] = [];
  let cell: Record<string, string | undefined> = {};
  let [column, size, isFormula, hasValue, hidden] = [-1, 0, false, false, 0];

  function shown(value: string): string | undefined {
    const { t: type = "n", s: style } = cell;
    // A program that writes formulas may not have worked them out.
    if (isFormula && (!hasValue || (!value && type === "n"))) return "#N/A";
    if (!value) return "";
    if (type === "s") return strings[Number(value)];
    if (type === "b") return value === "1" ? "TRUE" : "FALSE";
    if (type !== "n" || Number.isNaN(Number(value))) return value;
    return (
      formats[Number(style ?? 0)]?.(Number(value)) ??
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
        if (row.hidden === "1" || row.hidden === "true") hidden ||= number;
        [cells, column] = [[], -1];
      } else if (tag === "c") {
        cell = attributes();
        column = cell.r ? columnOf(cell.r) : column + 1;
        if (!(column >= cells.length && column < 2 ** 14)) throw damaged();
        isFormula = hasValue = false;
      } else if (tag === "f") isFormula = true;
      else if (tag === "v") hasValue = true;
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
      while (cells.length < column) cells.push("");
      cells.push(value.includes('"') ? `"${value.replaceAll('"', '""')}"` : value);
    },
  });
  if (hidden) reading.note(`Hidden rows, such as row ${hidden}, were read like the others.`);
  return lines.join("\n");
}

/** The sheet that was asked for, or else the first that is on show and has a table. */
export function sheetText(bytes: Uint8Array, reading: Reading): string {
  const { sheets, admit, strings, styles, from1904 } = openWorkbook(bytes);
  const { survey, mapping, progress } = reading;
  survey.sheets = sheets.map(({ name }) => name);
  const asked = mapping.sheet?.toLowerCase();
  const wanted = sheets.filter(({ name, hidden }) =>
    asked === undefined ? !hidden : name.toLowerCase() === asked,
  );
  if (asked !== undefined && wanted.length === 0) {
    const known = some(survey.sheets, 12);
    throw new ClassmatchError(`there is no sheet ${quote(mapping.sheet)}; choose from ${known}`);
  }
  const [shared, formats] = [sharedStrings(strings), numberFormats(styles, from1904)];
  for (const { name, part } of wanted) {
    if (!part) throw damaged();
    admit(part);
    survey.chosen.sheet = name;
    const text = rowsOf(part, shared, formats, reading);
    // A cover sheet has one column at most.
    if (!text.includes("\t") && name !== wanted.at(-1)?.name) continue;
    if (asked === undefined && wanted.length > 1) {
      reading.note(
        `Only the sheet ${quote(name)} was read. For another, set ${reading.name("sheet")}.`,
      );
    }
    reading.progress = (done) => progress(0.8 + 0.2 * done);
    return text;
  }
  return "";
}
