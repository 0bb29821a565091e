// The scene's own result, and what happens when there can be none.
import { effect } from "@preact/signals";
import type { Scene } from "../../../wasm/src/link/scene.js";
import { type Measured, measureAtOnce, measureInBatches } from "../compute/measure.js";
import { Task } from "../compute/task.js";
import type { Job } from "../compute/worker.js";
import { complain } from "./notice.js";
import { algorithmInfo, fallBackTo, jobOf, scene } from "./scene.js";
import { background, startBackground } from "./work.js";

export const result = new Task<Job, Measured>(
  () => jobOf(scene.value),
  async (job, { signal, publish }) => {
    const ticket = { signal, urgent: true };
    if (algorithmInfo(job.algorithm).kind === "randomized")
      await measureInBatches(job, ticket, publish);
    else publish(await measureAtOnce(job, ticket));
  },
);

/** The job for other work: once the instance is known to open, and with at most 1,000 trials. */
export function openJob(): Job | undefined {
  const job = jobOf(scene.value);
  return result.latest.value?.job.source === job.source
    ? { ...job, trials: Math.min(job.trials, 1000) }
    : undefined;
}

let lastGood: Scene | undefined;

/** Stops all work. Figures that have come in stay; without any, the last scene returns. */
export function stopWork(): void {
  for (const { task } of background) task.stop();
  result.stop();
  if (!result.fresh.value) fallBackTo(lastGood);
}

export function followScene(): void {
  effect(() => {
    if (result.fresh.value) lastGood = scene.value;
  });
  result.follow((error) => {
    complain("This scene cannot be shown", error);
    fallBackTo(lastGood);
  });
  startBackground();
}
