// The hunt runs when it is asked to, and is dropped when its algorithm, γ or quarry changes.
import { signal } from "@preact/signals";
import { proxy } from "comlink";
import type { Quarry, Report } from "../../../wasm/src/page.js";
import type { Job } from "../compute/job.js";
import { submit } from "../compute/pool.js";
import type { Figures } from "../compute/surveys.js";
import { Task } from "../compute/task.js";
import { jobOf, scene } from "./scene.js";
import { noteSeen } from "./worst-seen.js";

interface Order {
  job: Job;
  quarry: Quarry;
}

interface Hunted {
  best: Figures;
  found?: { job: Job; report: Report };
}

const order = signal<Order | undefined>(undefined);

export const hunt = new Task<{ order: Order }, Hunted>(
  "the hunt",
  () => {
    const given = order.value;
    const { algorithm, gamma, hunt: quarry } = scene.value;
    const stands =
      given?.job.algorithm === algorithm && given.job.gamma === gamma && given.quarry === quarry;
    return stands ? { order: given } : undefined;
  },
  async ({ order: { job, quarry } }, { signal: stop, publish }) => {
    let ended = false;
    // Progress travels on a channel of its own, and so may arrive after the result.
    const onProgress = proxy((progress: number, best: Figures) => {
      if (!ended && !stop.aborted) publish({ best }, progress);
    });
    const { source, report } = await submit((worker) => worker.hunt(job, quarry, onProgress), {
      signal: stop,
    });
    ended = true;
    noteSeen({ ...job, source }, report);
    publish({ best: report, found: { job: { ...job, source }, report } });
  },
);

/** A hunt after one that has ended starts elsewhere. */
export function startHunt(): void {
  const job = jobOf(scene.value);
  const seed = hunt.current?.found ? (hunt.current.found.job.seed + 1) % 2 ** 32 : job.seed;
  order.value = { job: { ...job, seed }, quarry: scene.value.hunt };
}
