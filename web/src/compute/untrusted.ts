// A rule shares its worker with the engine, and can make that worker say anything. So only plain
// data is let in, with text only where text belongs: nothing that could become markup or an address.
import type { WorkerApi, WorkerSteps } from "../worker/main.js";

type Calls = Omit<WorkerApi, "step"> & WorkerSteps;
type Answer = { [Name in keyof Calls]: Awaited<ReturnType<Calls[Name]>> };
type Binary = Uint8Array | Uint32Array | Float64Array | Blob;

/** The names under which a value holds text, at any depth. */
type TextNames<Value, Name = never> = Value extends string
  ? Name
  : Value extends Binary
    ? never
    : Value extends readonly (infer Element)[]
      ? TextNames<Element, Name>
      : Value extends object
        ? { [Key in keyof Value]-?: TextNames<Value[Key], Key> }[keyof Value]
        : never;

/** The compiler checks this list against what a rule’s worker can be asked. */
const texts: Record<TextNames<Answer[Exclude<keyof Answer, "read" | "planStress">]>, 1> = {
  agent: 1,
  agentName: 1,
  agents: 1,
  algorithm: 1,
  classes: 1,
  data: 1,
  envied: 1,
  envious: 1,
  itemName: 1,
  likedBy: 1,
  listed: 1,
  name: 1,
  note: 1,
  order: 1,
  rule: 1,
  said: 1,
};

const binaries = [Uint8Array, Uint32Array, Float64Array];
/** Far above any true answer. A clone may hold one list many times over, and so be vast. */
const mostValues = 5_000_000;

/** A fresh copy of an answer. Throws if it is not plain data. */
export function screened(answer: unknown): unknown {
  let values = 0;
  const copy = (value: unknown, name: string, depth: number): unknown => {
    if (++values > mostValues || depth > 12) throw new Error("too much");
    if (value == null || typeof value === "number" || typeof value === "boolean") return value;
    if (typeof value === "string" && Object.hasOwn(texts, name)) return value;
    if (binaries.some((kind) => value instanceof kind)) return value;
    // Without its type, which could make a page of it.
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
