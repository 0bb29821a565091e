// The options that say how to read a file, and their validation.
import * as v from "valibot";
import { ClassmatchError, checkKnown, quote } from "../common/error.js";

/**
 * How to read a file. What is left out is guessed from the file.
 * A column is given by its heading or its number from 1, and "" means none.
 */
export interface Mapping {
  /** The name of a workbook's sheet. */
  sheet?: string;
  /** What separates the cells of a row. */
  separator?: "tab" | ";" | "," | "|" | "::" | "space";
  /** The line on which the table starts. Anything above it is skipped. */
  firstLine?: number;
  /** Whether a table has headings. */
  header?: boolean;
  /** How many rows the headings take. */
  headerRows?: number;
  /** A row is one like, an agent with a cell for each item, or an agent with a list of items. */
  layout?: "edges" | "matrix" | "lists";
  /** One column, or several whose cells are joined, as in `"First name+Last name"`. */
  agentColumn?: string;
  /** One column or several, each of which may be a range `FIRST..LAST`. */
  itemColumn?: string | readonly string[];
  /** Columns to leave out, given like `itemColumn`. */
  ignoreColumn?: string | readonly string[];
  /** Names that are not items, such as "No preference". */
  ignoreItem?: string | readonly string[];
  /** The separator between the names in a cell that holds several. */
  split?: string;
  /** Which rows count when someone answered more than once. */
  keep?: "first" | "last" | "all";
  /** Reads the agents as items, and the items as agents. */
  swap?: boolean;
  /** What counts as a like, such as `["Bid=yes", "score>=4"]`. */
  where?: readonly string[];
  /** Scores words as 1, 2, …, as in `"Bid=yes,maybe"`. Other values are no like. "" means no scores. */
  prefer?: string;
  /** The field whose numbers are the scores, where higher is better. */
  preferHigh?: string;
  /** The field whose numbers are the scores, where lower is better. */
  preferLow?: string;
  /** A second table, of agents. `classColumn` and `capacityColumn` then name its columns. */
  classes?: Uint8Array | string;
  /** The sheet that holds the table of agents, in `classes` or else in the same workbook. */
  classesSheet?: string;
  /** The column of that table that names the agents. */
  classesKey?: string;
  classColumn?: string;
  /** Deals the agents in turn into so many classes. */
  deal?: number;
  /** How many items every agent can take. */
  capacity?: number;
  /** The column that says how many items each agent can take. */
  capacityColumn?: string;
  /** A second table, of items. `countColumn` and `timeColumn` may then name its columns. */
  items?: Uint8Array | string;
  /** The sheet that holds the table of items, in `items` or else in the same workbook. */
  itemsSheet?: string;
  /** The column of that table that names the items. */
  itemsKey?: string;
  /** Items arrive in the order of this column. */
  timeColumn?: string;
  /** How many copies every item has. */
  count?: number;
  /** The column that says how many copies each item has. */
  countColumn?: string;
  /** Whether the copies of an item must go to different agents. */
  distinct?: boolean;
}

export type Option = keyof Mapping;

const text = v.string("text");
const flag = v.boolean("true or false");
const wholeFrom = (least: number, message = `a whole number from ${least}`) =>
  v.pipe(v.number(message), v.integer(message), v.minValue(least, message));
const columns = v.union([text, v.array(text)], "text or a list of columns");
const table = v.union([text, v.instance(Uint8Array)], "text or bytes");
const schemas: Record<Option, v.GenericSchema> = {
  sheet: text,
  separator: v.picklist(["tab", ";", ",", "|", "::", "space"], 'tab, space, ",", ";", "|" or "::"'),
  firstLine: wholeFrom(1),
  header: flag,
  headerRows: wholeFrom(0),
  layout: v.picklist(["edges", "matrix", "lists"], "edges, matrix or lists"),
  agentColumn: text,
  itemColumn: columns,
  ignoreColumn: columns,
  ignoreItem: v.union([text, v.array(text)], "text or a list of names"),
  split: v.pipe(text, v.minValue("\0", "a separator")),
  keep: v.picklist(["first", "last", "all"], "first, last or all"),
  swap: flag,
  where: v.array(text, "a list of conditions"),
  prefer: v.pipe(text, v.regex(/^$|^[^=<>]+=[^,]+(,[^,]+)*$/, "FIELD=best,next,…")),
  preferHigh: text,
  preferLow: text,
  classes: table,
  classesSheet: text,
  classesKey: text,
  classColumn: text,
  deal: wholeFrom(1),
  capacity: wholeFrom(1),
  capacityColumn: text,
  items: table,
  itemsSheet: text,
  itemsKey: text,
  timeColumn: text,
  count: wholeFrom(1),
  countColumn: text,
  distinct: flag,
};

export const options = Object.keys(schemas) as Option[];

export function checkMapping(given: unknown, name: (option: Option) => string): Mapping {
  if (typeof given !== "object" || given === null || Array.isArray(given)) {
    throw new ClassmatchError(`a mapping must be an object, not ${quote(given)}`);
  }
  for (const [key, value] of Object.entries(given) as [Option, unknown][]) {
    checkKnown("option", key, options);
    const [issue] = v.safeParse(v.optional(schemas[key]), value).issues ?? [];
    if (!issue) continue;
    throw new ClassmatchError(`${name(key)} must be ${issue.message}, not ${quote(issue.input)}`);
  }
  const mapping: Mapping = { ...given };
  // A list of one is that column, which may be "", and an empty list chooses nothing.
  const { itemColumn } = mapping;
  if (typeof itemColumn === "object" && itemColumn.length < 2) mapping.itemColumn = itemColumn[0];
  const exclusive: Option[][] = [
    ["prefer", "preferHigh", "preferLow"],
    ["classColumn", "deal"],
    ["capacity", "capacityColumn"],
    ["count", "countColumn"],
  ];
  // A table that gives capacities need not give classes.
  if (!mapping.capacityColumn) exclusive.push(["classes", "deal"], ["classesSheet", "deal"]);
  for (const group of exclusive) {
    const clash = group.filter((option) => mapping[option]).map(name);
    if (clash.length > 1) throw new ClassmatchError(`set only one of ${clash.join(" and ")}`);
  }
  return mapping;
}
