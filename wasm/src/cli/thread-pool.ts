// The command's executor. Its threads do the computing, so that the main thread stays free to
// print, to show progress and to stop a rule that hangs.
import { availableParallelism, totalmem } from "node:os";
import { Worker } from "node:worker_threads";
import { ClassmatchError, checkWhole } from "../common/error.js";
import type { Plan, Step, Work } from "../work/plan.js";
import { type EachOptions, type Executor, type RunOptions, runEach, runPlan } from "../work/run.js";
import { watchForStuckRule } from "../work/watchdog.js";
import type { commandSteps } from "./jobs.js";
import { withProgress } from "./progress.js";
import { printData } from "./text.js";
import { slots, type ThreadInput, type ThreadMessage } from "./thread-protocol.js";

export interface ThreadFlags {
  jobs?: number;
  timeout?: number;
}

export const defaultTimeout = 10;

/** Threads are added at this interval in milliseconds, so that short work starts only one. */
const growthInterval = 50;

interface Job extends RunOptions {
  step: Step;
  resolve(result: unknown): void;
}

interface Thread {
  worker: Worker;
  shared: Int32Array;
  job?: Job;
  stopWatching(): void;
}

/**
 * The memory, in bytes, that the command plans to use: half of the machine's or of the container's.
 * Free memory is no guide, because macOS counts its file cache as used.
 */
export const memoryBudget = () => Math.min(totalmem(), process.constrainedMemory() || Infinity) / 2;

export class ThreadPool implements Executor {
  readonly threads: number;
  readonly #data: ThreadInput;
  readonly #timeout: number;
  readonly #started: Thread[] = [];
  readonly #queue: Job[] = [];
  #fail: (error: unknown) => void = () => {};

  private constructor(
    { input, rule }: ThreadInput,
    { jobs, timeout = defaultTimeout }: ThreadFlags,
  ) {
    if (jobs !== undefined) checkWhole("--jobs", jobs, 1, 1024);
    if (timeout <= 0) throw new ClassmatchError(`--timeout must be above 0, not ${timeout}`);
    this.threads = jobs ?? availableParallelism();
    this.#data = { input, rule };
    this.#timeout = timeout;
  }

  /** Calls `work` with a pool, and ends its threads afterwards or as soon as a step fails. */
  static async start<T>(
    data: ThreadInput,
    flags: ThreadFlags,
    work: (pool: ThreadPool) => Promise<T>,
  ) {
    const pool = new ThreadPool(data, flags);
    const failure = new Promise<never>((_, reject) => {
      pool.#fail = reject;
    });
    const timer = setInterval(() => pool.#grow(), growthInterval);
    try {
      pool.#addThread();
      return await Promise.race([failure, work(pool)]);
    } finally {
      clearInterval(timer);
      for (const { worker, stopWatching } of pool.#started) {
        stopWatching();
        void worker.terminate();
      }
    }
  }

  /** Runs a step or a plan and shows its progress. `remark` describes a partial result there. */
  complete<Result, Partial = never>(
    plan: Step<Result> | Plan<Result, Partial>,
    remark?: (partial: Partial) => string,
  ): Promise<Result> {
    let [done, latest] = [0, ""];
    const onProgress = (progress: number) => (done = progress);
    const onPartial = (partial: Partial) => (latest = remark ? `; ${remark(partial)}` : "");
    return withProgress(
      () => done,
      () => runPlan(plan, this, { onProgress, onPartial }),
      () => latest,
    );
  }

  /** Runs several side by side, shows their progress, and hands over their results in order. */
  completeEach<Result>(work: readonly Work<Result>[], onResult: EachOptions<Result>["onResult"]) {
    let done = 0;
    const onProgress = (progress: number) => (done = progress);
    return withProgress(
      () => done,
      () => runEach(work, this, { onProgress, onResult, mostWaiting: 4 * this.threads }),
    );
  }

  /** @deprecated Use `complete`. */
  run<Name extends "hunt" | "stressTask">(name: Name, args: unknown[], _?: unknown) {
    return this.runStep<ReturnType<(typeof commandSteps)[Name]>>({ name, args }, {});
  }

  runStep<Result>(step: Step<Result>, { onProgress }: RunOptions): Promise<Result> {
    return new Promise((resolve) => {
      this.#queue.push({ step, resolve, onProgress });
      this.#dispatch();
    });
  }

  #dispatch(): void {
    for (const thread of this.#started) {
      if (thread.job) continue;
      thread.job = this.#queue.shift();
      if (thread.job) thread.worker.postMessage(thread.job.step);
    }
  }

  /** Adds threads for the waiting steps, as far as memory allows a copy of the instance for each. */
  #grow(): void {
    const count = this.#started.length;
    const fitting = Math.floor((count * memoryBudget()) / process.memoryUsage.rss());
    const wanted = Math.min(this.threads, count + this.#queue.length, fitting);
    while (this.#started.length < wanted) this.#addThread();
    this.#dispatch();
  }

  #addThread(): void {
    const shared = new Int32Array(new SharedArrayBuffer(4 * Object.keys(slots).length));
    const worker = new Worker(new URL(/* @vite-ignore */ "./thread.js", import.meta.url), {
      workerData: { ...this.#data, shared },
    });
    const stopWatching = watchForStuckRule(
      () => ({
        heartbeats: Atomics.load(shared, slots.heartbeats),
        allowedSeconds: Atomics.load(shared, slots.running) ? this.#timeout : Infinity,
      }),
      () => {
        const advice = "; look for an endless loop, or raise --timeout";
        this.#failIn(thread, `gave no answer for ${this.#timeout} s`, advice);
      },
    );
    const thread: Thread = { worker, shared, stopWatching };
    this.#started.push(thread);
    worker.on("message", (message) => this.#receive(thread, message).catch(this.#fail));
    worker.on("error", (error: NodeJS.ErrnoException) => {
      if (error?.code === "ERR_WORKER_OUT_OF_MEMORY") this.#failIn(thread, "ran out of memory");
      else if (this.#data.rule) this.#failIn(thread, `failed: ${error?.message ?? error}`);
      else this.#fail(error);
    });
    worker.on("exit", () => this.#failIn(thread, "ended the program"));
  }

  async #receive(thread: Thread, message: ThreadMessage): Promise<void> {
    const { job, shared } = thread;
    if ("error" in message) throw new ClassmatchError(message.error);
    if ("progress" in message) {
      job?.onProgress?.(message.progress);
    } else if ("output" in message) {
      await printData(message.output);
      Atomics.store(shared, slots.writing, 0);
      Atomics.notify(shared, slots.writing);
    } else {
      thread.job = undefined;
      job?.resolve(message.result);
      this.#dispatch();
    }
  }

  /** Fails with a message that says what happened, and where the rule was at that moment. */
  #failIn({ shared }: Thread, what: string, advice = ""): void {
    const { rule } = this.#data;
    const arrival = Atomics.load(shared, slots.arrival);
    const when = arrival ? `at arrival ${arrival}` : "before its first item";
    const message = rule ? `${rule.path}: the rule ${what}, ${when}${advice}` : `the work ${what}`;
    this.#fail(new ClassmatchError(message));
  }
}
