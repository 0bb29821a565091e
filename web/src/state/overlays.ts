// The further points and curves on the plot.
import { gammaSteps, type Report, ruleId } from "../../../wasm/src/page.js";
import type { Compute } from "../compute/pool.js";
import { Task } from "../compute/task.js";
import type { Job } from "../worker/job.js";
import type { Figures } from "../worker/plot-jobs.js";
import { openPanel } from "./parts.js";
import { estimated, openJob, result } from "./results.js";
import { readyRule } from "./rule.js";
import { algorithmInfo, catalogue, dialMatters, family, scene } from "./scene.js";
import { inSeries, oneJob } from "./work.js";
import { noteSeen } from "./worst-seen.js";

const range = (length: number) => Array.from({ length }, (_, index) => index);
const when = (wanted: boolean) => (wanted ? openJob() : undefined);

async function quickReport(worker: Compute, job: Job, algorithm?: string): Promise<Report> {
  const report = await worker.quickReport(job, algorithm);
  noteSeen(job, report);
  return report;
}

/** The point at every twentieth of γ. */
export const trail = new Task<Job, Report[]>(
  "the trail over γ",
  () => {
    const job = openJob();
    return job && dialMatters.value ? { ...job, gamma: 0 } : undefined;
  },
  (job, run) =>
    inSeries(gammaSteps(), run, (worker, gamma) => quickReport(worker, { ...job, gamma })),
);

/** The algorithms to compare, with the user's rule once it has been run. */
export const rivals = (rule = readyRule.value) =>
  rule ? [algorithmInfo(ruleId), ...catalogue.algorithms] : catalogue.algorithms;

export const comparison = new Task<Job & { adaptive: boolean }, Report[]>(
  "the other algorithms",
  () => {
    const job = when(openPanel.value === "compare");
    return job && { ...job, rule: readyRule.value, adaptive: family.value?.nature === "adaptive" };
  },
  ({ rule, adaptive, ...job }, run) =>
    inSeries(rivals(rule), run, (worker, { id }) => {
      // Only an instance that is built against the rule brings a rival into the rule's worker.
      const algorithm = adaptive ? job.algorithm : id;
      const isolated = id === ruleId || algorithm === ruleId;
      return quickReport(worker, { ...job, algorithm, rule: isolated ? rule : undefined }, id);
    }),
);

/** Beside a result in a random order, the same instance in its given order. */
export const givenOrder = new Task<Job, Report>(
  "the result in the given order",
  () => {
    const job = when(scene.value.order !== "given");
    return job && { ...job, order: "given" };
  },
  oneJob((worker, job: Job) => worker.quickReport(job)),
);

/** In batches of ten. */
export const singleRuns = new Task<Job, Figures[][]>(
  "single runs",
  () => when(scene.value.runs && estimated.value),
  (job, run) => inSeries(range(12), run, (worker, batch) => worker.singleRuns(job, 10 * batch, 10)),
);

export const otherSeeds = new Task<Job, Report[]>(
  "other seeds",
  () => when(scene.value.seeds && family.value?.nature === "typical"),
  (job, run) =>
    inSeries(range(30), run, (worker, n) =>
      quickReport(worker, { ...job, seed: (job.seed + n + 1) % 2 ** 32 }),
    ),
);

export const finiteBound = new Task(
  "the proof’s bound",
  () => when(family.value?.id === "adaptive"),
  oneJob((worker, job: Job) => worker.finiteBound(job)),
);

export const overlays = [givenOrder, trail, comparison, singleRuns, otherSeeds, finiteBound];

/** The proof's bound at this k and q. It binds only an algorithm that was as fair as α. */
export function boundInForce() {
  const bound = finiteBound.current;
  const report = result.current?.report;
  if (!bound || !report) return undefined;
  // The number of common items is rounded, and so is the fairness that it can force.
  return {
    ...bound,
    applies: (report.intervals?.worstCef[1] ?? report.worstCef) >= bound.alpha - 0.005,
  };
}
