// The scene's own result, and what happens when there can be none.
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

export const result = new Task<Job, Measured>(
  "the result",
  () => (ruleWaits.value ? undefined : jobOf(scene.value)),
  (job, run) => {
    if (job.rule) fault.value = undefined;
    keepOnly(job.rule);
    return measure(job, run);
  },
);

/** The job for other work, with at most 1,000 trials. There is none until its instance and rule are known to work. */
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

/** Stops all work. If there are figures, they stay, and otherwise the last good scene returns. */
export function stopWork(): void {
  const { rule } = jobOf(scene.value);
  // A new rule stays in the editor, and waits.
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

export function followScene(): void {
  effect(() => {
    if (!result.current) return;
    lastGood = scene.value;
    ruleFailed.value = false;
  });
  // `ownRule` remembers the last rule only while something subscribes to it.
  ownRule.subscribe(() => {});
  result.follow((error) => {
    ruleFailed.value = error instanceof RuleFault;
    if (ruleFailed.value) return;
    if (isStartError(error)) return complain("The playground cannot run here", error);
    complain("This scene cannot be shown", error);
    fallBackTo(lastGood);
  });
}
