// One worker, as the pool sees it.
import { wrap } from "comlink";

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

export function startThread(): Thread {
  const worker = window.firstWorker ?? new Worker(window.workerUrl);
  window.firstWorker = undefined;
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
    thread.end(new Error(event.message));
  });
  return thread;
}
