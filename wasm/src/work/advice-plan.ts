// The plan that finds the advice with which a comparison ends.
import type { RunSettings } from "../core/bindings.js";
import type { Report } from "../model/types.js";
import { type Advice, findAdvice, type Question, type Request } from "../report/advice.js";
import { all, type Plan } from "./plan.js";
import { reportPlan } from "./report-plans.js";

export interface AdviceOptions {
  threads?: number;
  /** Reports on the same instance and with the same settings, which need not be made again. */
  known?: readonly Report[];
}

/** Every run is on the instance that `settings` gives, even if that instance depends on γ. */
export function advicePlan(
  question: Question,
  settings: RunSettings,
  size: Report["size"],
  { threads, known = [] }: AdviceOptions = {},
): Plan<Advice> {
  const knownFor = ({ algorithm, gamma, trials }: Request) =>
    known.find(
      (report) =>
        report.algorithm === algorithm &&
        report.gamma === (gamma ?? report.gamma) &&
        (report.trials >= trials || !report.intervals),
    );
  let progress = 0;
  return findAdvice(question, size, function* (requests) {
    const missing = requests.filter((request) => !knownFor(request));
    const plans = missing.map(({ gamma = settings.gamma, ...request }) =>
      reportPlan(
        { ...settings, ...request, gamma, against: settings },
        { threads, detail: "figures" },
      ),
    );
    // The number of rounds is not known in advance, so each counts as a part of what is left.
    const status = { progress, progressAfter: progress + 0.4 * (1 - progress) };
    progress = status.progressAfter;
    const made = (yield* all(plans, status)).map(({ report }) => report);
    return requests.map((request) => knownFor(request) ?? made[missing.indexOf(request)]);
  });
}
