// A rule shares its worker with the engine, and can make that worker say anything. So the page
// accepts only plain data, with strings only in the fields that are meant to hold text. No answer
// can then become markup or an address.
import type { WorkerApi, WorkerSteps } from "../worker/main.js";

type Calls = Omit<WorkerApi, "step"> & WorkerSteps;
type Answer = { [Name in keyof Calls]: Awaited<ReturnType<Calls[Name]>> };
type Binary = Uint8Array | Uint32Array | Float64Array | Blob;

/** The names of the fields in which a value holds strings, at any depth. */
type TextNames<Value, Name = never> = Value extends string
  ? Name
  : Value extends Binary
    ? never
    : Value extends readonly (infer Element)[]
      ? TextNames<Element, Name>
      : Value extends object
        ? { [Key in keyof Value]-?: TextNames<Value[Key], Key> }[keyof Value]
        : never;

/** These calls never run a rule, so they go to an ordinary worker. */
type WithoutRule = "read" | "startSearch" | "advanceSearch";

/** The compiler checks this list against what a rule’s worker can be asked. */
const texts: Record<TextNames<Answer[Exclude<keyof Answer, WithoutRule>]>, 1> = {
  agent: 1,
  agentName: 1,
  agents: 1,
  algorithm: 1,
  classes: 1,
  envied: 1,
  envious: 1,
  itemName: 1,
  items: 1,
  likedBy: 1,
  listed: 1,
  name: 1,
  note: 1,
  notes: 1,
  order: 1,
  prefer: 1,
  rule: 1,
  said: 1,
};

const binaries = [Uint8Array, Uint32Array, Float64Array];
/** No true answer is this large. A small message can refer to one list many times, and be huge once copied. */
const mostValues = 5_000_000;

/** A fresh copy of an answer. Throws if it is not plain data. */
export function screened(answer: unknown): unknown {
  let values = 0;
  const copy = (value: unknown, name: string, depth: number): unknown => {
    if (++values > mostValues || depth > 12) throw new Error("too much");
    if (value == null || typeof value === "number" || typeof value === "boolean") return value;
    if (typeof value === "string" && Object.hasOwn(texts, name)) return value;
    if (binaries.some((kind) => value instanceof kind)) return value;
    // The copy has no MIME type, so it cannot be opened as a web page.
    if (value instanceof Blob && depth <= 1) return new Blob([value]);
    if (Array.isArray(value)) return Array.from(value, (one) => copy(one, name, depth + 1));
    if (Object.getPrototypeOf(value) !== Object.prototype) throw new Error("not plain data");
    return Object.fromEntries(
      Object.entries(value).map(([key, one]) => {
        // Preact takes any object without a `constructor` for one of its own elements.
        if (key in Object.prototype || !/^\w+$/.test(key)) throw new Error("not a plain name");
        return [key, copy(one, key, depth + 1)];
      }),
    );
  };
  return copy(answer, "", 0);
}
