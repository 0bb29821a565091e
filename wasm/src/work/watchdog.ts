// Notices a thread that is stuck in a user's rule. The command and the page both use it.

/** What the watchdog needs to know about a thread at one moment. */
export interface Activity {
  /** A count that changes whenever the thread shows that it is still making progress. */
  heartbeats: number;
  /** How long the count may stay the same. This is infinite while no rule is running. */
  allowedSeconds: number;
}

const checksPerSecond = 10;

/** Calls `onStuck` once if the heartbeats stop for too long. Returns a function that ends the watch. */
export function watchForStuckRule(read: () => Activity, onStuck: () => void): () => void {
  let last: number | undefined;
  // We count checks and read no clock, because a clock runs on while the process is suspended
  // (by Ctrl+Z, or when the computer sleeps), and that time is not the rule's.
  let silentChecks = 0;
  const timer = setInterval(() => {
    const { heartbeats, allowedSeconds } = read();
    const silent = heartbeats === last && Number.isFinite(allowedSeconds);
    silentChecks = silent ? silentChecks + 1 : 0;
    last = heartbeats;
    if (silentChecks < allowedSeconds * checksPerSecond) return;
    clearInterval(timer);
    onStuck();
  }, 1000 / checksPerSecond);
  return () => clearInterval(timer);
}

/** Like `setTimeout`, but the time for which the process is suspended does not count. */
export const afterSeconds = (seconds: number, callback: () => void) =>
  watchForStuckRule(() => ({ heartbeats: 0, allowedSeconds: seconds }), callback);
