import { signal } from "@preact/signals";
import { isRefusal } from "../compute/pool.js";
import { editorShown, RuleFault } from "../compute/rule-session.js";
import { isStartError } from "../worker/job.js";

/** The error message that the page shows, or an empty text. */
export const notice = signal("");

export function messageOf(error: unknown): string {
  const { message } = error as Error;
  return isRefusal(error) || isStartError(error)
    ? `${message}.`
    : `a worker stopped${message ? ` (${message})` : ""}. A new one has taken its place.`;
}

/** `attempt` says what failed, as the start of a sentence. */
export function complain(attempt: string, error: unknown): void {
  if (error instanceof RuleFault && editorShown.peek()) return;
  notice.value = `${attempt}: ${messageOf(error)}`;
}
