// What the page asks of a worker.
import type { LoadedInstance, Settings, Source } from "../../../wasm/src/page.js";

export interface Job extends Settings {
  /** `size` is known of data that was packed here, which the limit on links does not bind. */
  source: Source & { size?: number };
  /** The user's rule, packed, if the job runs it. Its worker puts the function in place of the id. */
  rule?: string;
}

/** The job's instance, valid until the worker opens another. */
export type Open = (job: Job) => Promise<LoadedInstance>;
