// Computes the points and curves that the plot draws beside the scene's own result.
import { gammaSteps, type Report } from "../../../wasm/src/page.js";
import type { Compute } from "../compute/pool.js";
import { Task } from "../compute/task.js";
import type { Job } from "../worker/job.js";
import type { Figures } from "../worker/plot-jobs.js";
import { advice, comparison, trails } from "./comparison.js";
import { estimated, openJob, result } from "./results.js";
import { dialMatters, family, scene } from "./scene.js";
import { inSeries, oneJob } from "./work.js";
import { noteSeen } from "./worst-seen.js";

export { comparison };

const range = (length: number) => Array.from({ length }, (_, index) => index);
const when = (wanted: boolean) => (wanted ? openJob() : undefined);

async function quickReport(worker: Compute, job: Job): Promise<Report> {
  const report = await worker.quickReport(job);
  noteSeen(job, report);
  return report;
}

/** The scene's result at γ = 0, 0.05, …, 1. */
export const trail = new Task<Job, Report[]>(
  "the trail over γ",
  () => {
    const job = openJob();
    return job && dialMatters.value ? { ...job, gamma: 0 } : undefined;
  },
  (job, run) =>
    inSeries(gammaSteps(), run, (worker, gamma) => quickReport(worker, { ...job, gamma })),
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

/** The figures of the first 120 trials, each on its own, in batches of ten. */
export const singleRuns = new Task<Job, Figures[][]>(
  "single trials",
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

export const overlays = [
  givenOrder,
  trail,
  comparison,
  trails,
  advice,
  singleRuns,
  otherSeeds,
  finiteBound,
];

/** The proof's bound at this k and q. It applies only to an algorithm that was as fair as α. */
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
