// A few workers and a queue. WebAssembly cannot be interrupted, so work is stopped by replacing
// its worker; so is a worker that fails in any way but a refusal of its input.
import { type Remote, wrap } from "comlink";
import type { WorkerApi } from "./worker.js";
import ComputeWorker from "./worker.js?worker&inline";

export type Compute = Remote<WorkerApi>;

export interface Ticket {
  signal?: AbortSignal;
  /** Urgent work goes first, and has one worker that other work never takes. */
  urgent?: boolean;
}

interface Lane {
  worker?: Worker;
  compute?: Compute;
  busy: boolean;
}

interface Waiting extends Ticket {
  start(lane: Lane): void;
}

/** Unwanted work may run on for so many milliseconds, since a new worker starts cold. */
const grace = 300;

/** How many jobs are worth running side by side. */
export const cores = Math.min(4, navigator.hardwareConcurrency ?? 2);
const lanes: Lane[] = Array.from({ length: Math.max(2, cores) }, () => ({ busy: false }));
const queue: Waiting[] = [];

export const isRefusal = (error: unknown) => (error as Error)?.name === "ClassmatchError";

function dispatch(): void {
  for (const [index, lane] of lanes.entries()) {
    if (lane.busy) continue;
    const urgent = queue.findIndex((waiting) => waiting.urgent);
    if (urgent < 0 && index === 0) continue;
    queue.splice(Math.max(urgent, 0), 1)[0]?.start(lane);
  }
}

async function runOn<T>(lane: Lane, work: (compute: Compute) => Promise<T>, { signal }: Ticket) {
  let timer: number | undefined;
  const done = new AbortController();
  lane.busy = true;
  try {
    lane.worker ??= new ComputeWorker();
    lane.compute ??= wrap<WorkerApi>(lane.worker);
    const lost = new Promise<never>((_, reject) => {
      const died = (event: ErrorEvent) => {
        event.preventDefault();
        reject(new Error(event.message));
      };
      const abandoned = () => {
        timer = window.setTimeout(() => reject(signal?.reason), grace);
      };
      lane.worker?.addEventListener("error", died, { signal: done.signal });
      signal?.addEventListener("abort", abandoned, { signal: done.signal });
    });
    return await Promise.race([work(lane.compute), lost]);
  } catch (error) {
    if (!isRefusal(error) || (error as Error).message.startsWith("out of memory")) {
      lane.worker?.terminate();
      lane.worker = lane.compute = undefined;
    }
    throw error;
  } finally {
    clearTimeout(timer);
    done.abort();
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
