// One worker, as the pool sees it.
import { wrap } from "comlink";
import { startError } from "../worker/job.js";

export interface Thread {
  call(name: string, values: unknown[]): Promise<unknown>;
  /** Receives the progress of the call that is under way. */
  onProgress?(progress: number): void;
  /** Ends the worker for good. Calls that are under way fail with `reason`. */
  end(reason?: unknown): void;
  ended: boolean;
}

/** Makes pending calls fail when the thread is ended, since a terminated worker never answers. */
export function createThread(call: Thread["call"], terminate: () => void): Thread {
  const pending = new Set<(reason: unknown) => void>();
  const thread: Thread = {
    ended: false,
    call: (name, values) =>
      new Promise((resolve, reject) => {
        pending.add(reject);
        call(name, values)
          .then(resolve, reject)
          .finally(() => pending.delete(reject));
      }),
    end(reason) {
      thread.ended = true;
      terminate();
      for (const reject of pending) reject(reason);
    },
  };
  return thread;
}

const blocked = () =>
  startError(
    "the browser or the site did not let a worker start. If the site has a Content Security Policy, its worker-src must allow blob:",
  );

function takeWorker(): Worker {
  try {
    return window.firstWorker ?? new Worker(window.workerUrl);
  } catch {
    throw blocked();
  } finally {
    window.firstWorker = undefined;
  }
}

export function startThread(): Thread {
  const worker = takeWorker();
  const remote = wrap<Record<string, (...values: unknown[]) => unknown>>(worker);
  const thread = createThread(
    (name, values) => remote[name](...values),
    () => worker.terminate(),
  );
  worker.addEventListener("message", ({ data }) => {
    if (data.progress !== undefined) thread.onProgress?.(data.progress);
  });
  worker.addEventListener("error", (event) => {
    event.preventDefault();
    // The event has no message if the worker's script was never loaded.
    thread.end(event.message ? new Error(event.message) : blocked());
  });
  return thread;
}
