// Finds the parts of an xlsx workbook, and the sheet to read.
import { ClassmatchError, quote } from "../../common/error.js";
import { checkFileSize } from "../decode.js";
import { quoteFew, type Reading } from "../reading.js";
import { numberFormats, sharedStrings } from "./cells.js";
import { readSheet, tooLarge } from "./sheet.js";
import { isTrue, walk, withoutEntities } from "./xml.js";
import { damaged, type Part, partsOf } from "./zip.js";

/** Gives the path of a part from the relative address by which `source` refers to it. */
function resolve(target: string, source: string): string {
  try {
    return decodeURIComponent(new URL(target, `file:///${source}`).pathname.slice(1)).toLowerCase();
  } catch {
    return "";
  }
}

function openWorkbook(bytes: Uint8Array) {
  const parts = new Map([...partsOf(bytes)].map(([path, part]) => [resolve(path, ""), part]));
  let unpacked = 0;
  const admit = (path = ""): Part | undefined => {
    unpacked += parts.get(path)?.size ?? 0;
    checkFileSize(unpacked, tooLarge);
    return path ? parts.get(path) : undefined;
  };
  /** The paths that a part refers to, by the id of their relationship and by its type. */
  const relationsOf = (source: string) => {
    const paths = new Map<string | undefined, string>();
    walk(admit(source.replace(/[^/]*$/, "_rels/$&.rels")), {
      open(_, attributes) {
        const { Id, Type = "", Target = "" } = attributes();
        const path = resolve(withoutEntities(Target), source);
        paths.set(Id, path).set(Type.slice(Type.lastIndexOf("/")), path);
      },
    });
    return paths;
  };
  const path = relationsOf("").get("/officeDocument") ?? "xl/workbook.xml";
  const sheets: { name: string; hidden: boolean; path?: string }[] = [];
  const related = relationsOf(path);
  let [from1904, uncalculated] = [false, false];
  walk(path.endsWith(".bin") ? undefined : admit(path), {
    open(tag, attributes) {
      const { name = "", state = "visible", ...rest } = attributes();
      if (tag === "workbookPr") from1904 ||= isTrue(rest.date1904);
      if (tag === "calcPr") uncalculated = isTrue(rest.fullCalcOnLoad);
      if (tag !== "sheet") return;
      const id = Object.entries(rest).find(([key]) => key.endsWith(":id"))?.[1];
      sheets.push({
        name: withoutEntities(name),
        hidden: state !== "visible",
        path: related.get(id),
      });
    },
  });
  if (sheets.length === 0) {
    throw new ClassmatchError(
      "it is a zip archive but no xlsx workbook; unpack it, or save as .xlsx",
    );
  }
  const [strings, styles] = ["/sharedStrings", "/styles"].map((type) => admit(related.get(type)));
  const book = {
    strings: sharedStrings(strings),
    formats: numberFormats(styles, from1904),
    uncalculated,
  };
  return { sheets, admit, book };
}

/** The sheet that was asked for, or else the first that is visible and has a table. */
export function sheetText(bytes: Uint8Array, reading: Reading): string {
  const { sheets, admit, book } = openWorkbook(bytes);
  const { info, mapping, progress } = reading;
  info.sheets = sheets.map(({ name }) => name);
  const asked = mapping.sheet?.toLowerCase();
  const seconds = (["classes", "items"] as const).map(
    (table) => mapping[table] ?? mapping[`${table}Sheet`]?.toLowerCase(),
  );
  const wanted = sheets.filter(({ name, hidden }) =>
    asked === undefined
      ? !hidden && !seconds.includes(name.toLowerCase())
      : name.toLowerCase() === asked,
  );
  if (asked !== undefined && wanted.length === 0) {
    const known = quoteFew(info.sheets, 12);
    throw new ClassmatchError(`there is no sheet ${quote(mapping.sheet)}; choose from ${known}`);
  }
  let narrow: string | undefined;
  for (const { name, path } of wanted) {
    const part = admit(path);
    if (!part) throw damaged();
    reading.propose({ sheet: name });
    const { text, width, addNotes } = readSheet(part, book, reading);
    // A cover sheet has one column at most.
    if (width === 1) narrow ??= name;
    if (width < 2) continue;
    addNotes();
    if (asked === undefined && wanted.length > 1) {
      reading.warn(
        `Only the sheet ${quote(name)} was read. For another, set ${reading.name("sheet")}.`,
      );
    }
    reading.progress = (done) => progress(0.8 + 0.2 * done);
    return text;
  }
  if (narrow === undefined) return "";
  throw new ClassmatchError(
    `the sheet ${quote(narrow)} has only one column; if each cell holds a whole row, split it with Text to Columns`,
  );
}
