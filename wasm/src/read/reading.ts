// One reading of one file: what was asked for, and what has been understood so far.

import { ClassmatchError, quote } from "../common/error.js";
import type { Limits } from "../core/bindings.js";
import { type Choice, checkMapping, choices, type Mapping } from "./mapping.js";

export interface Host {
  /** What the user calls a choice: a flag, a control or an option. */
  name?(choice: Choice): string;
  /** From 0 to 1. */
  progress?(done: number): void;
  /** Whether copies are distinct where the mapping does not say. Instance JSON says so itself. */
  distinct?: boolean;
}

/** It is filled in as the reading goes, so a file that is refused can still be shown and mapped. */
export interface Survey {
  format: string;
  /** The choices that this format leaves open. */
  open: Choice[];
  /** What was chosen, by the user or from the file. */
  chosen: Omit<Mapping, "itemColumn"> & { itemColumn?: string };
  sheets: string[];
  /** A table's headings and first rows. */
  columns: string[];
  rows: string[][];
  /** The numbers of the columns that are a matrix's items, or that list items. */
  itemColumns: number[];
  /** The headings of the second tables. */
  sideColumns: { classes?: string[]; items?: string[] };
  /** What a condition can test, with a few of the values. */
  fields: [name: string, values: string[]][];
  /** The field that most likely says which rows are likes. */
  verdicts?: number;
  /** What the user should know before trusting the result. */
  notes: string[];
  /** How the file was read, once it has been. */
  account: string[];
  /** True if the reading stopped for want of a choice, and not at a fault. */
  undecided: boolean;
}

/** Where each part of the instance came from, in words that the account is put together from. */
export type Origins = Partial<
  Record<"agent" | "item" | "class" | "capacity" | "time" | "count" | "like", string>
>;

export class Reading {
  readonly mapping: Mapping;
  readonly survey: Survey = {
    format: "",
    open: [],
    chosen: {},
    sheets: [],
    columns: [],
    rows: [],
    itemColumns: [],
    sideColumns: {},
    fields: [],
    notes: [],
    account: [],
    undecided: false,
  };
  readonly origins: Origins = {};
  readonly leftOut: string[] = [];
  /** The notes that may be the true cause if the file is refused. */
  readonly doubts: string[] = [];
  readonly distinctByDefault: boolean;
  readonly name: Required<Host>["name"];
  progress: Required<Host>["progress"];

  constructor(
    readonly limits: Limits,
    mapping: unknown = {},
    { name = (choice) => choice, progress = () => {}, distinct = false }: Host = {},
  ) {
    this.mapping = checkMapping(mapping, name);
    this.name = name;
    this.distinctByDefault = distinct;
    this.progress = progress;
  }

  /** Names the format, and refuses any choice that it would have to ignore. */
  recognise(format: string, open: Choice[]): void {
    Object.assign(this.survey, { format, open });
    const { classes, items } = this.mapping;
    const allowed = [
      ...open,
      ...(classes === undefined ? [] : ["classColumn", "capacityColumn"]),
      ...(items === undefined ? [] : ["timeColumn", "countColumn"]),
    ];
    for (const choice of choices) {
      if (this.mapping[choice] === undefined || allowed.includes(choice)) continue;
      throw new ClassmatchError(`${this.name(choice)} does not apply to this file (${format})`);
    }
  }

  /** Makes the ranks the scores, unless the user has said where the scores come from. */
  scoreByRank(): void {
    const { prefer, preferHigh, preferLow } = this.mapping;
    if ((prefer ?? preferHigh ?? preferLow) === undefined) this.mapping.preferLow = "rank";
  }

  note(sentence: string): void {
    if (!this.survey.notes.includes(sentence)) this.survey.notes.push(sentence);
  }

  doubt(sentence: string): void {
    this.note(sentence);
    if (!this.doubts.includes(sentence)) this.doubts.push(sentence);
  }

  ask(question: string): never {
    this.survey.undecided = true;
    throw new ClassmatchError(question);
  }
}

/** The choices of every format that is a list of likes. */
export const commonChoices: Choice[] = [
  "where",
  "prefer",
  "preferHigh",
  "preferLow",
  "distinct",
  "swap",
  "classes",
  "deal",
  "capacity",
  "count",
  "items",
];

export const counted = (number: number, one: string, many = `${one}s`) =>
  `${number.toLocaleString("en-US")} ${number === 1 ? one : many}`;

/** Rows of one kind, for a note that says how many there were and where the first is. */
export class Tally {
  rows = 0;
  first = 0;

  add(line: number): void {
    this.rows++;
    this.first ||= line;
  }

  /** "line 3", or "line 3 and 20 more". */
  toString(): string {
    return `line ${this.first}${this.rows > 1 ? ` and ${counted(this.rows - 1, "more", "more")}` : ""}`;
  }
}

/** The first few values, for a message. */
export function some(values: Iterable<string>, most = 6): string {
  const shown: string[] = [];
  for (const value of values) {
    if (shown.length === most) return `${shown.join(", ")}, …`;
    shown.push(quote(value));
  }
  return shown.join(", ");
}
