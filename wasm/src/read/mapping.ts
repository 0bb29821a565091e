import * as v from "valibot";
import { ClassmatchError, checkKnown, quote } from "../error.js";

/**
 * How to read a file. What is left out is recognised from the file.
 * A column is given by its heading or its number from 1; "" means none.
 */
export interface Mapping {
  agentColumn?: string;
  itemColumn?: string;
  classColumn?: string;
  /** Items arrive in the order of this column. */
  timeColumn?: string;
  /** What counts as a like, such as `["Bid=yes", "score>=4"]`. */
  where?: readonly string[];
  /** Reads the agents as items, and the items as agents. */
  swap?: boolean;
  /** A second table, of agents and their classes. */
  classes?: Uint8Array | string;
  /** Deals the agents in turn into so many classes. */
  deal?: number;
  /** A table has a row for each like, or a row for each agent and a column for each item. */
  layout?: "edges" | "matrix";
  /** Whether a table has a row of headings. */
  header?: boolean;
  /** The name of a workbook's sheet. */
  sheet?: string;
}

const text = v.string("text");
const flag = v.boolean("true or false");
const whole = "a whole number from 1";
const shapes: Record<keyof Mapping, v.GenericSchema> = {
  agentColumn: text,
  itemColumn: text,
  classColumn: text,
  timeColumn: text,
  where: v.array(text, "a list of conditions"),
  swap: flag,
  classes: v.union([text, v.instance(Uint8Array)], "text or bytes"),
  deal: v.pipe(v.number(whole), v.integer(whole), v.minValue(1, whole)),
  layout: v.picklist(["edges", "matrix"], "edges or matrix"),
  header: flag,
  sheet: text,
};

export const choices = Object.keys(shapes) as (keyof Mapping)[];

export function checkMapping(mapping: unknown, name: (choice: keyof Mapping) => string): Mapping {
  if (typeof mapping !== "object" || mapping === null || Array.isArray(mapping)) {
    throw new ClassmatchError(`a mapping must be an object, not ${quote(mapping)}`);
  }
  for (const [key, value] of Object.entries(mapping) as [keyof Mapping, unknown][]) {
    checkKnown("option", key, choices);
    const [issue] = v.safeParse(v.optional(shapes[key]), value).issues ?? [];
    if (!issue) continue;
    throw new ClassmatchError(`${name(key)} must be ${issue.message}, not ${quote(issue.input)}`);
  }
  const { classes, deal, classColumn } = mapping as Mapping;
  if ([classes, deal, classColumn || undefined].filter((way) => way !== undefined).length > 1) {
    throw new ClassmatchError(
      `set only one of ${name("classColumn")}, ${name("classes")} and ${name("deal")}`,
    );
  }
  return mapping;
}
