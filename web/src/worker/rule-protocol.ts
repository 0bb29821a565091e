// What the page and an isolated worker tell each other. It is not Comlink, whose messages can ask
// for objects of the other side.

/** The first message, which carries the port for all others. */
export interface Opening {
  source: string;
}

export interface Call {
  id: number;
  name: string;
  values: unknown[];
}

export interface Failure {
  message: string;
  line?: number;
  /** The engine refused the scene, and the rule is not to blame. */
  refusal: boolean;
}

export type Word =
  | { id: number; value?: unknown; error?: Failure }
  /** Whether the rule's code has the thread. Said again every so often while items are placed. */
  | { inRule: boolean; bulk: number }
  | { log: string };

/** The call whose printing is shown. It runs the first trial of the scene's own result. */
export const logged = "exact";
export const logLimits = { lines: 100, length: 300 };
