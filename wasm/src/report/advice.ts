// Finds the whole-item online algorithm, and its γ, with the most welfare on one instance among those
// that are fair enough. This is a search over measured figures, and it proves nothing.
//
// Running every γ with all the trials would take several times as long as the comparison itself. So
// every candidate first gets a few trials, and only those that could still win get more.
import type { AlgorithmInfo } from "../core/bindings.js";
import { gammaSteps } from "../engine/recipe.js";
import type { Interval, Report } from "../model/types.js";

export const defaultMinFairness = 0.9;

export interface Question {
  /** The algorithms that are compared. Those that split items or are not online are passed over. */
  algorithms: readonly AlgorithmInfo[];
  measure: "worstCef" | "cef" | "cprop";
  minFairness: number;
  /** Whether the comparison has a user's rule, which is never a candidate. */
  hasRule?: boolean;
  /** The most trials that a figure may rest on. */
  trials: number;
}

/** A report that the search needs. An algorithm that ignores γ has none. */
export interface Request {
  algorithm: string;
  gamma?: number;
  trials: number;
}

export interface Advice {
  /** If no algorithm is fair enough, `best` is the fairest one that was found. */
  fairEnough: boolean;
  best: Report;
  /** Other algorithms that are fair enough, and whose welfare is within noise of the best. */
  ties: Report[];
}

/** Runs the requests in whatever way the caller has, and gives their reports in the same order. */
export type Measurer<Batch, Reply> = (requests: Request[]) => Generator<Batch, Report[], Reply>;

export const intervalOf = (report: Report, figure: "uswRatio" | Question["measure"]): Interval =>
  report.intervals?.[figure] ?? [report[figure], report[figure]];

/** Exact figures that differ by less than this differ only by rounding. */
const rounding = 1e-9;
const [lowerGammas, upperGammas] = [gammaSteps(11).slice(0, 5), gammaSteps(11).slice(5)];

/**
 * The trials for the first look at a candidate, and for the figures that decide. A large instance
 * gets fewer, because its trials cost more and its figures are less noisy.
 */
function trialsFor(most: number, { agents, items }: Report["size"]) {
  const affordable = 1.2e6 / (agents + items + 1);
  const final = Math.min(most, Math.floor(Math.max(40, most / 8, affordable)));
  const first = Math.min(final, Math.floor(Math.max(16, Math.min(most / 4, affordable / 10))));
  return { first, final };
}

export function* findAdvice<Batch, Reply>(
  { algorithms, measure, minFairness, trials: most }: Question,
  size: Report["size"],
  run: Measurer<Batch, Reply>,
): Generator<Batch, Advice, Reply> {
  const candidates = algorithms.filter(({ whole, online }) => whole && online);
  const trials = trialsFor(most, size);
  const isFinal = (report: Report) => !report.intervals || report.trials >= trials.final;
  /** An estimate from few trials is given the benefit of the doubt. */
  const mayBeFair = (report: Report) =>
    (isFinal(report) ? report[measure] : intervalOf(report, measure)[1]) >= minFairness - rounding;
  const again = ({ algorithm, gamma }: Report): Request => ({
    algorithm,
    gamma: candidates.some(({ id, usesGamma }) => id === algorithm && usesGamma)
      ? gamma
      : undefined,
    trials: trials.final,
  });

  const firstLook = (algorithm: string, gammas: (number | undefined)[]) =>
    gammas.map((gamma): Request => ({ algorithm, gamma, trials: trials.first }));
  const upper = yield* run(
    candidates.flatMap(({ id, usesGamma }) => firstLook(id, usesGamma ? upperGammas : [undefined])),
  );
  // A lower γ gives up fairness for welfare, so it is tried only if γ = 0.5 may be fair enough.
  const goesLower = ({ id, usesGamma }: AlgorithmInfo) =>
    usesGamma &&
    upper.some((report) => report.algorithm === id && report.gamma === 0.5 && mayBeFair(report));
  const lower = yield* run(
    candidates.filter(goesLower).flatMap(({ id }) => firstLook(id, lowerGammas)),
  );
  const seen = [...upper, ...lower];
  // All values of γ share their random choices, so a few trials already put them in a good order.
  // Of equals, the highest γ comes first, since it promises the most fairness.
  const queues = candidates.map(({ id }) =>
    seen
      .filter((report) => report.algorithm === id && mayBeFair(report))
      .sort((a, b) => b.uswRatio - a.uswRatio || b.gamma - a.gamma),
  );

  while (queues.some((queue) => queue.length > 0)) {
    const open = queues.filter((queue) => queue.length > 0);
    const toBeat = Math.max(...open.map(([head]) => intervalOf(head, "uswRatio")[0]));
    const leading = open.filter(([head]) => intervalOf(head, "uswRatio")[1] >= toBeat - rounding);
    const unsettled = leading.filter(([head]) => !isFinal(head));
    if (unsettled.length === 0) {
      const [best, ...ties] = leading
        .map(([head]) => head)
        .sort((a, b) => b.uswRatio - a.uswRatio || b[measure] - a[measure]);
      return { fairEnough: true, best, ties };
    }
    const reports = yield* run(unsettled.map(([head]) => again(head)));
    for (const [n, report] of reports.entries()) {
      seen[seen.indexOf(unsettled[n][0])] = report;
      unsettled[n].splice(0, 1, ...[report].filter(mayBeFair));
    }
  }

  for (;;) {
    const fairest = seen.reduce((a, b) => (b[measure] > a[measure] ? b : a));
    // More trials can show a candidate to be fair enough after all.
    if (isFinal(fairest)) return { fairEnough: mayBeFair(fairest), best: fairest, ties: [] };
    [seen[seen.indexOf(fairest)]] = yield* run([again(fairest)]);
  }
}
