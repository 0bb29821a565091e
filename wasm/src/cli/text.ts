// Writing to standard output and standard error.
import { fstatSync, writeFileSync } from "node:fs";
import { getSystemErrorMap } from "node:util";
import { ClassmatchError } from "../common/error.js";

let progressShown = false;
let readerHasLeft = false;

const causeOf = ({ errno }: NodeJS.ErrnoException) => getSystemErrorMap().get(errno ?? 0)?.[1];

/**
 * Handles failed writes for the whole command. A reader such as `head` may leave early. The rest of
 * the output is then dropped, but the command goes on, so that its exit code is still its verdict.
 */
export function handleWriteErrors(): void {
  process.stdout.on("error", outputFailed);
  process.stderr.on("error", ({ code }: NodeJS.ErrnoException) => {
    if (code !== "EPIPE") process.exitCode ||= 2;
  });
}

function outputFailed(error: NodeJS.ErrnoException): void {
  // A parent process may connect us by a socket, which reports a reader that has left as a reset.
  readerHasLeft ||= error.code === "EPIPE" || error.code === "ECONNRESET";
  if (readerHasLeft) return;
  warn(`classmatch: cannot write the output: ${causeOf(error) ?? error.message}\n`);
  process.exit(2);
}

/** A command that prints row by row and has no verdict calls this, so as not to work for nobody. */
export function exitIfUnread(): void {
  if (readerHasLeft) process.exit();
}

/** Shows one line of progress if standard error is a terminal. An empty text clears the line. */
export function showProgress(text: string): void {
  if (!process.stderr.isTTY || (!text && !progressShown)) return;
  process.stderr.write(`\r${text.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
  progressShown = text !== "";
}

/** Writes to standard output, and settles when the reader is ready for more. */
export async function print(text: string): Promise<void> {
  showProgress("");
  if (readerHasLeft) return;
  try {
    // Node's stream ignores a write to a file that only partly succeeds, as when the disk fills up.
    if (fstatSync(1).isFile()) return writeFileSync(1, text);
    await new Promise<void>((resolve, reject) => {
      process.stdout.write(text, (error) => (error ? reject(error) : resolve()));
    });
  } catch (error) {
    outputFailed(error as NodeJS.ErrnoException);
  }
}

export const printJson = (value: unknown) => print(`${JSON.stringify(value)}\n`);

/** Replaces control characters, so that names in a user's file cannot control the terminal. */
export const printable = (text: string) => text.replace(/[^\P{Cc}\n\t]/gu, "\ufffd");

/** Data goes to a file or a pipe unchanged, and is made printable only for a terminal. */
export const printData = (text: string) => print(process.stdout.isTTY ? printable(text) : text);

export function warn(lines: string): void {
  if (!lines) return;
  showProgress("");
  process.stderr.write(printable(lines));
}

/** Returns a handler that turns an error of the operating system into one of our messages. */
export function explainSystemError(attempt: string): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    const cause = causeOf(error);
    throw cause ? new ClassmatchError(`${attempt}: ${cause}`) : error;
  };
}
