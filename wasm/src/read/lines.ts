// Goes through a text line by line, and puts the line's number in front of any error.
import { ClassmatchError, checkLimit, quote, within } from "../common/error.js";
import type { Reading } from "./reading.js";

/** No line may be longer, so that splitting one cannot exhaust the memory. */
export const longestLine = 2 ** 25;
export const tooLong = "the line is longer than the limit of 32 MB";

export const lineError = (line: number, cause: string) =>
  new ClassmatchError(`line ${line}: ${cause}`);

export function lineAt(text: string, position: number): number {
  let line = 1;
  for (let at = 0; at < position; at++) if (text.charCodeAt(at) === 10) line++;
  return line;
}

export const rethrowAt = (line: number, error: unknown): never =>
  within(`line ${line}`, () => {
    throw error;
  });

/** Visits each line that is not blank, trimmed. */
export function eachLine(
  text: string,
  reading: Reading,
  visit: (content: string, line: number) => void,
): void {
  let line = 1;
  try {
    for (let at = 0; at < text.length; line++) {
      const next = text.indexOf("\n", at);
      const end = next < 0 ? text.length : next;
      if (end - at > longestLine) throw new ClassmatchError(tooLong);
      const content = text.slice(at, end).trim();
      if (content) visit(content, line);
      if (line % 65_536 === 0) reading.progress(at / text.length);
      at = end + 1;
    }
  } catch (error) {
    rethrowAt(line, error);
  }
}

/** Refuses, without parsing, a list with more lines of non-zero numbers than there may be likes. */
export function checkEntries(text: string, { limits }: Reading, sizeLines = 0): void {
  if (text.length < 2 * limits.storedLikes) return;
  let entries = 0;
  for (let at = 0, settled = false; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 10) settled = false;
    else if (settled) continue;
    else if (code === 37) settled = true;
    else if (code > 48 && code <= 57) {
      settled = true;
      entries++;
    }
  }
  checkLimit(entries - sizeLines, limits.storedLikes, "stored likes");
}

export function wholeNumber(what: string, text: string, least = 0): number {
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw new ClassmatchError(`${what} must be a whole number from ${least}, not ${quote(text)}`);
}
