// Finds columns by their headings.
import { ClassmatchError, quote } from "../../common/error.js";
import { type Reading, some } from "../reading.js";

export const roles = ["agent", "item", "class", "time", "capacity", "count"] as const;
export type Role = (typeof roles)[number];
export type Side = "agent" | "item";
/** The column that has each role. */
export type Roles = Partial<Record<Role, number>>;

const usual: Record<Role, RegExp> = {
  agent:
    /^(agent|applicant|bidder|driver|participant|person|reviewer|student|user|voter|worker|source|from)$/,
  item: /^(item|course|job|movie|paper|product|project|request|ride|submission|task|target|to)$/,
  class: /^((agent)?(class|classe|group)|department|district|region|team)$/,
  time: /^(arrival(time|order)?|arrived(at)?|date|datetime|time|timestamp)$/,
  // These could describe either side, so they are looked for only in a second table.
  capacity: /^(quota|load|limit|max.*)$/,
  count: /^(capacity|place|seat|slot|spot|copie|quota|quantity|size|max.*)$/,
};

/** Without case, spaces and punctuation. */
export const plain = (heading: string) => heading.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

const matching = (columns: string[], test: (heading: string) => boolean) =>
  columns.flatMap((heading, column) => (test(heading) ? [column] : []));

/** The columns whose heading is usual for the role. Its own name comes before any synonym. */
export function recognised(columns: string[], role: Role): number[] {
  const stems = columns.map((heading) => plain(heading).replace(/(id|name|s)$/, ""));
  const exact = matching(columns, (heading) => plain(heading) === role);
  if (exact.length > 0) return exact;
  const own = matching(stems, (stem) => stem === role);
  return own.length > 0 ? own : matching(stems, (stem) => usual[role].test(stem));
}

export const namesSide = (headings: string[], side: Side) => recognised(headings, side).length > 0;

/** The columns with this heading: as it is written, or else in any case. */
export function headed(columns: string[], name: string): number[] {
  const exact = matching(columns, (heading) => heading === name.trim().normalize());
  if (exact.length > 0 || !plain(name)) return exact;
  return matching(columns, (heading) => plain(heading) === plain(name.normalize()));
}

/** A heading comes before a number, but "column 3" is always the third. */
export function findColumn(columns: string[], name: string, reading: Reading): number {
  const [, word, digits] = /^(column )?([1-9]\d*)$/.exec(name) ?? [];
  const numbered = Number(digits) <= columns.length ? Number(digits) - 1 : undefined;
  const found = headed(columns, name);
  if (found.length > 1 && !word) {
    throw new ClassmatchError(`several columns are headed ${quote(name)}; give one's number`);
  }
  const column = (word && !columns.includes(name) ? numbered : undefined) ?? found[0] ?? numbered;
  if (column === undefined) {
    throw new ClassmatchError(
      `there is no column ${quote(name)}; choose from ${some(columns, 12)}`,
    );
  }
  if (!word && column !== (numbered ?? column)) {
    reading.doubt(
      `${quote(name)} is the heading of column ${column + 1}, and was taken as that. For the column with that number, write "column ${name}".`,
    );
  }
  return column;
}

/** Each name is a column or a range FIRST..LAST. A range passes over the columns in `taken`. */
export function findColumns(
  columns: string[],
  names: string | readonly string[] = [],
  reading: Reading,
  taken: number[] = [],
): number[] {
  const exists = (name: string) => /^(column )?\d+$/.test(name) || headed(columns, name).length > 0;
  const found = [names].flat().flatMap((name) => {
    // R writes dots for the spaces and brackets of a heading, so any pair may be the one.
    const pairs = [...name.slice(0, 500).matchAll(/\.(?=\.)/g)].map(({ index }) =>
      [name.slice(0, index), name.slice(index + 2)].map((end) => end.trim()),
    );
    const ends = pairs.find((pair) => pair.every(exists)) ?? (exists(name) ? undefined : pairs[0]);
    if (!ends || columns.includes(name)) return name ? [findColumn(columns, name, reading)] : [];
    const [first, last] = ends.map((end) => findColumn(columns, end, reading));
    if (first > last) throw new ClassmatchError(`the range ${quote(name)} runs backwards`);
    return [...columns.keys()].slice(first, last + 1).filter((at) => !taken.includes(at));
  });
  return [...new Set(found)];
}

/** `column "Bid"`, or `column 3` if it has no heading. */
export const columnName = (columns: string[], at: number) =>
  columns[at] === `column ${at + 1}` ? columns[at] : `column ${quote(columns[at])}`;

export const isSheetError = (cell: string) =>
  cell[0] === "#" && /^#(N\/A|NAME\?|(REF|VALUE|NUM|NULL|DIV\/0)!)$/.test(cell);

/** A cell that must hold a name. */
export function nameIn(cell: string, role: Role): string {
  if (!cell) throw new ClassmatchError(`the ${role} is missing`);
  if (isSheetError(cell)) throw new ClassmatchError(`the ${role} is the spreadsheet error ${cell}`);
  return cell;
}
