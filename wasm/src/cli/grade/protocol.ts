// What `classmatch grade` and the process that tests one file send to each other.
import type { Settings } from "../../core/bindings.js";
import type { StressPlanOptions } from "../../search/plans.js";
import type { AnyStress } from "../../search/requirement.js";

/** What is the same for every file. */
export interface TestOptions {
  settings: Settings;
  search: Pick<StressPlanOptions, "effort" | "requirements" | "stopEarly">;
  /** The seconds that a rule may take over one item. */
  timeout?: number;
}

export interface Request extends TestOptions {
  file: string;
  /** The process starts each of its messages with this, to set them apart from a rule's output. */
  marker: string;
}

/** What the stress test found, or why it did not finish. */
export type Outcome = { found: AnyStress } | { verdict: "error" | "timeout"; reason: string };

export type Reply = Outcome | { progress: number };

/** The file descriptor that carries the request and the replies, each as one line of JSON. */
export const channelDescriptor = 3;

/** The bytes of memory that the process for one file may use. */
export const memoryLimit = 2 ** 30;
