import type { Rule } from "../model/rule.js";
import { forbidMathRandom } from "./chance.js";
import { blame, RuleError } from "./error.js";

/** Runs a module with the caller's own powers, and returns its rule. Isolation is the caller's. */
export async function importRule(url: string): Promise<Rule> {
  const allow = forbidMathRandom();
  let rule: unknown;
  try {
    rule = (await import(/* @vite-ignore */ url)).default;
  } catch (thrown) {
    throw blame(thrown, "while it loaded");
  } finally {
    allow();
  }
  if (typeof rule === "function") return rule as Rule;
  throw new RuleError("while it loaded: it must have `export default function`");
}
