// The isolated worker's side: it loads the rule, and answers the page's calls with it.
import { type Engine, importRule, type Rule, RuleError, ruleId } from "../../../wasm/src/page.js";
import type { Job } from "./job.js";
import { printer } from "./rule-console.js";
import { type Call, type Failure, logged, type Opening, type Word } from "./rule-protocol.js";

type Api = Record<string, (...values: never[]) => unknown>;

/** In milliseconds: how often a run gives a sign of life, and how long one is that says its end. */
const pulse = { every: 200, longRun: 5 };

/** Few messages, even for a million tiny runs: after one of those the engine is not silent long. */
function watcher(tell: (inRule: boolean) => void) {
  let [runs, entered, toldAt, told] = [0, 0, 0, false];
  const say = (inRule: boolean) => {
    [told, toldAt] = [inRule, performance.now()];
    tell(inRule);
  };
  return {
    reset() {
      runs = 0;
      say(false);
    },
    enter() {
      if (runs++ === 0) entered = performance.now();
      if (!told) say(true);
    },
    beat() {
      if (performance.now() - toldAt > pulse.every) say(true);
    },
    leave() {
      if (--runs === 0 && performance.now() - entered > pulse.longRun) say(false);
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
  const { name, message = String(error), line } = Object(error) as Partial<RuleError>;
  if (error instanceof RuleError) return { message, line, refusal: false };
  const refusal = name === "ClassmatchError";
  return { message: refusal ? message : `the rule broke its worker: ${message}`, refusal };
}

/** WebKit gives even a worker with no origin a cache, and a worker of the rule's would have it too. */
function removeCaches(): void {
  for (let scope = self; scope; scope = Object.getPrototypeOf(scope)) {
    for (const name of ["caches", "Worker"]) Reflect.deleteProperty(scope, name);
  }
}

/** `bulk` is the size of the instance at hand, on which the page's patience depends. */
export function serveRule(
  { source }: Opening,
  port: MessagePort,
  { api, loading, bulk }: { api: Api; loading: Promise<Engine>; bulk(): number },
): void {
  removeCaches();
  const send: (word: Word) => void = port.postMessage.bind(port);
  const watch = watcher((inRule) => send({ inRule, bulk: bulk() }));
  const printing = printer((log) => send({ log }));
  let rule: Promise<Rule> | undefined;
  // What the rule's promises and timers throw later concerns nobody.
  addEventListener("unhandledrejection", (event) => event.preventDefault());

  async function answer({ name, values }: Call): Promise<unknown> {
    (await loading).watcher = watch;
    watch.reset();
    printing.begin(name === logged);
    if (!rule) {
      watch.enter();
      rule = load(source).finally(printing.loaded).finally(watch.reset);
    }
    const loaded = await rule;
    const own = (value: unknown) => (value === ruleId ? loaded : value);
    const [job, ...rest] = values as [Job, ...unknown[]];
    return api[name](...([{ ...job, algorithm: own(job.algorithm) }, ...rest.map(own)] as never[]));
  }

  port.onmessage = ({ data: call }: MessageEvent<Call>) =>
    answer(call)
      .then((value) => send({ id: call.id, value }))
      .catch((error) => send({ id: call.id, error: failureOf(error) }));
}
