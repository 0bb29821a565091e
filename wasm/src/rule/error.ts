import { ClassmatchError, quote } from "../common/error.js";

/** A rule threw, or asked for what cannot be. `cause` is what it threw. */
export class RuleError extends ClassmatchError {
  constructor(
    message: string,
    /** In the rule's file, from 1, where the engine's stack tells it. */
    readonly line?: number,
    cause?: unknown,
  ) {
    super(`the rule failed${line ? ` on line ${line}` : ""}, ${message}`, { cause });
  }
}

/** What the host throws into a rule that misuses it. */
export class Refusal extends Error {}

/** The file and line of each frame that has them, innermost first. */
function frames({ stack, message }: Error): { file: string; line: number }[] {
  // V8 starts with the message, which is the user's text and may look like anything.
  const text = String(stack);
  const trace = /^\s+at /m.test(text) ? text.slice(text.indexOf(message) + message.length) : text;
  return trace.split("\n").flatMap((frame) => {
    const [, file, line] = /([^\s(@]+):(\d+):\d+\)?$/.exec(frame.slice(-300)) ?? [];
    return file && !file.startsWith("node:") ? [{ file, line: Number(line) }] : [];
  });
}

/** `when` is such as "at arrival 3". */
export function blame(thrown: unknown, when: string): RuleError {
  if (!(thrown instanceof Error)) {
    return new RuleError(`${when}: it threw ${quote(thrown)}`, undefined, thrown);
  }
  const ours = frames(new Error("here"))[0]?.file;
  // Our own errors come from any of our files, so their stacks would name a line of ours.
  const theirs = thrown instanceof ClassmatchError ? [] : frames(thrown);
  const line = theirs.find(({ file }) => file !== ours)?.line;
  const kind = thrown instanceof Refusal || thrown.name === "Error" ? "" : `${thrown.name}: `;
  return new RuleError(`${when}: ${kind}${thrown.message}`, line, thrown);
}
