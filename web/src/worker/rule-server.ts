// The isolated worker's side of the sandbox. It loads the rule, and answers the page's calls with it.
import {
  type Engine,
  importRule,
  type LoadedRule,
  loadWithCopy,
  type Rule,
  RuleError,
  ruleId,
} from "../../../wasm/src/page.js";
import type { Job } from "./job.js";
import { printer } from "./rule-console.js";
import type { Call, Failure, StartMessage, WorkerMessage } from "./rule-protocol.js";

/** What the sandbox needs from the rest of the worker. */
interface Host {
  loading: Promise<Engine>;
  /** Returns the worker's calls, with this rule for their steps. */
  createApi(
    rule: LoadedRule,
    onProgress: (progress: number) => void,
  ): Record<string, (...values: never[]) => unknown>;
  /** The size of the open instance. The page allows a rule more time on a large one. */
  instanceSize(): number;
}

/** The milliseconds between two heartbeats while a rule places items. */
const heartbeatInterval = 200;
/** The end of a run is reported only if the run took more milliseconds than this. */
const longRun = 5;

/**
 * Tells the page whether the rule's code is running. A million tiny runs must not send a million
 * messages, so the end of a short run is not reported. That is safe, because the core's work after
 * a short run is short too, and ends well before the page would take the silence for a stuck rule.
 */
function createWatcher(send: (inRule: boolean) => void, onRunEnd: () => void) {
  let [openRuns, enteredAt, reportedAt, reportedInRule] = [0, 0, 0, false];
  const report = (inRule: boolean) => {
    [reportedInRule, reportedAt] = [inRule, performance.now()];
    send(inRule);
  };
  return {
    reset() {
      openRuns = 0;
      report(false);
    },
    enter() {
      if (openRuns++ === 0) enteredAt = performance.now();
      if (!reportedInRule) report(true);
    },
    onArrival() {
      if (performance.now() - reportedAt > heartbeatInterval) report(true);
    },
    leave() {
      onRunEnd();
      if (--openRuns === 0 && performance.now() - enteredAt > longRun) report(false);
    },
  };
}

/** A syntax error has no stack in the rule, but the browser knows its line when it reports it. */
function reportedLine(error: unknown): number | undefined {
  let line: number | undefined;
  const note = (event: ErrorEvent) => {
    event.preventDefault();
    if (event.filename.startsWith("data:")) line = event.lineno;
  };
  addEventListener("error", note);
  reportError(error);
  removeEventListener("error", note);
  return line;
}

async function load(source: string): Promise<Rule> {
  try {
    return await importRule(`data:text/javascript;charset=utf-8,${encodeURIComponent(source)}`);
  } catch (error) {
    const { line, cause } = error as RuleError;
    if (line || !(cause instanceof SyntaxError)) throw error;
    throw new RuleError(`while it loaded: ${cause}`, reportedLine(cause));
  }
}

function failureOf(error: unknown): Failure {
  const { name, message = String(error), line, outOfMemory } = Object(error);
  if (error instanceof RuleError) return { message, line, refusal: false };
  if (name === "ClassmatchError") return { message, refusal: true, outOfMemory };
  return { message: `the rule broke its worker: ${message}`, refusal: false };
}

/** WebKit gives a cache even to a worker with no origin, and to any worker that the rule starts. */
function removeCaches(): void {
  for (let scope = self; scope; scope = Object.getPrototypeOf(scope)) {
    for (const name of ["caches", "Worker"]) Reflect.deleteProperty(scope, name);
  }
}

export function serveRule({ source }: StartMessage, port: MessagePort, host: Host): void {
  removeCaches();
  const send: (message: WorkerMessage) => void = port.postMessage.bind(port);
  const printing = printer((log) => send({ log }));
  const watcher = createWatcher(
    (inRule) => send({ inRule, instanceSize: host.instanceSize() }),
    // Only the first run of a call prints.
    () => printing.begin(false),
  );
  let ready: Promise<{ rule: Rule; api: ReturnType<Host["createApi"]> }> | undefined;
  // An error that the rule's promises throw later affects no result.
  addEventListener("unhandledrejection", (event) => event.preventDefault());

  async function prepare() {
    watcher.enter();
    const loaded = await loadWithCopy(source, load).finally(printing.loaded).finally(watcher.reset);
    return { rule: loaded.rule, api: host.createApi(loaded, (progress) => send({ progress })) };
  }

  async function answer({ name, values, logged }: Call): Promise<unknown> {
    (await host.loading).watcher = watcher;
    watcher.reset();
    printing.begin(logged);
    ready ??= prepare();
    const { rule, api } = await ready;
    // A function cannot be sent to a worker, so an argument names the rule by its id.
    const args = values.map((value) =>
      Object(value).algorithm === ruleId ? { ...(value as Job), algorithm: rule } : value,
    );
    return api[name](...(args as never[]));
  }

  port.onmessage = ({ data: call }: MessageEvent<Call>) =>
    answer(call)
      .then((value) => send({ id: call.id, value }))
      .catch((error) => send({ id: call.id, error: failureOf(error) }));
}
