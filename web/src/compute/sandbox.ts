// A worker for a user's rule. It is started by a sandboxed frame, so it has no origin and
// therefore no storage. It inherits the frame's policy, which allows no address at all.
import { batch } from "@preact/signals";
import {
  ClassmatchError,
  type Step,
  unpackRule,
  watchForStuckRule,
} from "../../../wasm/src/page.js";
import type { Job } from "../worker/job.js";
import { type Call, type Failure, logLimits, type StartMessage } from "../worker/rule-protocol.js";
import { allowed, fault, printed, RuleFault, revoke } from "./rule-session.js";
import { createThread, type Thread } from "./thread.js";
import { screened } from "./untrusted.js";

const policy =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob: data:; worker-src blob:";

/** The seconds for which a worker may be silent. The core's own work has no limit. */
const allowedSeconds = { starting: 30, rule: 3, core: Number.POSITIVE_INFINITY };
/** The core also works between two items, so a rule gets one more second for this much instance. */
const sizePerSecond = 300_000;

const cannotStart =
  "the rule cannot be run: the browser or the site did not let its isolated worker start";
const stuck = `the rule was stopped after ${allowedSeconds.rule} seconds without finishing an item; look for an endless loop, or for memory that grows without end`;

/** The frame's script starts the worker and hands it the port. It passes no message back. */
const relay = `<script>
onmessage = ({ source, data, ports }) => {
  if (source !== parent) return;
  onmessage = null;
  const url = URL.createObjectURL(new Blob([data.program], { type: "text/javascript" }));
  window.worker = new Worker(url);
  worker.onerror = () => false;
  worker.postMessage(data.start, ports);
};</script>`;

function openFrame(start: StartMessage, port: MessagePort): HTMLIFrameElement {
  const frame = document.createElement("iframe");
  const program = document.getElementById("worker")?.textContent;
  frame.hidden = true;
  frame.sandbox.add("allow-scripts");
  const meta = document.createElement("meta");
  meta.httpEquiv = "Content-Security-Policy";
  meta.content = policy;
  frame.srcdoc = meta.outerHTML + relay;
  frame.addEventListener(
    "load",
    () => frame.contentWindow?.postMessage({ program, start }, "*", [port]),
    { once: true },
  );
  return document.body.appendChild(frame);
}

const textOf = (value: unknown, most: number) =>
  typeof value !== "string" ? "" : value.length > most ? `${value.slice(0, most)}…` : value;

/** A call has its settings in its job, or in the first argument of its step. */
function gammaOf({ name, values: [job, step] }: Call): number | undefined {
  return ((name === "step" ? (step as Step).args[0] : job) as Job).gamma;
}

/** The page shows what a rule prints in the scene's own result, which alone asks for estimates. */
function isLogged([, step]: unknown[]): boolean {
  const { name, args } = Object(step);
  return name === "firstTrials" && args[1].estimate;
}

/** The pool gives a thread one call at a time. */
export function startIsolated(rule: string): Thread {
  if (!allowed.peek().has(rule)) throw new RuleFault("the rule has not been run yet", rule);
  const { port1: port, port2 } = new MessageChannel();
  const frame = openFrame({ source: unpackRule(rule) }, port2);
  let asked: (Call & { resolve(value: unknown): void; reject(error: Error): void }) | undefined;
  let calls = 0;

  const recordFault = (message: string, line?: number) => {
    fault.value = new RuleFault(message, rule, asked && gammaOf(asked), line);
    return fault.value;
  };
  /** The rule then waits until Run is pressed, or else every change of the scene would restart it. */
  const halt = (message: string) =>
    batch(() => {
      thread.end(recordFault(message));
      revoke(rule);
    });

  let state: keyof typeof allowedSeconds = "starting";
  let [heartbeats, instanceSize] = [0, 0];
  let stopWatching = () => {};
  const activity = () => ({
    heartbeats,
    allowedSeconds: allowedSeconds[state] + instanceSize / sizePerSecond,
  });

  const errorOf = ({ message, line, refusal, outOfMemory }: Failure) =>
    refusal
      ? Object.assign(new ClassmatchError(textOf(message, 500)), { outOfMemory: !!outOfMemory })
      : recordFault(textOf(message, 500), Number.isInteger(line) ? line : undefined);

  port.onmessage = ({ data }) => {
    if (!asked) return;
    if (typeof data?.inRule === "boolean") {
      state = data.inRule ? "rule" : "core";
      instanceSize = Number.isFinite(data.instanceSize) ? data.instanceSize : 0;
      heartbeats++;
    }
    if (Number.isFinite(data?.progress)) thread.onProgress?.(data.progress);
    if (typeof data?.log === "string") {
      const lines = printed.peek()?.lines ?? [];
      if (!asked.logged || lines.length > logLimits.lines) return;
      printed.value = { rule, lines: [...lines, textOf(data.log, logLimits.length)] };
    }
    if (data?.id !== asked.id) return;
    stopWatching();
    try {
      if (data.error) asked.reject(errorOf(data.error));
      else asked.resolve(screened(data.value));
    } catch {
      halt("the rule was stopped: it tampered with its worker’s answers");
    }
    asked = undefined;
  };

  const thread = createThread(
    (name, values) =>
      new Promise((resolve, reject) => {
        const call: Call = { id: ++calls, name, values, logged: isLogged(values) };
        if (call.logged) printed.value = undefined;
        port.postMessage(call);
        asked = { ...call, resolve, reject };
        // Until the worker takes up the call, a timer that the rule set may be blocking it.
        if (state !== "starting") state = "rule";
        stopWatching = watchForStuckRule(activity, () =>
          halt(state === "starting" ? cannotStart : stuck),
        );
      }),
    () => {
      stopWatching();
      port.close();
      frame.remove();
    },
  );
  return thread;
}
