// One worker, as the pool sees it.
import { wrap } from "comlink";

export interface Thread {
  call(name: string, values: unknown[]): Promise<unknown>;
  /** Ends the worker for good. What it was asked fails with `reason`. */
  end(reason?: unknown): void;
  ended: boolean;
}

/** A thread whose calls fail when it ends. A worker that is ended answers nothing by itself. */
export function mortal(call: Thread["call"], release: () => void): Thread {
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
      release();
      for (const reject of pending) reject(reason);
    },
  };
  return thread;
}

export function startThread(): Thread {
  const worker = window.firstWorker ?? new Worker(window.workerUrl);
  window.firstWorker = undefined;
  const remote = wrap<Record<string, (...values: unknown[]) => unknown>>(worker);
  const thread = mortal(
    (name, values) => remote[name](...values),
    () => worker.terminate(),
  );
  worker.addEventListener("error", (event) => {
    event.preventDefault();
    thread.end(new Error(event.message));
  });
  return thread;
}
