// Writing to the terminal.
import { getSystemErrorMap } from "node:util";
import { ClassmatchError } from "../error.js";

export const print = (text: string) => void process.stdout.write(text);
export const printJson = (value: unknown) => print(`${JSON.stringify(value)}\n`);

/** Keeps a user's names from steering the terminal. */
export const printable = (text: string) => text.replace(/[^\P{Cc}\n]/gu, "\ufffd");

/** Shows one line of progress, where a person is watching; "" clears it. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r${text}\x1b[K`);
}

export function withProgress<T, Result>(steps: readonly T[], work: (step: T) => Result): Result[] {
  try {
    return steps.map((step, done) => {
      showProgress(`${done} of ${steps.length}`);
      return work(step);
    });
  } finally {
    showProgress("");
  }
}

/** A handler that turns the system's refusal into our own error. */
export function explainSystemError(attempt: string): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    const cause = getSystemErrorMap().get(error.errno ?? 0)?.[1];
    throw cause ? new ClassmatchError(`${attempt}: ${cause}`) : error;
  };
}
