// What a thread and the command say to each other.
import type { Input } from "../engine/engine.js";

export interface RuleFile {
  path: string;
  source: string;
}

/** What every job of one command works on. */
export interface Brief {
  input?: Input;
  rule?: RuleFile;
}

export type Message = { told: unknown } | { result: unknown } | { refusal: string };

/** Places in memory that both share, since a busy thread answers no message. */
export const slots = {
  /** Runs of the rule that have begun and not ended. */
  running: 0,
  /** Changes whenever the rule is called. */
  beats: 1,
  arrival: 2,
  /** 1 until the command has dealt with what the thread told it. */
  waiting: 3,
};

export const sharedWords = (count: number) => new Int32Array(new SharedArrayBuffer(4 * count));
