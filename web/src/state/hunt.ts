// The search among instances of one small size.
import {
  type HuntSettings,
  huntPlan,
  type Report,
  readLink,
  runPlan,
  settingsOf,
  type Witness,
} from "../../../wasm/src/page.js";
import { workersFor } from "../compute/pool.js";
import type { Job } from "../worker/job.js";
import { RequestedTask } from "./requested-task.js";
import { catalogue, jobOf, scene } from "./scene.js";
import { algorithmKey, noteSeen } from "./worst-seen.js";

interface Found {
  job: Job;
  /** The report on the worst instance that was found. */
  best: Report;
  witness: Witness;
}

export const hunt = new RequestedTask<{ job: Job; settings: HuntSettings }, Found>(
  "the search among small instances",
  ({ job, settings }) =>
    algorithmKey(job) === algorithmKey(jobOf(scene.value)) && settings === scene.value.hunt,
  async ({ job, settings }, { signal, publish, onProgress }) => {
    const plan = huntPlan(settingsOf(job), settings);
    const workers = workersFor({ rule: job.rule });
    const { report, witness } = await runPlan(plan, workers, { signal, onProgress });
    if (!witness) return;
    const found = { ...job, source: readLink(witness.link, catalogue).source };
    noteSeen(found, report);
    publish({ job: found, best: report, witness });
  },
);

/** A search that follows a finished one uses the next seed, so that it tries other instances. */
export function startHunt(): void {
  const job = jobOf(scene.value);
  const seed = hunt.current ? (hunt.current.job.seed + 1) % 2 ** 32 : job.seed;
  hunt.start({ job: { ...job, seed, order: "given" }, settings: scene.value.hunt });
}
