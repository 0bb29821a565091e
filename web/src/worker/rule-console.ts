// What a rule prints, as lines of text. Each is sent at once, so that it is shown even if the rule then hangs.
import { consoleMethods } from "../../../wasm/src/page.js";
import { logLimits } from "./rule-protocol.js";

const mostParts = 12;

/** Goes only two levels deep, because an agent refers to its class, and the class to all its agents. */
function describe(value: unknown, depth: number): string {
  if (typeof value === "string") return depth === 0 ? value : JSON.stringify(value);
  if (typeof value === "function") return "ƒ";
  if (typeof value !== "object" || value === null || value instanceof Error) return String(value);
  const parts: string[] = [];
  const isList = Symbol.iterator in value;
  const part = (text: () => string) => {
    const more = depth < 2 && parts.length < mostParts;
    parts.push(more ? text() : "…");
    return more;
  };
  if (isList) {
    for (const one of value as Iterable<unknown>) if (!part(() => describe(one, depth + 1))) break;
    return `[${parts.join(", ")}]`;
  }
  for (const key of fieldsOf(value))
    if (!part(() => `${key}: ${describe(Reflect.get(value, key), depth + 1)}`)) break;
  return `{${parts.join(", ")}}`;
}

/** Lists an object's fields together with its getters, such as an agent's load. */
function fieldsOf(value: object): string[] {
  const inherited = Object.getOwnPropertyDescriptors(Object.getPrototypeOf(value) ?? {});
  const getters = Object.keys(inherited).filter((key) => inherited[key].get && key !== "__proto__");
  return [...Object.keys(value), ...getters];
}

/** Takes over the console. Lines printed while the rule loads are shown before each logged call. */
export function printer(send: (line: string) => void) {
  const whileLoading: string[] = [];
  let [loading, on, count] = [true, false, 0];
  const print = (...values: unknown[]) => {
    // One line more than is shown, so that the page can say that there were more.
    if (!(on || loading) || count++ > logLimits.lines) return;
    const text = values.map((value) => describe(value, 0)).join(" ");
    const line = text.slice(0, logLimits.length + 1);
    if (loading) whileLoading.push(line);
    if (on) send(line);
  };
  for (const name of consoleMethods) console[name] = print;
  return {
    begin(logged: boolean) {
      [on, count] = [logged, whileLoading.length];
      if (on) whileLoading.forEach(send);
    },
    loaded() {
      loading = false;
    },
  };
}
