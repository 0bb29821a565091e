// Translates between the columns of a table and the way that a mapping refers to them.
import { ClassmatchError, quote } from "../../common/error.js";
import { quoteFew, type Reading } from "../reading.js";
import { indicesOf, plain } from "../vocabulary.js";
import type { Table } from "./table.js";

/** What a column can say about an agent, or about an item. */
export const attributesOf = { agent: ["class", "capacity"], item: ["time", "count"] } as const;
export const attributes = [...attributesOf.agent, ...attributesOf.item];
export type Attribute = (typeof attributes)[number];
export type AttributeColumns = Partial<Record<Attribute, number>>;

/** The columns that a mapping names. */
export interface Columns {
  /** The cells of these columns, joined, are the name of a row. Without any, rows are numbered. */
  names: number[];
  /** Their cells name the items or, in a matrix, their headings do. */
  items: number[];
  attributes: AttributeColumns;
  ignored: number[];
}

/** The columns with this heading: as it is written, or else in any case. */
export function headed(columns: string[], name: string): number[] {
  const written = name.trim().normalize();
  const exact = indicesOf(columns, (heading) => heading === written);
  if (exact.length > 0 || !plain(name)) return exact;
  return indicesOf(columns, (heading) => plain(heading) === plain(written));
}

/** A heading comes before a number, but "column 3" is always the third. */
export function findColumn(columns: string[], name: string, reading: Reading): number {
  const [, word, digits] = /^(column )?([1-9]\d*)$/.exec(name) ?? [];
  const numbered = Number(digits) <= columns.length ? Number(digits) - 1 : undefined;
  if (word && numbered !== undefined && !columns.includes(name)) return numbered;
  const found = headed(columns, name);
  if (found.length > 1 && !word) {
    throw new ClassmatchError(`several columns are headed ${quote(name)}; give one's number`);
  }
  const column = found[0] ?? numbered;
  if (column === undefined) {
    const known = quoteFew(columns, 12);
    throw new ClassmatchError(`there is no column ${quote(name)}; choose from ${known}`);
  }
  if (!word && column !== (numbered ?? column)) {
    reading.warn(
      `${quote(name)} is the heading of column ${column + 1}, and was taken as that. For the column with that number, write "column ${name}".`,
    );
  }
  return column;
}

/** The name is a column, or several joined by "+". */
export function findJoined({ columns, reading }: Table, name = ""): number[] {
  const parts = columns.includes(name) ? [name] : name.split("+");
  return parts.filter(Boolean).map((part) => findColumn(columns, part.trim(), reading));
}

/** Each name is a column or a range FIRST..LAST. A range passes over the columns in `taken`. */
function findColumns(table: Table, names: string | readonly string[] = [], taken: number[]) {
  const { columns, reading } = table;
  const exists = (name: string) => /^(column )?\d+$/.test(name) || headed(columns, name).length > 0;
  const found = [names].flat().flatMap((name) => {
    // R writes dots for the spaces and brackets of a heading, so any two dots may be the range's.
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

/** Looks up the columns of the reading's mapping, but for the attributes that are `elsewhere`. */
export function resolveColumns(table: Table, elsewhere: Attribute[]): Columns {
  const { columns, reading } = table;
  const { mapping } = reading;
  const names = findJoined(table, mapping.agentColumn);
  const found: AttributeColumns = {};
  for (const role of attributes) {
    const name = mapping[`${role}Column`];
    if (name && !elsewhere.includes(role)) found[role] = findColumn(columns, name, reading);
  }
  // The order of arrival may come from a column that has another role too.
  const { time, ...exclusive } = found;
  const taken = [...names, ...Object.values(exclusive)];
  const ignored = new Set(findColumns(table, mapping.ignoreColumn, taken));
  const chosen = findColumns(table, mapping.itemColumn, taken.concat(time ?? []));
  const items = chosen.filter((at) => !ignored.has(at));
  const twice = taken.find(
    (at, place) => taken.indexOf(at) < place || ignored.has(at) || items.includes(at),
  );
  if (twice !== undefined) reading.ask(`${table.describe([twice])} is chosen twice`);
  if (chosen.length > 0 && items.length === 0) reading.ask("every column of items is also ignored");
  return { names, items, attributes: found, ignored: [...ignored] };
}

/** The way to name a column in a mapping: its heading, unless that could mean something else. */
export function referTo({ columns }: Table, at?: number): string {
  if (at === undefined) return "";
  const name = columns[at];
  const isShared = columns.indexOf(name) !== columns.lastIndexOf(name);
  return isShared || /^\d+$|\+|\.\.|^\.|\.$|.{200}/.test(name) ? `column ${at + 1}` : name;
}

/** Names several columns, with a range for each run of three or more. */
export function referToAll(table: Table, columns: number[]): string[] {
  const starts = indicesOf([...columns.keys()], (at) => columns[at] !== columns[at - 1] + 1);
  return starts.flatMap((start, run) => {
    const end = starts[run + 1] ?? columns.length;
    const ends = [...new Set([start, end - 1])].map((at) => referTo(table, columns[at]));
    return end - start > 2 ? [ends.join("..")] : ends;
  });
}
