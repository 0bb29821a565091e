// The command's executor. Its threads do the computing, so that the main thread stays free to
// print, to show progress and to stop a rule that hangs.
import { availableParallelism, totalmem } from "node:os";
import { Worker } from "node:worker_threads";
import { ClassmatchError, checkWhole } from "../common/error.js";
import type { Plan, Step, Work } from "../work/plan.js";
import { type EachOptions, type Executor, type RunOptions, runEach, runPlan } from "../work/run.js";
import { buffersInStep } from "../work/transfer.js";
import { afterSeconds, watchForStuckRule } from "../work/watchdog.js";
import { withProgress } from "./progress.js";
import { printData } from "./text.js";
import { aboutRule, slots, type ThreadInput, type ThreadMessage } from "./thread-protocol.js";

export interface ThreadFlags {
  jobs?: number;
  /** The seconds that a rule may take over one item. */
  timeout?: number;
  /** The seconds that all of the work may take. */
  limit?: number;
  /** The effort of a stress test, from which the default limit for a rule follows. */
  effort?: number;
}

/** The work was stopped because it took longer than `--timeout` or `--limit` allows. */
export class TimeoutError extends ClassmatchError {}

export const defaultTimeout = 10;

/** The seconds that a stress test of a rule may take, unless `--limit` is given. */
export const defaultLimit = (effort: number) => Math.max(60, Math.ceil(600 * effort));

export const overLimit = (limit: number) =>
  `did not finish within ${limit} s, which is the time that --limit allows`;

export function checkThreadFlags({ jobs, timeout, limit }: ThreadFlags): void {
  if (jobs !== undefined) checkWhole("--jobs", jobs, 1, 1024);
  for (const [flag, seconds] of Object.entries({ timeout, limit })) {
    if (seconds === undefined || seconds > 0) continue;
    throw new ClassmatchError(`--${flag} must be above 0, not ${seconds}`);
  }
}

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
 * The memory of the machine or of the container, in bytes. We plan by this and not by the free
 * memory, because macOS counts its file cache as used.
 */
export const machineMemory = () => Math.min(totalmem(), process.constrainedMemory() || Infinity);

export class ThreadPool implements Executor {
  readonly threads: number;
  readonly #data: ThreadInput;
  readonly #timeout: number;
  readonly #started: Thread[] = [];
  readonly #queue: Job[] = [];
  #fail: (error: unknown) => void = () => {};

  private constructor(
    { input, rule, quiet }: ThreadInput,
    { jobs, timeout = defaultTimeout }: ThreadFlags,
  ) {
    this.threads = jobs ?? availableParallelism();
    this.#data = { input, rule, quiet };
    this.#timeout = timeout;
  }

  /** Calls `work` with a pool, and ends its threads afterwards or as soon as a step fails. */
  static async start<T>(
    data: ThreadInput,
    flags: ThreadFlags,
    work: (pool: ThreadPool) => Promise<T>,
  ) {
    checkThreadFlags(flags);
    const pool = new ThreadPool(data, flags);
    const failure = new Promise<never>((_, reject) => {
      pool.#fail = reject;
    });
    const timer = setInterval(() => pool.#grow(), growthInterval);
    const { effort, limit = data.rule && effort ? defaultLimit(effort) : Infinity } = flags;
    const cancelLimit = afterSeconds(limit, () => {
      const who = data.rule ? aboutRule(data.rule, "the rule") : "the work";
      pool.#fail(new TimeoutError(`${who} ${overLimit(limit)}`));
    });
    try {
      pool.#addThread();
      return await Promise.race([failure, work(pool)]);
    } finally {
      clearInterval(timer);
      cancelLimit();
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
      if (thread.job) thread.worker.postMessage(thread.job.step, buffersInStep(thread.job.step));
    }
  }

  /** Adds threads for the waiting steps, as far as half of the memory holds an instance for each. */
  #grow(): void {
    const count = this.#started.length;
    const fitting = Math.floor((count * machineMemory()) / 2 / process.memoryUsage.rss());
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
        const message = this.#explain(thread, `gave no answer for ${this.#timeout} s`);
        this.#fail(new TimeoutError(message + advice));
      },
    );
    const thread: Thread = { worker, shared, stopWatching };
    this.#started.push(thread);
    worker.on("message", (message) => this.#receive(thread, message).catch(this.#fail));
    const failWith = (what: string) => this.#fail(new ClassmatchError(this.#explain(thread, what)));
    worker.on("error", (error: NodeJS.ErrnoException) => {
      if (error?.code === "ERR_WORKER_OUT_OF_MEMORY") failWith("ran out of memory");
      else if (this.#data.rule) failWith(`failed: ${error?.message ?? error}`);
      else this.#fail(error);
    });
    worker.on("exit", () => failWith("ended the program"));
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

  /** Says what happened to a thread, and where its rule was at that moment. */
  #explain({ shared }: Thread, what: string): string {
    const { rule } = this.#data;
    const arrival = Atomics.load(shared, slots.arrival);
    const when = arrival ? `at arrival ${arrival}` : "before its first item";
    return rule ? aboutRule(rule, `the rule ${what}, ${when}`) : `the work ${what}`;
  }
}
