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
  /** The plan keeps the reports that it makes here. A later plan with the same settings reuses them. */
  made?: Map<string, Report>;
}

const keyOf = ({ algorithm, gamma, trials }: Request) => `${algorithm} ${gamma} ${trials}`;

/** Every run is on the instance that `settings` gives, even if that instance depends on γ. */
export function advicePlan(
  question: Question,
  settings: RunSettings,
  size: Report["size"],
  { threads = 1, known = [], made = new Map() }: AdviceOptions = {},
): Plan<Advice> {
  const knownFor = (request: Request) =>
    made.get(keyOf(request)) ??
    known.find(
      ({ algorithm, gamma, trials, intervals }) =>
        algorithm === request.algorithm &&
        gamma === (request.gamma ?? gamma) &&
        (trials >= request.trials || !intervals),
    );
  let progress = 0;
  return findAdvice(question, size, function* (requests) {
    const missing = requests.filter((request) => !knownFor(request));
    // Threads that share one report each repeat its set-up, so they share only if some would be idle.
    const threadsEach = missing.length < threads ? threads : 1;
    const plans = missing.map(({ gamma = settings.gamma, ...request }) =>
      reportPlan(
        { ...settings, ...request, gamma, against: settings },
        { threads: threadsEach, detail: "figures" },
      ),
    );
    // The number of rounds is not known in advance, so each counts as a part of what is left.
    const status = { progress, progressAfter: progress + 0.4 * (1 - progress) };
    progress = status.progressAfter;
    for (const [at, { report }] of (yield* all(plans, status)).entries()) {
      made.set(keyOf(missing[at]), report);
    }
    return requests.map((request) => knownFor(request) as Report);
  });
}
