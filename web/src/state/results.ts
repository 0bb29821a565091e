// Measures the current scene, and goes back to the last working scene if that fails or is stopped.
import { batch, computed, effect } from "@preact/signals";
import type { Scene } from "../../../wasm/src/page.js";
import { type Measured, measure } from "../compute/measure.js";
import { keepOnly } from "../compute/pool.js";
import { fault, RuleFault, revoke } from "../compute/rule-session.js";
import { Task } from "../compute/task.js";
import { isStartError, type Job } from "../worker/job.js";
import { complain } from "./notice.js";
import { ownRule, ruleFailed, ruleWaits } from "./rule.js";
import { fallBackTo, jobOf, scene, sceneField } from "./scene.js";
import { background } from "./work.js";

/**
 * `result.current` is the result for the scene as it is now. `result.shown` is the latest result,
 * which stays on screen while a new one is computed. A rule waits until the user presses Run.
 */
export const result = new Task<Job, Measured>(
  "the result",
  () => (ruleWaits.value ? undefined : jobOf(scene.value)),
  (job, run) => {
    if (job.rule) fault.value = undefined;
    keepOnly(job.rule); // This ends the workers of any earlier rule.
    return measure(job, run);
  },
);

/**
 * The current scene's job for the panels, with at most 1,000 trials. There is none until its
 * instance and its rule are known to work.
 */
export function openJob(): Job | undefined {
  const job = jobOf(scene.value);
  const tried = result.shown?.input;
  return tried?.source === job.source && (!job.rule || job.rule === tried.rule)
    ? { ...job, trials: Math.min(job.trials, 1000) }
    : undefined;
}

/** Whether the figures are estimated from trials. For a user's rule, that is known only after a run. */
export const estimated = computed(() => !!result.shown?.value.report.intervals);

/** The number of arrivals that the panels look at, or null for all of them. */
export function openStep(): number | null {
  const step = sceneField("step");
  return step === "worst" ? (result.shown?.value.report.worstCefAt?.arrival ?? null) : step;
}

export const allWork = () => [result, ...background.value];

let lastGood: Scene | undefined;

/**
 * Stops all work. If the scene has figures, they stay. Otherwise its input is taken away, which
 * cancels the work: a new rule waits for Run again, and any other change is undone.
 */
export function stopWork(): void {
  const { rule } = jobOf(scene.value);
  if (!result.current && rule && rule !== lastGood?.rule) revoke(rule);
  else if (!result.current) fallBackTo(lastGood);
  else
    batch(() => {
      for (const task of allWork()) task.stop();
    });
}

export function resumeWork(): void {
  for (const task of allWork()) task.resume();
}

/** Starts to measure every new scene, and to report what goes wrong. */
export function followScene(): void {
  effect(() => {
    if (!result.current) return;
    lastGood = scene.value;
    ruleFailed.value = false;
  });
  // A computed signal is updated only while it has a subscriber, and this one must see every rule.
  ownRule.subscribe(() => {});
  result.follow((error) => {
    // The editor shows a rule's error beside the code, so the scene stays as it is.
    ruleFailed.value = error instanceof RuleFault;
    if (ruleFailed.value) return;
    if (isStartError(error)) return complain("The playground cannot run here", error);
    complain("This scene cannot be shown", error);
    fallBackTo(lastGood);
  });
}
