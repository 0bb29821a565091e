import type { Rule } from "./rule.js";

/** What a user's rule is called in reports and links. */
export const ruleId = "rule";

export const idOf = (algorithm: string | Rule): string =>
  typeof algorithm === "string" ? algorithm : ruleId;
