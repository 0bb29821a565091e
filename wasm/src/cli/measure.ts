// Reports on a pool. Each starts on one thread, and threads with nothing else to do take some of
// its trials. Tallies are exact, so the result does not depend on who ran which.
import type { Catalogue } from "../core/bindings.js";
import type { Report } from "../model/types.js";
import type { Part, ReportJob } from "./jobs.js";
import { withProgress } from "./progress.js";
import { sharedWords } from "./signals.js";
import type { ThreadPool } from "./thread-pool.js";

/** A tally grows with the square of the classes, and each helper would hold and send its own. */
const mostClassesToShare = 300;

function measure(pool: ThreadPool, job: ReportJob, claimed: Int32Array): Promise<Report> {
  const { trials } = job.settings;
  const parts: Part[] = [];
  return new Promise((resolve) => {
    const collect = (done: Report | Part) => {
      if (!("tally" in done)) return resolve(done);
      if (done.trials === 0) return;
      parts.push(done);
      if (parts.reduce((sum, part) => sum + part.trials, 0) < trials) return;
      resolve(pool.run("merge", [job, parts.splice(0)]));
    };
    const hear = (classes: number) => {
      const wanted = () => Atomics.load(claimed, 0) < trials;
      for (let n = 1; n < pool.size && classes <= mostClassesToShare; n++) {
        void pool.run("measure", [job, claimed], { wanted }).then(collect);
      }
    };
    void pool.run("measure", [job, claimed], { hear }).then(collect);
  });
}

/** Hands each report to `take` as soon as it and all before it are there, and keeps none. */
export function measureAll(
  pool: ThreadPool,
  { algorithms }: Catalogue,
  jobs: readonly ReportJob[],
  take: (report: Report, index: number) => unknown,
): Promise<void> {
  const works = jobs.map((job) => {
    const { algorithm, order, trials } = job.settings;
    const once =
      order === "given" && algorithms.some(({ id, coins }) => id === algorithm && !coins);
    return { job, runs: once ? 1 : trials, claimed: sharedWords(1), over: false };
  });
  const sum = (part: (work: (typeof works)[number]) => number) =>
    works.reduce((total, work) => total + part(work), 0);
  const done = () =>
    sum(({ over, runs, claimed }) => (over ? runs : Math.min(runs, Atomics.load(claimed, 0)))) /
    sum(({ runs }) => runs);

  return withProgress(done, async () => {
    const waiting = [...works];
    const begun: Promise<Report>[] = [];
    for (let index = 0; index < works.length; index++) {
      // Only so far ahead, so that a slow reader does not leave reports piling up.
      for (const work of waiting.splice(0, 4 * pool.size - begun.length)) {
        begun.push(measure(pool, work.job, work.claimed).finally(() => (work.over = true)));
      }
      await take((await begun.shift()) as Report, index);
    }
  });
}
