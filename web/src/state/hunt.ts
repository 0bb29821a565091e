// The hunt for a small instance.
import type { Quarry, Report } from "../../../wasm/src/page.js";
import type { Job } from "../compute/job.js";
import { submit } from "../compute/pool.js";
import type { Figures } from "../compute/surveys.js";
import { Commission } from "./commission.js";
import { jobOf, scene } from "./scene.js";
import { noteSeen, subjectOf } from "./worst-seen.js";

interface Hunted {
  best: Figures;
  found?: { job: Job; report: Report };
}

export const hunt = new Commission<{ job: Job; quarry: Quarry }, Hunted>(
  "the hunt",
  ({ job, quarry }) =>
    subjectOf(job) === subjectOf(jobOf(scene.value)) && quarry === scene.value.hunt,
  async ({ job, quarry }, { signal, publish }) => {
    for (const ticket = { signal, home: {} }; ; ) {
      const { progress, best, found } = await submit((worker) => worker.hunt(job, quarry), ticket);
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
  hunt.start({ job: { ...job, seed, order: "given" }, quarry: scene.value.hunt });
}
