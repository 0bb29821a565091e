// What the command and its threads send to each other.
import type { Input } from "../engine/engine.js";

export interface RuleFile {
  path: string;
  source: string;
}

/** What all steps of one command work on. Each thread gets a copy when it starts. */
export interface ThreadInput {
  input?: Input;
  rule?: RuleFile;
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
