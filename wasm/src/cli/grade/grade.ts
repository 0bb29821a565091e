// Turns the outcome of a file's stress test into its grade, and grades into CSV.
import { csvLines } from "../../common/csv.js";
import { type Requirement, type Verdict, verdictOf } from "../../search/requirement.js";
import { describeFailure, witnessFor } from "../requirement.js";
import { printable } from "../text.js";
import type { Outcome } from "./protocol.js";

export const verdicts = ["pass", "fail", "error", "timeout"] as const;

/** The figures and `requirements` are absent if the stress test did not finish. */
export interface Grade {
  file: string;
  verdict: (typeof verdicts)[number];
  uswRatio?: number;
  worstCef?: number;
  wasted?: number;
  message: string;
  /** The instance on which the first failed requirement failed. */
  link?: string;
  requirements?: (Verdict & { story?: string[] })[];
}

const longestReason = 500;

/** A reason can quote whatever a rule threw, so it is made into one short, printable line. */
export function describeReason(reason: string): string {
  const line = printable(reason.slice(0, longestReason).replace(/\s+/g, " ").replace(/\.$/, ""));
  return line.charAt(0).toUpperCase() + line.slice(1) + (reason.length > longestReason ? "…" : ".");
}

export function gradeOf(file: string, outcome: Outcome, requirements: Requirement[]): Grade {
  if (!("found" in outcome)) {
    return { file, verdict: outcome.verdict, message: describeReason(outcome.reason) };
  }
  const { found } = outcome;
  const results = requirements.map((requirement) => ({
    ...verdictOf(requirement, found),
    story: witnessFor(requirement, found)?.small.story,
  }));
  const failed = results.find(({ verdict }) => verdict === "fail");
  const sentences = failed
    ? requirements.flatMap((requirement) => describeFailure(requirement, found) ?? [])
    : results
        .filter(({ withinNoise }) => withinNoise)
        .map(({ requirement }) => `Passed ${requirement}, though noise could explain that.`);
  return {
    file,
    verdict: failed ? "fail" : "pass",
    uswRatio: found.uswRatio?.value,
    worstCef: found.worstCef?.value,
    wasted: found.wasted,
    message: sentences.join(" "),
    link: failed?.link,
    requirements: results,
  };
}

const columns = ["file", "verdict", "uswRatio", "worstCef", "wasted", "message", "link"] as const;

export const csvHeader = csvLines([columns]);
export const csvRow = (grade: Grade) => csvLines([columns.map((name) => grade[name])]);
