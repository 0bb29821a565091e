/** The input is bad or exceeds a limit. The message names the cause and the place. */
export class ClassmatchError extends Error {
  override readonly name = "ClassmatchError";
}

/** The input is larger than one of the limits allows. */
export class LimitError extends ClassmatchError {}

/** The core could not get the memory that it needed. It keeps all that it has taken so far. */
export class OutOfMemoryError extends ClassmatchError {
  /** An error loses its class on its way from a worker, so the page looks at this field. */
  readonly outOfMemory = true;
}

/** Formats a user's value for a message. Text is quoted, and cut short if it is long. */
export function quote(value: unknown): string {
  if (typeof value === "object" && value !== null) {
    return Array.isArray(value) ? "a list" : "an object";
  }
  if (typeof value !== "string") return String(value);
  return JSON.stringify(value.length > 60 ? `${value.slice(0, 57)}…` : value);
}

export function checkLimit(amount: number, limit: number, what: string): void {
  if (amount <= limit) return;
  const [asked, most] = [amount, limit].map((n) => n.toLocaleString("en-US"));
  throw new LimitError(`too many ${what}: ${asked}, and the limit is ${most}`);
}

export function checkWhole(name: string, value: number, low: number, high: number): void {
  if (Number.isInteger(value) && value >= low && value <= high) return;
  throw new ClassmatchError(`${name} must be a whole number from ${low} to ${high}, not ${value}`);
}

export function checkKnown(what: string, name: string, known: readonly string[]): void {
  if (known.includes(name)) return;
  throw new ClassmatchError(`unknown ${what} ${quote(name)}; choose from ${known.join(", ")}`);
}

/** Runs `work`, and puts `place` in front of any error of ours that it throws. */
export function within<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof ClassmatchError) error.message = `${place}: ${error.message}`;
    throw error;
  }
}

/** Reads a decimal number. Unlike `Number`, it refuses "", "0x10" and "Infinity". */
export function parseNumber(name: string, text: string): number {
  if (/^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i.test(text)) return Number(text);
  throw new ClassmatchError(`${name} must be a number, not ${quote(text)}`);
}
