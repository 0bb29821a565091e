// Worker jobs for the step-through.
import { frameOf } from "./frame.js";
import type { Job, Open } from "./job.js";
import { withFewerTrials } from "./plot-jobs.js";

export const runJobs = (open: Open) => ({
  async frame(job: Job, step: number | null, columns: number) {
    return frameOf(await open(job), job, step, columns);
  },

  async history(job: Job) {
    const loaded = await open(job);
    return loaded.core.history(loaded.handle, withFewerTrials(job, loaded));
  },
});
