// The file results.json that Gradescope expects of an autograder. Its format is specified at
// https://gradescope-autograders.readthedocs.io/en/latest/specs/
import type { Catalogue } from "../../core/bindings.js";
import {
  type AnyStress,
  formatRequirement,
  type Requirement,
  verdictOf,
} from "../../search/requirement.js";
import { describeFailure, witnessFor } from "../requirement.js";
import { formatWaste, formatWitness } from "../stress.js";
import { describeReason } from "./grade.js";
import type { Outcome } from "./protocol.js";

/** Says whether the requirement is met, and tells the story of the instance that decided it. */
function feedback(requirement: Requirement, found: AnyStress, { metrics }: Catalogue): string {
  const witness = witnessFor(requirement, found);
  const metric = metrics.find(({ id }) => id === requirement.figure);
  const details = witness && metric ? formatWitness(metric.name, witness) : formatWaste(found);
  const verdict =
    describeFailure(requirement, found) ?? `Passed ${formatRequirement(requirement)}.`;
  return `${verdict}\n\n${details}`;
}

/** Each requirement is a test that is worth one point. A rule that did not finish fails them all. */
export function gradescopeResults(
  outcome: Outcome,
  requirements: Requirement[],
  catalogue: Catalogue,
) {
  const tests = requirements.map((requirement) => {
    const passed = "found" in outcome && verdictOf(requirement, outcome.found).verdict === "pass";
    return {
      name: formatRequirement(requirement),
      score: passed ? 1 : 0,
      max_score: 1,
      status: passed ? "passed" : "failed",
      output:
        "found" in outcome
          ? feedback(requirement, outcome.found, catalogue)
          : describeReason(outcome.reason),
    };
  });
  const score = tests.reduce((sum, test) => sum + test.score, 0);
  return {
    score,
    output:
      "found" in outcome
        ? `The rule met ${score} of ${tests.length} requirements on the ${outcome.found.instances} instances that the stress test tried.`
        : describeReason(outcome.reason),
    // A message can quote a student's text, which must not be shown as HTML.
    output_format: "text",
    test_output_format: "text",
    test_name_format: "text",
    tests,
  };
}
