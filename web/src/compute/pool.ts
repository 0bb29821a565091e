// The page's executor: a few workers and a queue. WebAssembly cannot be interrupted, so work is
// stopped by replacing its worker. A worker that fails for any reason but bad input is replaced too.
import { type Remote, transfer } from "comlink";
import { buffersInStep, type Executor, runEach, usesRule } from "../../../wasm/src/page.js";
import type { Job } from "../worker/job.js";
import type { WorkerApi } from "../worker/main.js";
import { startIsolated } from "./sandbox.js";
import { startThread, type Thread } from "./thread.js";

/** A call whose first argument is a job with a `rule` goes to an isolated worker. */
export type Compute = Remote<WorkerApi>;

export interface SubmitOptions {
  signal?: AbortSignal;
  /** Urgent work goes first, and has one slot that other work never takes. */
  urgent?: boolean;
  /** Receives the progress that the worker reports from inside a long call. */
  onProgress?(progress: number): void;
  /** Jobs that share this object stay in one slot, whose worker can then hold their state. */
  home?: { slot?: number };
}

/** A slot runs one job at a time, on its ordinary worker or on the isolated worker of a rule. */
interface Slot {
  busy: boolean;
  plain?: Thread;
  isolated?: { rule: string; thread: Thread };
}

interface Waiting extends SubmitOptions {
  start(slot: Slot): void;
}

/** Cancelled work may go on for this many milliseconds, because a new worker is slow at first. */
const gracePeriod = 300;

/** How many jobs are worth running side by side. */
export const cores = Math.min(4, navigator.hardwareConcurrency ?? 2);
/** There is one more than there are cores, so that work in the background can use them all. */
const slots: Slot[] = Array.from({ length: cores + 1 }, () => ({ busy: false }));
const queue: Waiting[] = [];

/** Whether the error is one of our own messages about bad input. */
export const isRefusal = (error: unknown) => (error as Error)?.name === "ClassmatchError";

function dispatch(): void {
  for (const [index, slot] of slots.entries()) {
    if (slot.busy) continue;
    const spare = index > 0 && slots.filter(({ busy }) => busy).length < cores;
    const next =
      queue.find(({ urgent }) => urgent) ??
      queue.find(({ home }) => spare && (home?.slot ?? index) === index);
    if (!next) continue;
    queue.splice(queue.indexOf(next), 1);
    if (next.home) next.home.slot = index;
    next.start(slot);
  }
}

function threadOf(slot: Slot, rule: string | undefined): Thread {
  if (rule === undefined) {
    if (!slot.plain || slot.plain.ended) slot.plain = startThread();
    return slot.plain;
  }
  // Each rule gets a new worker, so that it cannot be affected by what another rule changed.
  if (slot.isolated?.rule !== rule || slot.isolated.thread.ended) {
    slot.isolated?.thread.end();
    slot.isolated = { rule, thread: startIsolated(rule) };
  }
  return slot.isolated.thread;
}

/** Ends the idle workers of every rule but this one, which also ends any timers that they set. */
export function keepOnly(rule: string | undefined): void {
  for (const { busy, isolated } of slots)
    if (!busy && isolated?.rule !== rule) isolated?.thread.end();
}

async function runOn<T>(
  slot: Slot,
  work: (compute: Compute) => Promise<T>,
  { signal, onProgress }: SubmitOptions,
) {
  let thread: Thread | undefined;
  let timer: number | undefined;
  const compute = new Proxy({} as Compute, {
    get:
      (_, name: string) =>
      (...values: unknown[]) => {
        thread = threadOf(slot, (values[0] as Job | undefined)?.rule);
        thread.onProgress = onProgress;
        return thread.call(name, values);
      },
  });
  const cancel = () => {
    timer = window.setTimeout(() => thread?.end(signal?.reason), gracePeriod);
  };
  slot.busy = true;
  signal?.addEventListener("abort", cancel);
  try {
    return await work(compute);
  } catch (error) {
    // WebAssembly never gives memory back, so a worker that ran out of it is replaced too.
    if (!isRefusal(error) || Object(error).outOfMemory) thread?.end();
    throw error;
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", cancel);
    slot.busy = false;
    // The caller goes first, so that its next job gets the worker that already holds its instance.
    setTimeout(dispatch);
  }
}

/** Runs `work` on the next free worker. If it ends within the grace period, it still gives its result. */
export function submit<T>(
  work: (compute: Compute) => Promise<T>,
  options: SubmitOptions,
): Promise<T> {
  return new Promise((resolve, reject) => {
    const { signal } = options;
    signal?.throwIfAborted();
    const withdraw = () => {
      queue.splice(queue.indexOf(waiting), 1);
      reject(signal?.reason);
    };
    const waiting: Waiting = {
      ...options,
      start(slot) {
        signal?.removeEventListener("abort", withdraw);
        runOn(slot, work, options).then(resolve, reject);
      },
    };
    signal?.addEventListener("abort", withdraw);
    queue.push(waiting);
    dispatch();
  });
}

/** The executor for plans about this instance and this rule. A search needs no `source`. */
export const workersFor = (
  { source, rule }: Partial<Pick<Job, "source" | "rule">>,
  { urgent }: Pick<SubmitOptions, "urgent"> = {},
): Executor => ({
  threads: cores,
  runStep(step, options) {
    const job = { source, rule: usesRule(step.args) ? rule : undefined };
    transfer(step, buffersInStep(step));
    return submit((worker) => worker.step(job, step), { ...options, urgent }) as Promise<never>;
  },
});

/** Runs a call of the workers for each input, side by side, and hands over the results in order. */
export async function spread<Input, Value>(
  inputs: readonly Input[],
  signal: AbortSignal,
  call: (compute: Compute, input: Input) => Promise<Value>,
  onResult: (value: Value, index: number) => void,
): Promise<void> {
  // A series usually follows a new result, which should be drawn before more workers are started.
  await new Promise((resolve) => setTimeout(resolve));
  const executor: Executor = {
    threads: cores,
    runStep: ({ args }, options) =>
      submit((compute) => call(compute, args[0] as Input), options) as Promise<never>,
  };
  const steps = inputs.map((input) => ({ name: "call", args: [input] }));
  return runEach<Value>(steps, executor, { signal, onResult });
}
