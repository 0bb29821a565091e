// What a worker can be asked. It remembers only the latest instance, so any worker can take any job.
import { expose, transfer } from "comlink";
import {
  buffersInResult,
  ClassmatchError,
  contextOf,
  createStepRunner,
  Engine,
  exampleInstances,
  figuresCsv,
  formatInstance,
  fromInstance,
  type Input,
  type LoadedRule,
  linkBytesLimit,
  type Report,
  reportSteps,
  type Step,
  type StepContext,
  searchSteps,
  unpack,
} from "../../../wasm/src/page.js";
import { assignJobs, assignPageSteps } from "./assign-jobs.js";
import { sendErrorFields } from "./errors.js";
import { type Job, type Open, startError } from "./job.js";
import { panelJobs } from "./panel-jobs.js";
import { plotJobs } from "./plot-jobs.js";
import { type Request, read } from "./read.js";
import { serveRule } from "./rule-server.js";
import { runJobs } from "./run-jobs.js";

const loading = Engine.load().catch((error) => {
  throw startError(
    error instanceof ClassmatchError
      ? error.message
      : "the browser or the site did not let WebAssembly start. If the site has a Content Security Policy, its script-src must allow 'wasm-unsafe-eval'",
  );
});
// Every job reports a failure to load, so it is not an unhandled one.
loading.catch(() => {});
let unpacked: { key: string; input: Input } | undefined;

let instanceSize = 0;

function inputOf(engine: Engine, source: Job["source"]): Input {
  if ("family" in source) return source;
  const key = "example" in source ? source.example : source.data;
  if (unpacked?.key !== key) {
    const json =
      "example" in source
        ? exampleInstances[source.example]()
        : unpack(source.data, source.size ?? linkBytesLimit);
    unpacked = { key, input: fromInstance(json, engine.catalogue.limits) };
  }
  return unpacked.input;
}

/** The steps that plans can ask of a worker. */
const steps = {
  ...reportSteps,
  ...assignPageSteps,
  ...searchSteps,
};

function createApi(rule: LoadedRule | undefined, onProgress: (progress: number) => void) {
  const runStep = createStepRunner(steps, rule);

  async function contextFor(source?: Job["source"]): Promise<StepContext> {
    const engine = await loading;
    const context = contextOf(engine, source && inputOf(engine, source), onProgress);
    return {
      ...context,
      open(settings) {
        const loaded = context.open(settings);
        const { size, storedLikes } = loaded.outline;
        instanceSize = storedLikes + size.agents + 10 * size.classes ** 2;
        return loaded;
      },
    };
  }
  const open: Open = async ({ source, ...settings }) => (await contextFor(source)).open(settings);

  return {
    ...plotJobs(open, loading),
    ...panelJobs(open),
    ...runJobs(open),
    ...assignJobs(open),

    async step({ source }: Partial<Job>, step: Step): Promise<unknown> {
      const result = runStep(step, await contextFor(source));
      return result instanceof Object ? transfer(result, buffersInResult(result)) : result;
    },

    read: async (request: Request, progress: (done: number) => void) =>
      read(request, (await loading).catalogue.limits, progress),

    /** The text starts with a byte-order mark, without which Excel misreads accents. */
    csv: async (reports: Report[]) =>
      `\ufeff${figuresCsv(reports, (await loading).catalogue.metrics)}`,
    json: async (job: Job) => new Blob([formatInstance((await open(job)).instance())]),
  };
}

export type WorkerApi = ReturnType<typeof createApi>;
export type WorkerSteps = typeof steps;
sendErrorFields();
expose(createApi(undefined, (progress) => postMessage({ progress })));

// Only a sandboxed frame sends a rule, and only as its first message.
addEventListener(
  "message",
  ({ data, ports }) =>
    data.source !== undefined &&
    serveRule(data, ports[0], { createApi, loading, instanceSize: () => instanceSize }),
  { once: true },
);
