import { ClassmatchError, quote } from "../common/error.js";

/** A rule threw an error, or made a call that is not allowed. `cause` is what it threw. */
export class RuleError extends ClassmatchError {
  constructor(
    message: string,
    /** The line in the rule's file, counted from 1, if the error's stack gives it. */
    readonly line?: number,
    cause?: unknown,
  ) {
    super(`the rule failed${line ? ` on line ${line}` : ""}, ${message}`, { cause });
  }
}

/** This is thrown inside a rule when it makes a call that is not allowed. */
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

/** Describes what a rule threw, with its line. `when` is a phrase such as "at arrival 3". */
export function blame(thrown: unknown, when: string): RuleError {
  if (!(thrown instanceof Error)) {
    return new RuleError(`${when}: it threw ${quote(thrown)}`, undefined, thrown);
  }
  // Our own errors come from any of our files, so their stacks would name a line of ours.
  const stack = thrown instanceof ClassmatchError ? [] : frames(thrown);
  // The bundler may put this function and the one that threw a refusal into different files.
  const ours = [frames(new Error("here"))[0]?.file, thrown instanceof Refusal && stack[0]?.file];
  const line = stack.find(({ file }) => !ours.includes(file))?.line;
  const kind = thrown instanceof Refusal || thrown.name === "Error" ? "" : `${thrown.name}: `;
  return new RuleError(`${when}: ${kind}${thrown.message}`, line, thrown);
}
