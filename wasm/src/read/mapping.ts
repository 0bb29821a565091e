import * as v from "valibot";
import { ClassmatchError, checkKnown, quote } from "../common/error.js";

/**
 * How to read a file. What is left out is recognised from the file.
 * A column is given by its heading or its number from 1; "" means none.
 */
export interface Mapping {
  agentColumn?: string;
  /** One column or several, each of which may be a range `FIRST..LAST`. */
  itemColumn?: string | readonly string[];
  /** Columns to leave out, given like `itemColumn`. */
  ignoreColumn?: string | readonly string[];
  classColumn?: string;
  /** Items arrive in the order of this column. */
  timeColumn?: string;
  /** What counts as a like, such as `["Bid=yes", "score>=4"]`. */
  where?: readonly string[];
  /** Scores words as 1, 2, …, as in `"Bid=yes,maybe"`. Other values are no like. "" means no scores. */
  prefer?: string;
  /** The field whose numbers are the scores, where higher is better. */
  preferHigh?: string;
  /** The field whose numbers are the scores, where lower is better. */
  preferLow?: string;
  /** Whether the copies of an item must go to different agents. */
  distinct?: boolean;
  /** What parts the names in a cell that holds several. */
  split?: string;
  /** Reads the agents as items, and the items as agents. */
  swap?: boolean;
  /** A second table, of agents. `classColumn` and `capacityColumn` then name its columns. */
  classes?: Uint8Array | string;
  /** Deals the agents in turn into so many classes. */
  deal?: number;
  /** How many items every agent can take. */
  capacity?: number;
  /** How many items each agent can take. */
  capacityColumn?: string;
  /** How many times every item arrives. */
  count?: number;
  /** How many times each item arrives. */
  countColumn?: string;
  /** A second table, of items. `countColumn` and `timeColumn` may then name its columns. */
  items?: Uint8Array | string;
  /** A row is one like, an agent with a cell for each item, or an agent with a list of items. */
  layout?: "edges" | "matrix" | "lists";
  /** Whether a table has a row of headings. */
  header?: boolean;
  /** The name of a workbook's sheet. */
  sheet?: string;
}

export type Choice = keyof Mapping;

const text = v.string("text");
const flag = v.boolean("true or false");
const fromOne = "a whole number from 1";
const whole = v.pipe(v.number(fromOne), v.integer(fromOne), v.minValue(1, fromOne));
const columns = v.union([text, v.array(text)], "text or a list of columns");
const table = v.union([text, v.instance(Uint8Array)], "text or bytes");
const shapes: Record<Choice, v.GenericSchema> = {
  agentColumn: text,
  itemColumn: columns,
  ignoreColumn: columns,
  classColumn: text,
  timeColumn: text,
  where: v.array(text, "a list of conditions"),
  prefer: v.pipe(text, v.regex(/^$|^[^=<>]+=[^,]+(,[^,]+)*$/, "FIELD=best,next,…")),
  preferHigh: text,
  preferLow: text,
  distinct: flag,
  split: v.pipe(text, v.minValue("\0", "a separator")),
  swap: flag,
  classes: table,
  deal: whole,
  capacity: whole,
  capacityColumn: text,
  count: whole,
  countColumn: text,
  items: table,
  layout: v.picklist(["edges", "matrix", "lists"], "edges, matrix or lists"),
  header: flag,
  sheet: text,
};

export const choices = Object.keys(shapes) as Choice[];

export function checkMapping(given: unknown, name: (choice: Choice) => string): Mapping {
  if (typeof given !== "object" || given === null || Array.isArray(given)) {
    throw new ClassmatchError(`a mapping must be an object, not ${quote(given)}`);
  }
  for (const [key, value] of Object.entries(given) as [Choice, unknown][]) {
    checkKnown("option", key, choices);
    const [issue] = v.safeParse(v.optional(shapes[key]), value).issues ?? [];
    if (!issue) continue;
    throw new ClassmatchError(`${name(key)} must be ${issue.message}, not ${quote(issue.input)}`);
  }
  const mapping: Mapping = { ...given };
  // A list of one is that column, which may be "", and an empty list chooses nothing.
  const { itemColumn } = mapping;
  if (typeof itemColumn === "object" && itemColumn.length < 2) mapping.itemColumn = itemColumn[0];
  const rivals: Choice[][] = [
    ["prefer", "preferHigh"],
    ["prefer", "preferLow"],
    ["preferHigh", "preferLow"],
    ["classColumn", "deal"],
    ["capacity", "capacityColumn"],
    ["count", "countColumn"],
  ];
  // A table that gives capacities need not give classes.
  if (!mapping.capacityColumn) rivals.push(["classes", "deal"]);
  const clash = rivals.find((pair) => pair.every((choice) => mapping[choice]));
  if (clash) throw new ClassmatchError(`set only one of ${clash.map(name).join(" and ")}`);
  return mapping;
}
