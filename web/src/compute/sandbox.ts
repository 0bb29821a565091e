// A worker for a user's rule. It is started by a sandboxed frame, so it has no origin and with that
// no storage, and it inherits the frame's policy, which allows no address at all.
import { batch } from "@preact/signals";
import { ClassmatchError, unpackRule } from "../../../wasm/src/page.js";
import type { Job } from "../worker/job.js";
import {
  type Call,
  type Failure,
  logged,
  logLimits,
  type Opening,
} from "../worker/rule-protocol.js";
import { allowed, fault, printed, RuleFault, revoke } from "./rule-session.js";
import { mortal, type Thread } from "./thread.js";
import { screened } from "./untrusted.js";
import { Watchdog } from "./watchdog.js";

const policy =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob: data:; worker-src blob:";

/** It only passes the port on. Whatever else the worker says ends here. */
const relay = `<script>
onmessage = ({ source, data, ports }) => {
  if (source !== parent) return;
  onmessage = null;
  const url = URL.createObjectURL(new Blob([data.program], { type: "text/javascript" }));
  window.worker = new Worker(url);
  worker.onerror = () => false;
  worker.postMessage(data.opening, ports);
};</script>`;

function openFrame(opening: Opening, port: MessagePort): HTMLIFrameElement {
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
    () => frame.contentWindow?.postMessage({ program, opening }, "*", [port]),
    { once: true },
  );
  return document.body.appendChild(frame);
}

const textOf = (value: unknown, most: number) =>
  typeof value !== "string" ? "" : value.length > most ? `${value.slice(0, most)}…` : value;

/** The pool gives a thread one call at a time. */
export function startIsolated(rule: string): Thread {
  if (!allowed.peek().has(rule)) throw new RuleFault("the rule has not been run yet", rule);
  const { port1: port, port2 } = new MessageChannel();
  const frame = openFrame({ source: unpackRule(rule) }, port2);
  let asked: (Call & { resolve(value: unknown): void; reject(error: Error): void }) | undefined;
  let calls = 0;

  const blame = (message: string, line?: number) => {
    fault.value = new RuleFault(message, rule, (asked?.values[0] as Job)?.gamma, line);
    return fault.value;
  };
  /** The rule then waits for Run again, or every change of the scene would set it off anew. */
  const halt = (message: string) =>
    batch(() => {
      thread.end(blame(message));
      revoke(rule);
    });
  const watchdog = new Watchdog(halt);

  const errorOf = ({ message, line, refusal }: Failure) =>
    refusal
      ? new ClassmatchError(textOf(message, 500))
      : blame(textOf(message, 500), Number.isInteger(line) ? line : undefined);

  port.onmessage = ({ data }) => {
    if (!asked) return;
    if (typeof data?.inRule === "boolean")
      return watchdog.hear(data.inRule, Number.isFinite(data.bulk) ? data.bulk : 0);
    if (typeof data?.log === "string") {
      const lines = printed.peek()?.lines ?? [];
      if (asked.name !== logged || lines.length > logLimits.lines) return;
      printed.value = { rule, lines: [...lines, textOf(data.log, logLimits.length)] };
    }
    if (data?.id !== asked.id) return;
    watchdog.rest();
    try {
      if (data.error) asked.reject(errorOf(data.error));
      else asked.resolve(screened(data.value));
    } catch {
      halt("the rule was stopped: it tampered with its worker’s answers");
    }
    asked = undefined;
  };

  const thread = mortal(
    (name, values) =>
      new Promise((resolve, reject) => {
        const call: Call = { id: ++calls, name, values };
        if (name === logged) printed.value = undefined;
        port.postMessage(call);
        asked = { ...call, resolve, reject };
        watchdog.watch();
      }),
    () => {
      watchdog.rest();
      port.close();
      frame.remove();
    },
  );
  return thread;
}
