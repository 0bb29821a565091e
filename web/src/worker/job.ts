// What the page asks of a worker.
import type { LoadedInstance, Settings, Source } from "../../../wasm/src/page.js";

export interface Job extends Settings {
  /** Data that this page packed has its `size`, and may then exceed the limit on links. */
  source: Source & { size?: number };
  /** The user's rule, packed, if the job runs it. Its worker puts the function in place of the id. */
  rule?: string;
}

/** Opens the job's instance, which stays valid until the worker opens another. */
export type Open = (job: Job) => Promise<LoadedInstance>;

/** The browser or the site does not let the page compute at all, whatever the scene is. */
export const startError = (message: string) =>
  Object.assign(new Error(message), { name: "StartError" });

/** An error loses its class on its way from a worker, but keeps its name. */
export const isStartError = (error: unknown) => (error as Error)?.name === "StartError";
