// Worker jobs that put further points on the plot.
import type { Engine, LoadedInstance, Measure, Report } from "../../../wasm/src/page.js";
import type { Job, Open } from "./job.js";

export type Figures = Pick<Report, "uswRatio" | Measure>;

export const figuresOf = ({ uswRatio, worstCef, cef, cprop }: Figures): Figures => ({
  uswRatio,
  worstCef,
  cef,
  cprop,
});

/** Without the k × k matrix, which is slow to send and which only one panel needs. */
export const withoutMatrix = (report: Report): Report => ({ ...report, optimistic: [] });

/** Gives a large instance fewer trials. Only the scene's own result always gets all of them. */
export function withFewerTrials(job: Job, { outline }: LoadedInstance): Job {
  const work = outline.storedLikes + outline.size.agents + outline.size.items;
  return { ...job, trials: Math.min(job.trials, Math.max(40, Math.floor(5e6 / work))) };
}

export const plotJobs = (open: Open, loading: Promise<Engine>) => ({
  /** A report on the job's instance. `other` settings change the run, but not that instance. */
  async quickReport(job: Job, other?: Pick<Job, "algorithm" | "gamma">): Promise<Report> {
    const loaded = await open(job);
    return withoutMatrix(loaded.report({ ...withFewerTrials(job, loaded), ...other }));
  },

  async singleRuns(job: Job, first: number, count: number) {
    const { core, handle } = await open(job);
    return Array.from({ length: count }, (_, n) =>
      figuresOf(core.singleRun(handle, job, first + n)),
    );
  },

  async finiteBound(job: Job) {
    const params = "family" in job.source ? job.source.params : {};
    return (await loading).core.finiteBound(Object.entries(params), job);
  },
});
