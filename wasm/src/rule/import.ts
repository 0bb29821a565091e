import type { Rule } from "../model/rule.js";
import { forbidMathRandom } from "./chance.js";
import { blame, RuleError } from "./error.js";

/** Runs a module and returns its rule. The module is not isolated unless the caller is. */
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
