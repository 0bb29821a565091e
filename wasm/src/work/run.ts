// Runs plans. Order, progress and cancelling are handled here, and an executor supplies only threads.
import { isStep, type Plan, type Step, type Work } from "./plan.js";

export interface RunOptions {
  /** Once it is aborted, no further step starts. */
  signal?: AbortSignal;
  /** Receives the part of the work that is done, from 0 to 1. */
  onProgress?(progress: number): void;
}

export interface Executor {
  /** How many steps are worth running side by side. */
  threads: number;
  runStep<Result>(step: Step<Result>, options: RunOptions): Promise<Result>;
}

export interface PlanOptions<Partial> extends RunOptions {
  onPartial?(partial: Partial, progress: number): void;
}

/** Runs a step or a plan to its end on the calling thread. */
export function runSync<Result>(work: Work<Result>, runStep: <T>(step: Step<T>) => T): Result {
  if (isStep(work)) return runStep(work);
  let next = work.next();
  while (!next.done) next = work.next(next.value.work.map((part) => runSync(part, runStep)));
  return next.value;
}

/** Runs a step or a plan to its end on an executor's threads. */
export async function runPlan<Result, Partial = never>(
  plan: Step<Result> | Plan<Result, Partial>,
  executor: Executor,
  { signal, onProgress, onPartial }: PlanOptions<Partial> = {},
): Promise<Result> {
  if (isStep(plan)) {
    signal?.throwIfAborted();
    return executor.runStep(plan, { signal, onProgress });
  }
  let done = 0;
  let next = plan.next();
  while (!next.done) {
    const { work, partial, progress = done, progressAfter = progress } = next.value;
    if (partial !== undefined) onPartial?.(partial, progress);
    onProgress?.(progress);
    const results: unknown[] = [];
    await runEach(work, executor, {
      signal,
      onProgress: (part) => onProgress?.(progress + part * (progressAfter - progress)),
      onResult: (result) => results.push(result),
    });
    done = progressAfter;
    next = plan.next(results);
  }
  return next.value;
}

export interface EachOptions<Result> extends RunOptions {
  /** Receives the results in order, each as soon as possible. The next waits if this is async. */
  onResult(result: Result, index: number): unknown;
  /** The most results that may wait for `onResult`, so that a slow reader cannot fill the memory. */
  mostWaiting?: number;
}

/** Runs steps or plans side by side. After a failure, it waits for those that have started. */
export async function runEach<Result>(
  work: readonly Work<Result>[],
  executor: Executor,
  { signal, onProgress, onResult, mostWaiting = work.length }: EachOptions<Result>,
): Promise<void> {
  const failures: unknown[] = [];
  const fail = (error: unknown) => void failures.push(error);
  /** Each settles when `onResult` has dealt with that result and with all before it. */
  const deliveries: Promise<unknown>[] = [];
  let done = 0;

  async function start(index: number): Promise<Result> {
    if (index >= mostWaiting) await deliveries[index - mostWaiting];
    let counted = 0;
    const count = (progress: number) => {
      done += progress - counted;
      counted = progress;
      onProgress?.(done / work.length);
    };
    const result = await runPlan(work[index], executor, { signal, onProgress: count });
    count(1);
    return result;
  }

  async function takeTurns(): Promise<void> {
    while (deliveries.length < work.length && failures.length === 0) {
      const index = deliveries.length;
      const running = start(index);
      const delivery = Promise.all([running, deliveries[index - 1]]).then(async ([result]) => {
        await onResult(result, index);
      });
      deliveries.push(delivery);
      delivery.catch(fail);
      await running.catch(fail);
    }
  }

  await Promise.all(Array.from({ length: Math.min(executor.threads, work.length) }, takeTurns));
  if (failures.length > 0) throw failures[0];
  await deliveries.at(-1);
}
