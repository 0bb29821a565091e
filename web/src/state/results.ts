// What is computed for the scene.
import { effect } from "@preact/signals";
import type { Scene } from "../../../wasm/src/link/scene.js";
import { gammaSteps } from "../../../wasm/src/recipe.js";
import type { Report } from "../../../wasm/src/types.js";
import { type Measured, measureAtOnce, measureInBatches } from "../compute/measure.js";
import { Task } from "../compute/task.js";
import type { Job } from "../compute/worker.js";
import { complain } from "./notice.js";
import { algorithmInfo, fallBackTo, jobOf, scene } from "./scene.js";

export const result = new Task<Job, Measured>(
  () => jobOf(scene.value),
  async (job, { signal, publish }) => {
    const ticket = { signal, urgent: true };
    if (algorithmInfo(job.algorithm).kind === "randomized")
      await measureInBatches(job, ticket, publish);
    else publish(await measureAtOnce(job, ticket));
  },
);

/** The scene's job once its instance is known to open, with fewer trials the larger that is. */
function sketchJob(): Job | undefined {
  const measured = result.latest.value;
  const job = jobOf(scene.value);
  if (measured?.job.source !== job.source) return undefined;
  const { storedLikes, size } = measured.outline;
  const affordable = Math.max(40, Math.floor(5e6 / (storedLikes + size.agents + size.items)));
  return { ...job, trials: Math.min(job.trials, affordable) };
}

/** The point at every twentieth of γ. */
export const trail = new Task<Job, Report[]>(
  () => {
    const job = sketchJob();
    return job && { ...job, gamma: 0 };
  },
  async (job, { signal, publish }) => {
    const gammas = gammaSteps();
    const reports: Report[] = [];
    for (const gamma of gammas) {
      reports.push((await measureAtOnce({ ...job, gamma }, { signal })).report);
      publish([...reports], reports.length / gammas.length);
    }
  },
);

let lastGood: Scene | undefined;

/** Stops all work. Figures that have come in stay; without any, the last scene returns. */
export function stopWork(): void {
  for (const task of [result, trail]) task.stop();
  if (!result.fresh.value) fallBackTo(lastGood);
}

export function followScene(): void {
  effect(() => {
    if (result.fresh.value) lastGood = scene.peek();
  });
  result.follow((error) => {
    complain("This scene cannot be shown", error);
    fallBackTo(lastGood);
  });
  trail.follow((error) => complain("The trail over γ cannot be drawn", error));
}
