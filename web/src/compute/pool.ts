// A few workers and a queue. WebAssembly cannot be interrupted, so work is stopped by replacing
// its worker; so is a worker that fails in any way but a refusal of its input.
import type { Remote } from "comlink";
import type { Job } from "../worker/job.js";
import type { WorkerApi } from "../worker/main.js";
import { startIsolated } from "./sandbox.js";
import { startThread, type Thread } from "./thread.js";

/** A call whose first argument is a job with a `rule` goes to an isolated worker. */
export type Compute = Remote<WorkerApi>;

export interface Ticket {
  signal?: AbortSignal;
  /** Urgent work goes first, and has one lane that other work never takes. */
  urgent?: boolean;
  /** Jobs that share this object keep to one lane, whose worker can then hold their state. */
  home?: { lane?: number };
}

interface Lane {
  busy: boolean;
  plain?: Thread;
  isolated?: { rule: string; thread: Thread };
}

interface Waiting extends Ticket {
  start(lane: Lane): void;
}

/** Unwanted work may run on for so many milliseconds, since a new worker starts cold. */
const grace = 300;

/** How many jobs are worth running side by side. */
export const cores = Math.min(4, navigator.hardwareConcurrency ?? 2);
/** One more than the cores, so that work in the background can use them all. */
const lanes: Lane[] = Array.from({ length: cores + 1 }, () => ({ busy: false }));
const queue: Waiting[] = [];

export const isRefusal = (error: unknown) => (error as Error)?.name === "ClassmatchError";

function dispatch(): void {
  for (const [index, lane] of lanes.entries()) {
    if (lane.busy) continue;
    const spare = index > 0 && lanes.filter(({ busy }) => busy).length < cores;
    const next =
      queue.find(({ urgent }) => urgent) ??
      queue.find(({ home }) => spare && (home?.lane ?? index) === index);
    if (!next) continue;
    queue.splice(queue.indexOf(next), 1);
    if (next.home) next.home.lane = index;
    next.start(lane);
  }
}

function threadOf(lane: Lane, rule: string | undefined): Thread {
  if (rule === undefined) {
    if (!lane.plain || lane.plain.ended) lane.plain = startThread();
    return lane.plain;
  }
  // A rule never meets what another has left behind.
  if (lane.isolated?.rule !== rule || lane.isolated.thread.ended) {
    lane.isolated?.thread.end();
    lane.isolated = { rule, thread: startIsolated(rule) };
  }
  return lane.isolated.thread;
}

/** Ends the idle workers of every rule but this one, and with them whatever it left running. */
export function keepOnly(rule: string | undefined): void {
  for (const { busy, isolated } of lanes)
    if (!busy && isolated?.rule !== rule) isolated?.thread.end();
}

async function runOn<T>(lane: Lane, work: (compute: Compute) => Promise<T>, { signal }: Ticket) {
  let thread: Thread | undefined;
  let timer: number | undefined;
  const compute = new Proxy({} as Compute, {
    get:
      (_, name: string) =>
      (...values: unknown[]) => {
        thread = threadOf(lane, (values[0] as Job | undefined)?.rule);
        return thread.call(name, values);
      },
  });
  const abandon = () => {
    timer = window.setTimeout(() => thread?.end(signal?.reason), grace);
  };
  lane.busy = true;
  signal?.addEventListener("abort", abandon);
  try {
    return await work(compute);
  } catch (error) {
    if (!isRefusal(error) || (error as Error).message.startsWith("out of memory")) thread?.end();
    throw error;
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", abandon);
    lane.busy = false;
    // After the caller has had its turn, so that its next job finds the worker that it warmed.
    setTimeout(dispatch);
  }
}

/** Runs `work` on the next free worker. Work that ends within the grace still gives its result. */
export function submit<T>(work: (compute: Compute) => Promise<T>, ticket: Ticket): Promise<T> {
  return new Promise((resolve, reject) => {
    const { signal } = ticket;
    signal?.throwIfAborted();
    const withdraw = () => {
      queue.splice(queue.indexOf(waiting), 1);
      reject(signal?.reason);
    };
    const waiting: Waiting = {
      ...ticket,
      start(lane) {
        signal?.removeEventListener("abort", withdraw);
        runOn(lane, work, ticket).then(resolve, reject);
      },
    };
    signal?.addEventListener("abort", withdraw);
    queue.push(waiting);
    dispatch();
  });
}

/** Runs a job for each step, on all cores. Only so many wait at a time, so others get their turn. */
export async function spread<Step, Value>(
  steps: readonly Step[],
  signal: AbortSignal,
  job: (compute: Compute, step: Step) => Promise<Value>,
  onValue: (value: Value, index: number) => void,
): Promise<void> {
  let next = 0;
  const runner = async () => {
    try {
      for (let index = next++; index < steps.length; index = next++)
        onValue(await submit((compute) => job(compute, steps[index]), { signal }), index);
    } finally {
      next = steps.length;
    }
  };
  for (const runs of await Promise.allSettled(Array.from({ length: cores }, runner)))
    if (runs.status === "rejected") throw runs.reason;
}
