// Worker jobs for the instance picture and the step-through.
import { transfer } from "comlink";
import { frameOf } from "./frame.js";
import type { Job, Open } from "./job.js";
import { type Bins, pictureOf } from "./picture.js";
import { withFewerTrials } from "./plot-jobs.js";

export const runJobs = (open: Open) => ({
  /** A run of `algorithm` on the job's instance, which may have been built against another. */
  async picture(job: Job, bins: Bins, algorithm = job.algorithm) {
    const picture = pictureOf(await open(job), { ...job, algorithm }, bins);
    return transfer(picture, [picture.likes.buffer, picture.given.buffer]);
  },

  async frame(job: Job, step: number | null, tanks: number, bins: Bins) {
    return frameOf(await open(job), job, step, tanks, bins);
  },

  /** Fairness and welfare after each arrival, for the same choice of algorithm as in `picture`. */
  async history(job: Job, algorithm = job.algorithm) {
    const loaded = await open(job);
    return loaded.core.history(loaded.handle, withFewerTrials({ ...job, algorithm }, loaded));
  },
});
