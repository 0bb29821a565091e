// The messages between the page and an isolated worker. We do not use Comlink here, because its
// messages can ask for objects on the other side.

/** The first message, which also carries the port for all later ones. */
export interface StartMessage {
  source: string;
}

export interface Call {
  id: number;
  name: string;
  values: unknown[];
  /** Whether the page wants what the rule prints during its first run in this call. */
  logged: boolean;
}

export interface Failure {
  message: string;
  line?: number;
  /** This is true if the scene was bad input, and the rule is not at fault. */
  refusal: boolean;
  outOfMemory?: boolean;
}

export type WorkerMessage =
  | { id: number; value?: unknown; error?: Failure }
  /** Says whether the rule's code is running. It is repeated as a heartbeat while items are placed. */
  | { inRule: boolean; instanceSize: number }
  | { progress: number }
  | { log: string };

export const logLimits = { lines: 100, length: 300 };
