import { signal } from "@preact/signals";
import { isRefusal } from "../compute/pool.js";
import { editorShown, RuleFault } from "../compute/rule-session.js";

/** The error on show, if any. */
export const notice = signal("");

export function messageOf(error: unknown): string {
  const { message } = error as Error;
  return isRefusal(error)
    ? `${message}.`
    : `a worker stopped${message ? ` (${message})` : ""}. A new one has taken its place.`;
}

/** `attempt` says what failed, as the start of a sentence. */
export function complain(attempt: string, error: unknown): void {
  if (error instanceof RuleFault && editorShown.peek()) return;
  notice.value = `${attempt}: ${messageOf(error)}`;
}
