// One reading of one file: what was asked for, and what has been understood so far.
import type { Limits } from "../core/bindings.js";
import { ClassmatchError, quote } from "../error.js";
import { checkMapping, choices, type Mapping } from "./mapping.js";

export interface Host {
  /** What the user calls a choice: a flag, a control or an option. */
  name?(choice: keyof Mapping): string;
  /** From 0 to 1. */
  progress?(done: number): void;
}

/** It is filled in as the reading goes, so a file that is refused can still be shown and mapped. */
export interface Survey {
  format: string;
  /** The choices that this format leaves open. */
  open: (keyof Mapping)[];
  /** What was chosen, by the user or from the file. */
  chosen: Mapping;
  sheets: string[];
  /** A table's headings and first rows. */
  columns: string[];
  rows: string[][];
  /** What a condition can test, with a few of the values. */
  fields: [name: string, values: string[]][];
  /** The field that most likely says which rows are likes. */
  verdicts?: number;
  /** What the user should know before trusting the result. */
  notes: string[];
  /** True if the reading stopped for want of a choice, and not at a fault. */
  undecided: boolean;
}

export class Reading {
  readonly mapping: Mapping;
  readonly survey: Survey = {
    format: "",
    open: [],
    chosen: {},
    sheets: [],
    columns: [],
    rows: [],
    fields: [],
    notes: [],
    undecided: false,
  };
  readonly name: Required<Host>["name"];
  progress: Required<Host>["progress"];

  constructor(
    readonly limits: Limits,
    mapping: unknown = {},
    { name = (choice) => choice, progress = () => {} }: Host = {},
  ) {
    this.mapping = checkMapping(mapping, name);
    this.name = name;
    this.progress = progress;
  }

  /** Names the format, and refuses any choice that it would have to ignore. */
  recognise(format: string, open: (keyof Mapping)[]): void {
    Object.assign(this.survey, { format, open });
    for (const choice of choices) {
      if (this.mapping[choice] === undefined || open.includes(choice)) continue;
      throw new ClassmatchError(`${this.name(choice)} does not apply to this file (${format})`);
    }
  }

  note(sentence: string): void {
    this.survey.notes.push(sentence);
  }

  ask(question: string): never {
    this.survey.undecided = true;
    throw new ClassmatchError(question);
  }
}

/** The choices of every format that is a list of likes. */
export const commonChoices: (keyof Mapping)[] = ["where", "swap", "classes", "deal"];

/** The first few values, for a message. */
export function some(values: Iterable<string>, most = 6): string {
  const shown: string[] = [];
  for (const value of values) {
    if (shown.length === most) return `${shown.join(", ")}, …`;
    shown.push(quote(value));
  }
  return shown.join(", ");
}
