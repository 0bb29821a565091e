// The program of one of the command's threads. It has its own core, and runs the steps that it is sent.
import { parentPort, workerData } from "node:worker_threads";
import { ClassmatchError } from "../common/error.js";
import { Engine } from "../engine/engine.js";
import { RuleError } from "../rule/error.js";
import type { Watcher } from "../rule/host.js";
import type { Step } from "../work/plan.js";
import { loadWithCopy } from "../work/repeatability.js";
import { contextOf, createStepRunner } from "../work/steps.js";
import { buffersInResult } from "../work/transfer.js";
import { commandSteps } from "./jobs.js";
import { loadRule } from "./rule-file.js";
import { redirectOutput } from "./rule-output.js";
import { aboutRule, slots, type ThreadInput, type ThreadMessage } from "./thread-protocol.js";

const { input, rule, quiet, shared } = workerData as ThreadInput & { shared: Int32Array };
const post = (message: ThreadMessage, moved?: ArrayBuffer[]) =>
  parentPort?.postMessage(message, moved);

/** Waits until the text is written, so that a slow reader slows this thread down. */
function sendOutput(output: string): void {
  Atomics.store(shared, slots.writing, 1);
  post({ output });
  Atomics.wait(shared, slots.writing, 1);
}

function write(pieces: Iterable<string>): void {
  let text = "";
  for (const piece of pieces) {
    text += piece;
    if (text.length < 2 ** 18) continue;
    sendOutput(text);
    text = "";
  }
  sendOutput(text);
}

function onArrival(arrival: number): void {
  shared[slots.arrival] = arrival;
  shared[slots.heartbeats]++;
}

const watcher: Watcher = {
  onArrival,
  enter() {
    onArrival(0);
    shared[slots.running]++;
  },
  leave: () => void shared[slots.running]--,
};

function reportError(error: unknown): void {
  if (!(error instanceof ClassmatchError)) throw error;
  post({ error: error instanceof RuleError ? aboutRule(rule, error.message) : error.message });
}

try {
  // A rule that waits for a slow reader of its output is not stuck.
  if (rule) redirectOutput({ quiet, onWait: () => shared[slots.heartbeats]++ });
  const engine = await Engine.load();
  engine.watcher = watcher;
  const loaded =
    rule && (await loadWithCopy(rule.source, (source) => loadRule({ ...rule, source }, watcher)));
  const runStep = createStepRunner(commandSteps, loaded);
  const context = { ...contextOf(engine, input, (progress) => post({ progress })), write };
  parentPort?.on("message", (step: Step) => {
    try {
      const result = runStep(step, context);
      post({ result }, buffersInResult(result));
    } catch (error) {
      reportError(error);
    }
  });
} catch (error) {
  reportError(error);
}
