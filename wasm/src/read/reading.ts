// The state of one reading of one file: what was asked for, and what has been understood so far.

import { ClassmatchError, quote } from "../common/error.js";
import { counted } from "../common/format.js";
import type { Limits } from "../core/bindings.js";
import { checkMapping, type Mapping, type Option, options } from "./mapping.js";

export type Side = "agent" | "item";
export type Role = Side | "class" | "capacity" | "time" | "count";

/** What differs between the command, the page and a program. */
export interface Caller {
  /** What the user calls an option: a flag, the label of a control, or the option's own name. */
  name?(option: Option): string;
  /** It is called with a share from 0 to 1. */
  progress?(done: number): void;
  /** Whether copies are distinct where the mapping does not say. Instance JSON says so itself. */
  distinct?: boolean;
  /** The names of the files that hold the second tables. */
  fileNames?: { classes?: string; items?: string };
}

/** It is filled in as the reading goes, so that a refused file can still be shown and mapped. */
export class FileInfo {
  format = "";
  /** The options that apply to this format. */
  options: Option[] = [];
  /** The values that were guessed or settled. With the user's own, they leave nothing to guess. */
  proposed: Omit<Mapping, "classes" | "items"> = {};
  sheets: string[] = [];
  /** A table's headings and first rows, and the role of each column before any swap. */
  columns: string[] = [];
  rows: string[][] = [];
  roles: (Role | undefined)[] = [];
  /** The headings of the second tables. */
  secondColumns: { classes?: string[]; items?: string[] } = {};
  /** What a condition can test, with a few of the values. */
  fields: [name: string, values: string[]][] = [];
  /** What the user should know before trusting the result. */
  notes: string[] = [];
  /** For some of the notes, the options that follow their advice. */
  fixes = new Map<string, Omit<Mapping, "classes" | "items">>();
  /** Two lines that say how the file was read, and the number of likes, once it has been read. */
  summary: string[] = [];
  likes = 0;
  /** Whether the reading stopped because the user has to choose, and not at a fault. */
  needsChoice = false;
  /** The file of the second table in which the reading stopped, if it did. */
  faultyFile?: string;
}

export class Reading {
  /** What the user asked for. */
  readonly given: Mapping;
  /** What the user asked for, with what has been proposed so far. */
  readonly mapping: Mapping;
  readonly info = new FileInfo();
  /** Where each part of the instance came from, and what was left out, for the summary. */
  readonly origins: Partial<Record<Role | "like", string>> = {};
  readonly leftOut: string[] = [];
  /** The first note that may name the true cause if the file is refused. */
  likelyCause?: string;
  readonly name: Required<Caller>["name"];
  progress: Required<Caller>["progress"];

  constructor(
    readonly limits: Limits,
    mapping: unknown = {},
    readonly caller: Caller = {},
  ) {
    this.name = caller.name ?? ((option) => option);
    this.progress = caller.progress ?? (() => {});
    this.given = checkMapping(mapping, this.name);
    this.mapping = { ...this.given };
  }

  /** Names the format, and refuses any option that it would have to ignore. */
  recognise(format: string, applicable: Option[]): void {
    const { classes, classesSheet, items, itemsSheet } = this.given;
    const allowed = new Set(applicable);
    if (classes ?? classesSheet) allowed.add("classColumn").add("capacityColumn").add("classesKey");
    if (items ?? itemsSheet) allowed.add("timeColumn").add("countColumn").add("itemsKey");
    Object.assign(this.info, { format, options: [...allowed] });
    const stray = options.find((name) => this.given[name] !== undefined && !allowed.has(name));
    if (!stray) return;
    throw new ClassmatchError(`${this.name(stray)} does not apply to this file (${format})`);
  }

  /** Every guess goes through here, which is why all of them can be printed as flags. */
  propose(values: FileInfo["proposed"]): void {
    Object.assign(this.info.proposed, values);
    Object.assign(this.mapping, values);
  }

  /** Makes the ranks the scores, unless the user has said where the scores come from. */
  proposeRanks(): void {
    const { prefer, preferHigh, preferLow } = this.given;
    if ((prefer ?? preferHigh ?? preferLow) === undefined) this.propose({ preferLow: "rank" });
  }

  note(sentence: string, fix?: FileInfo["proposed"]): void {
    if (!this.info.notes.includes(sentence)) this.info.notes.push(sentence);
    if (fix) this.info.fixes.set(sentence, fix);
  }

  /** Adds a note that is also repeated in the error if the file is then refused. */
  warn(sentence: string): void {
    this.note(sentence);
    this.likelyCause ??= sentence;
  }

  /** Stops the reading, because the user has to choose. */
  ask(question: string): never {
    this.info.needsChoice = true;
    throw new ClassmatchError(question);
  }
}

/** The options of every format but instance JSON. The others are about a table's own columns. */
export const commonOptions = options.filter(
  (option) => !/Column$|Key$|^(sheet|separator|firstLine|header.*|layout|split|keep)$/.test(option),
);

/** Counts rows of one kind, for a note that says how many there were and where the first is. */
export class RowCount {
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

/** Quotes the first few values, for a message. */
export function quoteFew(values: Iterable<string>, most = 6): string {
  const shown: string[] = [];
  for (const value of values) {
    if (shown.length === most) return `${shown.join(", ")}, …`;
    shown.push(quote(value));
  }
  return shown.join(", ");
}
