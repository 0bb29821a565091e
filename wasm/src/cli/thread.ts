// The other end of thread-pool.ts: one thread, with its own core.
import { Console } from "node:console";
import { writeSync } from "node:fs";
import { Writable } from "node:stream";
import { parentPort, workerData } from "node:worker_threads";
import { ClassmatchError } from "../common/error.js";
import { Engine } from "../engine/engine.js";
import { RuleError } from "../rule/error.js";
import type { Watcher } from "../rule/host.js";
import { createJobs } from "./jobs.js";
import { loadRule } from "./rule-file.js";
import { type Brief, type Message, slots } from "./signals.js";

const { brief, shared } = workerData as { brief: Brief; shared: Int32Array };
const post = (message: Message) => parentPort?.postMessage(message);

function tell(told: unknown): void {
  Atomics.store(shared, slots.waiting, 1);
  post({ told });
  Atomics.wait(shared, slots.waiting, 1);
}

function beat(arrival: number): void {
  shared[slots.arrival] = arrival;
  shared[slots.beats]++;
}

const watcher: Watcher = {
  beat,
  enter() {
    beat(0);
    shared[slots.running]++;
  },
  leave: () => void shared[slots.running]--,
};

/** What a rule logs must stay out of the results, and must show even if the rule then hangs. */
const standardError = new Writable({
  write(bytes: Buffer, _, done) {
    for (let at = 0; at < bytes.length; ) {
      try {
        at += writeSync(2, bytes, at);
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== "EAGAIN") break;
        shared[slots.beats]++;
      }
    }
    done();
  },
});

function refuse(error: unknown): void {
  if (!(error instanceof ClassmatchError)) throw error;
  post({ refusal: (error instanceof RuleError ? `${brief.rule?.path}: ` : "") + error.message });
}

try {
  if (brief.rule) globalThis.console = new Console(standardError);
  const engine = await Engine.load();
  engine.watcher = watcher;
  const rule = brief.rule && (await loadRule(brief.rule, watcher));
  const jobs = createJobs({ engine, input: brief.input, rule, tell });
  parentPort?.on("message", ([name, values]: [keyof typeof jobs, never[]]) => {
    try {
      post({ result: (jobs[name] as (...values: never[]) => unknown)(...values) });
    } catch (error) {
      refuse(error);
    }
  });
} catch (error) {
  refuse(error);
}
