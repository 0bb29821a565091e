// Threads that do the command's computing, so that it stays free to print, to show progress and to
// stop a rule that hangs.
import { availableParallelism, freemem } from "node:os";
import { Worker } from "node:worker_threads";
import { ClassmatchError, checkWhole } from "../common/error.js";
import type { Jobs } from "./jobs.js";
import { type Brief, type Message, sharedWords, slots } from "./signals.js";

export interface ThreadFlags {
  jobs?: number;
  timeout?: number;
}

export const defaultTimeout = 10;

/** In milliseconds. Work that ends sooner is not worth starting a second thread for. */
const pulse = 50;

interface Terms<Told> {
  /** Hears what the job tells, while the job waits. */
  hear?(told: Told): unknown;
  /** A job that is no longer wanted when its turn comes is dropped, and never settles. */
  wanted?(): boolean;
}

interface Job extends Terms<unknown> {
  call: [name: string, values: unknown[]];
  resolve(result: unknown): void;
}

interface Thread {
  worker: Worker;
  shared: Int32Array;
  job?: Job;
  lastBeat: { count: number; at: number };
}

export class ThreadPool {
  readonly size: number;
  readonly #brief: Brief;
  readonly #timeout: number;
  readonly #threads: Thread[] = [];
  #queue: Job[] = [];
  #fail: (error: unknown) => void = () => {};

  private constructor({ input, rule }: Brief, { jobs, timeout = defaultTimeout }: ThreadFlags) {
    if (jobs !== undefined) checkWhole("--jobs", jobs, 1, 1024);
    if (timeout <= 0) throw new ClassmatchError(`--timeout must be above 0, not ${timeout}`);
    this.size = jobs ?? availableParallelism();
    this.#brief = { input, rule };
    this.#timeout = timeout;
  }

  /** Lends a pool to `work`. The first job that fails ends all of it. */
  static async start<T>(brief: Brief, flags: ThreadFlags, work: (pool: ThreadPool) => Promise<T>) {
    const pool = new ThreadPool(brief, flags);
    const failure = new Promise<never>((_, reject) => {
      pool.#fail = reject;
    });
    const timer = setInterval(() => pool.#lookRound(), pulse);
    try {
      pool.#addThread();
      return await Promise.race([failure, work(pool)]);
    } finally {
      clearInterval(timer);
      for (const { worker } of pool.#threads) void worker.terminate();
    }
  }

  /** Jobs start in the order in which they are asked for. */
  run<Name extends keyof Jobs, Told = never>(
    name: Name,
    values: Parameters<Jobs[Name]>,
    terms: Terms<Told> = {},
  ): Promise<ReturnType<Jobs[Name]>> {
    return new Promise((resolve) => {
      this.#queue.push({ call: [name, values], resolve, ...terms } as Job);
      this.#dispatch();
    });
  }

  #dispatch(): void {
    this.#queue = this.#queue.filter(({ wanted }) => wanted?.() ?? true);
    for (const thread of this.#threads) {
      if (thread.job) continue;
      thread.job = this.#queue.shift();
      if (thread.job) thread.worker.postMessage(thread.job.call);
    }
  }

  #addThread(): void {
    const shared = sharedWords(Object.keys(slots).length);
    const worker = new Worker(new URL(/* @vite-ignore */ "./thread.js", import.meta.url), {
      workerData: { brief: this.#brief, shared },
    });
    const thread: Thread = { worker, shared, lastBeat: { count: 0, at: 0 } };
    this.#threads.push(thread);
    worker.on("message", (message: Message) => this.#receive(thread, message).catch(this.#fail));
    worker.on("error", (error: NodeJS.ErrnoException) => {
      if (error?.code === "ERR_WORKER_OUT_OF_MEMORY") this.#blame(thread, "ran out of memory");
      else if (this.#brief.rule) this.#blame(thread, `failed: ${error?.message ?? error}`);
      else this.#fail(error);
    });
    worker.on("exit", () => this.#blame(thread, "ended the program"));
  }

  async #receive(thread: Thread, message: Message): Promise<void> {
    const { job, shared } = thread;
    if ("refusal" in message) throw new ClassmatchError(message.refusal);
    if ("told" in message) {
      await job?.hear?.(message.told);
      Atomics.store(shared, slots.waiting, 0);
      Atomics.notify(shared, slots.waiting);
    } else {
      thread.job = undefined;
      job?.resolve(message.result);
      this.#dispatch();
    }
  }

  #lookRound(): void {
    const now = performance.now();
    for (const thread of this.#threads) {
      const count = Atomics.load(thread.shared, slots.beats);
      if (count !== thread.lastBeat.count || Atomics.load(thread.shared, slots.running) === 0) {
        thread.lastBeat = { count, at: now };
      } else if (now - thread.lastBeat.at > 1000 * this.#timeout) {
        const advice = "look for an endless loop, or raise --timeout";
        this.#blame(thread, `gave no answer for ${this.#timeout} s`, `; ${advice}`);
      }
    }
    this.#dispatch();
    // Each thread holds its own copy of the instance.
    const room = Math.floor((freemem() * this.#threads.length) / process.memoryUsage.rss());
    const more = Math.min(this.size - this.#threads.length, this.#queue.length, room);
    for (let added = 0; added < more; added++) this.#addThread();
    this.#dispatch();
  }

  #blame({ shared }: Thread, what: string, advice = ""): void {
    const { rule } = this.#brief;
    const arrival = Atomics.load(shared, slots.arrival);
    const when = arrival ? `at arrival ${arrival}` : "before its first item";
    const message = rule ? `${rule.path}: the rule ${what}, ${when}${advice}` : `the work ${what}`;
    this.#fail(new ClassmatchError(message));
  }
}
