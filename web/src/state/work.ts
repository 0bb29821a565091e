// Keeps a list of the tasks other than the scene's own result, so that they can be stopped together.
import { signal } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import { type Plan, runPlan, type Step } from "../../../wasm/src/page.js";
import { type Compute, spread, submit, workersFor } from "../compute/pool.js";
import type { Run, Task } from "../compute/task.js";
import type { Job } from "../worker/job.js";
import { complain } from "./notice.js";

export type Work = Omit<Task<object, unknown>, never>;

/** The tasks that are being followed. */
export const background = signal<readonly Work[]>([]);

/** Keeps tasks in step with the scene, until the function that it returns is called. */
export function followWork(...tasks: Work[]): () => void {
  const endings = tasks.map((task) =>
    task.follow((error) => complain(`Cannot show ${task.name}`, error)),
  );
  background.value = [...background.peek(), ...tasks];
  return () => {
    for (const end of endings) end();
    background.value = background.peek().filter((task) => !tasks.includes(task));
  };
}

/** Does the same for as long as a component is mounted. */
export const useWork = (...tasks: Work[]) => useLayoutEffect(() => followWork(...tasks), []);

/** Makes the work of a task from a single call of a worker. */
export const oneJob =
  <Input, Value>(job: (worker: Compute, input: Input) => Promise<Value>, urgent = false) =>
  async (input: Input, { signal, publish, onProgress }: Run<Value>) =>
    publish(await submit((worker) => job(worker, input), { signal, urgent, onProgress }));

/** Runs a series of calls side by side, and shows their results in order as they arrive. */
export function inSeries<Step, Value>(
  steps: readonly Step[],
  { signal, publish }: Run<Value[]>,
  job: (worker: Compute, step: Step) => Promise<Value>,
): Promise<void> {
  const values: Value[] = [];
  return spread(steps, signal, job, (value) => {
    values.push(value);
    publish([...values], values.length / steps.length);
  });
}

/** Runs a plan on the page's workers, and shows its partial results, its progress and its result. */
export async function showPlan<Value>(
  plan: Step<Value> | Plan<Value, Value>,
  job: Partial<Job>,
  { signal, publish, onProgress }: Run<Value>,
): Promise<void> {
  publish(await runPlan(plan, workersFor(job), { signal, onProgress, onPartial: publish }));
}
