// All the work that follows the scene, so that it can be started, shown and stopped together.
import { type Compute, submit } from "../compute/pool.js";
import { type Run, Task } from "../compute/task.js";
import { complain } from "./notice.js";

export const background: { name: string; task: Task<object, unknown> }[] = [];

/** A task beside the scene's own result. `name` is what it makes, as in "the trail over γ". */
export function inBackground<Input extends object, Value>(
  name: string,
  input: () => Input | undefined,
  work: (input: Input, run: Run<Value>) => Promise<void>,
): Task<Input, Value> {
  const task = new Task(input, work);
  background.push({ name, task: task as unknown as Task<object, unknown> });
  return task;
}

export function startBackground(): void {
  for (const { name, task } of background)
    task.follow((error) => complain(`Cannot show ${name}`, error));
}

/** Work that is one job. */
export const oneJob =
  <Input, Value>(job: (worker: Compute, input: Input) => Promise<Value>, urgent = false) =>
  async (input: Input, { signal, publish }: Run<Value>) =>
    publish(await submit((worker) => job(worker, input), { signal, urgent }));

/** Work that is a series of jobs, whose results are shown as they come in. */
export async function inSeries<Step, Value>(
  steps: readonly Step[],
  { signal, publish }: Run<Value[]>,
  job: (worker: Compute, step: Step) => Promise<Value>,
): Promise<void> {
  const values: Value[] = [];
  for (const step of steps) {
    values.push(await submit((worker) => job(worker, step), { signal }));
    publish([...values], values.length / steps.length);
  }
}
