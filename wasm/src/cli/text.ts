// Writing to the terminal.
import { once } from "node:events";
import { getSystemErrorMap } from "node:util";
import { ClassmatchError } from "../common/error.js";

let progressShown = false;

/** Shows one line of progress, where a person is watching; "" clears it. */
export function showProgress(text: string): void {
  if (!process.stderr.isTTY || (!text && !progressShown)) return;
  process.stderr.write(`\r${text.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
  progressShown = text !== "";
}

/** Settles when the reader is ready for more. */
export async function print(text: string): Promise<void> {
  showProgress("");
  if (!process.stdout.write(text)) await once(process.stdout, "drain");
}

export const printJson = (value: unknown) => print(`${JSON.stringify(value)}\n`);

/** Keeps a user's names from steering the terminal. */
export const printable = (text: string) => text.replace(/[^\P{Cc}\n\t]/gu, "\ufffd");

/** Data goes to a file or a pipe as it is. */
export const printData = (text: string) => print(process.stdout.isTTY ? printable(text) : text);

export function warn(lines: string): void {
  if (!lines) return;
  showProgress("");
  process.stderr.write(printable(lines));
}

/** A handler that turns the system's refusal into our own error. */
export function explainSystemError(attempt: string): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    const cause = getSystemErrorMap().get(error.errno ?? 0)?.[1];
    throw cause ? new ClassmatchError(`${attempt}: ${cause}`) : error;
  };
}
