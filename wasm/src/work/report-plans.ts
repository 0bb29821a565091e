// The plans for one report, a sweep over γ and a comparison. Tallies add up exactly, so a report
// does not depend on how its trials were divided among threads.
import type { Catalogue, RunSettings } from "../core/bindings.js";
import { rivalsOf } from "../engine/recipe.js";
import { all, one, type Plan, stepsOf } from "./plan.js";
import type { Detail, Measured, reportSteps } from "./report-steps.js";
import type { StepSettings } from "./steps.js";

const step = stepsOf<typeof reportSteps>();

export interface ReportOptions {
  /** How many threads may share the trials. The default is 1. */
  threads?: number;
  /** Whether to show estimates as partial results while the trials run. */
  estimates?: boolean;
  detail?: Detail;
}

/** In milliseconds. The first estimate comes quickly, and later ones at growing intervals. */
const estimateAfter = { first: 15, longest: 250 };
/** Trials that take fewer milliseconds than this are not worth sharing among threads. */
const shareAfter = 50;
/** Each thread gets several steps, to even the load, if its work is long and a tally is cheap to send. */
const longMilliseconds = 500;
const smallTallyBytes = 2 ** 20;

export function* reportPlan(
  settings: StepSettings,
  { threads = 1, estimates = false, detail }: ReportOptions = {},
): Plan<Measured, Measured> {
  const { trials } = settings;
  const unlimited = Number.POSITIVE_INFINITY;
  let milliseconds = estimates ? estimateAfter.first : threads > 1 ? shareAfter : unlimited;
  const first = step("firstTrials", settings, { milliseconds, estimate: estimates, detail });
  let { measured, unfinished } = yield* one(first, { progressAfter: 1 });
  if (!unfinished) return measured as Measured;

  let { trials: done, tally, millisecondsPerTrial } = unfinished;
  const isLong = (trials - done) * millisecondsPerTrial > longMilliseconds * threads;
  const stepsPerBatch =
    !estimates && isLong && tally.length <= smallTallyBytes ? 4 * threads : threads;
  while (done < trials) {
    milliseconds = estimates ? Math.min(3 * milliseconds, estimateAfter.longest) : unlimited;
    const inTime = milliseconds / (millisecondsPerTrial + 0.001);
    const rest = (trials - done) / stepsPerBatch;
    // A small remainder joins this batch, because a batch of its own would cost another merge.
    const size = Math.ceil(rest < 1.5 * inTime ? rest : inTime);
    const progress = done / trials;
    const steps = [];
    while (steps.length < stepsPerBatch && done < trials) {
      const count = Math.min(size, trials - done);
      steps.push(step("moreTrials", settings, done, count));
      done += count;
    }
    const parts = yield* all(steps, { progress, progressAfter: done / trials, partial: measured });
    millisecondsPerTrial = parts[0].millisecondsPerTrial;
    const tallies = [tally, ...parts.map((part) => part.tally)];
    ({ measured, tally } = yield* one(step("merge", settings, tallies, detail)));
  }
  return measured as Measured;
}

/** One plan for each value of γ. */
export function sweepPlans(
  settings: RunSettings,
  gammas: readonly number[],
  { threads = 1, detail }: ReportOptions = {},
) {
  // Each γ may have an instance of its own, which every thread that helps must generate again.
  // So only the last reports share their trials, when threads would otherwise be idle.
  return gammas.map((gamma, index) =>
    reportPlan(
      { ...settings, gamma },
      { detail, threads: index < gammas.length - threads ? 1 : threads },
    ),
  );
}

/** One plan for each algorithm, all on the instance that `settings` gives. */
export function comparisonPlans(
  settings: RunSettings,
  catalogue: Catalogue,
  { hasForecast, threads = 1, ...options }: ReportOptions & { hasForecast?: boolean } = {},
) {
  const rivals = rivalsOf(settings, catalogue, hasForecast);
  // Threads that share one report each repeat its set-up. A few threads are kept busy without
  // that, until the last reports.
  const unshared = 4 * threads <= rivals.length ? rivals.length - threads : 0;
  return rivals.map((rival, index) =>
    reportPlan(
      { ...rival, against: settings },
      { ...options, threads: index < unshared ? 1 : threads },
    ),
  );
}
