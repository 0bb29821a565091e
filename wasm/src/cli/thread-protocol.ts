// What the command and its threads send to each other.
import type { Input } from "../engine/engine.js";

export interface RuleFile {
  /** Messages about the rule start with this. `grade` leaves it out, since it has a column for it. */
  path?: string;
  source: string;
}

export const aboutRule = (rule: RuleFile | undefined, message: string) =>
  rule?.path === undefined ? message : `${rule.path}: ${message}`;

/** What all steps of one command work on. Each thread gets a copy when it starts. */
export interface ThreadInput {
  input?: Input;
  rule?: RuleFile;
  /** Whether to drop what the rule prints. Otherwise it goes to standard error. */
  quiet?: boolean;
}

export type ThreadMessage =
  { output: string } | { progress: number } | { result: unknown } | { error: string };

/** Positions in the memory that a thread shares with the command, since a busy thread reads no message. */
export const slots = {
  /** The number of runs of the rule that have begun and not ended. */
  running: 0,
  /** This changes whenever the rule is called. */
  heartbeats: 1,
  arrival: 2,
  /** This is 1 until the command has written the output that the thread sent. */
  writing: 3,
};
