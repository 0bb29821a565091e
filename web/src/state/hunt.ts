// The hunt for a small instance.
import type { HuntSettings, Report } from "../../../wasm/src/page.js";
import { submit } from "../compute/pool.js";
import type { Job } from "../worker/job.js";
import type { Figures } from "../worker/plot-jobs.js";
import { RequestedTask } from "./requested-task.js";
import { jobOf, scene } from "./scene.js";
import { noteSeen, subjectOf } from "./worst-seen.js";

interface Hunted {
  best: Figures;
  found?: { job: Job; report: Report };
}

export const hunt = new RequestedTask<{ job: Job; huntSettings: HuntSettings }, Hunted>(
  "the hunt",
  ({ job, huntSettings }) =>
    subjectOf(job) === subjectOf(jobOf(scene.value)) && huntSettings === scene.value.hunt,
  async ({ job, huntSettings }, { signal, publish }) => {
    for (const ticket = { signal, home: {} }; ; ) {
      const { progress, best, found } = await submit(
        (worker) => worker.hunt(job, huntSettings),
        ticket,
      );
      if (found) {
        const caught = { ...job, source: found.source };
        noteSeen(caught, found.report);
        return publish({ best, found: { job: caught, report: found.report } });
      }
      publish({ best }, progress);
    }
  },
);

/** A hunt after one that has ended starts elsewhere. */
export function startHunt(): void {
  const job = jobOf(scene.value);
  const seed = hunt.current?.found ? (hunt.current.found.job.seed + 1) % 2 ** 32 : job.seed;
  hunt.start({ job: { ...job, seed, order: "given" }, huntSettings: scene.value.hunt });
}
