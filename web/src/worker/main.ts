// What a worker can be asked. It remembers only the latest instance, so any worker can take any job.
import { expose, transfer } from "comlink";
import {
  Engine,
  exampleInstances,
  figuresCsv,
  formatInstance,
  fromInstance,
  type Input,
  linkBytesLimit,
  type Report,
  unpack,
} from "../../../wasm/src/page.js";
import { assignJobs } from "./assign-jobs.js";
import type { Job } from "./job.js";
import { panelJobs } from "./panel-jobs.js";
import { plotJobs, withoutMatrix } from "./plot-jobs.js";
import { type Request, read } from "./read.js";
import { serveRule } from "./rule-server.js";
import { runJobs } from "./run-jobs.js";
import { searchJobs } from "./search-jobs.js";

const loading = Engine.load();
// Every job reports a failure to load, so it is not an unhandled one.
loading.catch(() => {});
let unpacked: { key: string; input: Input } | undefined;

let bulk = 0;

async function loadInstance({ source, ...settings }: Job) {
  const engine = await loading;
  if ("family" in source) return engine.open(source, settings);
  const key = "example" in source ? source.example : source.data;
  if (unpacked?.key !== key) {
    const json =
      "example" in source
        ? exampleInstances[source.example]()
        : unpack(source.data, source.size ?? linkBytesLimit);
    unpacked = { key, input: fromInstance(json, engine.catalogue.limits) };
  }
  return engine.open(unpacked.input, settings);
}

async function open(job: Job) {
  const loaded = await loadInstance(job);
  const { size, storedLikes } = loaded.outline;
  bulk = storedLikes + size.agents + 10 * size.classes ** 2;
  return loaded;
}

const api = {
  ...plotJobs(open, loading),
  ...panelJobs(open),
  ...runJobs(open),
  ...assignJobs(open),
  ...searchJobs(loading),

  read: async (request: Request, progress: (done: number) => void) =>
    read(request, (await loading).catalogue.limits, progress),

  /** With a byte-order mark, without which Excel misreads accents. */
  csv: (reports: Report[]) => `\ufeff${figuresCsv(reports)}`,
  json: async (job: Job) => new Blob([formatInstance((await open(job)).instance())]),
  /** The report, unless it takes trials. */
  async exact(job: Job) {
    const loaded = await open(job);
    const report = loaded.exact(job);
    return report && { report: withoutMatrix(report), outline: loaded.outline };
  },

  async sample(job: Job, first: number, count: number) {
    const { core, handle } = await open(job);
    const start = performance.now();
    const tally = core.sample(handle, job, first, count);
    return transfer({ tally, time: performance.now() - start }, [tally.buffer]);
  },

  async merge(job: Job, tallies: Uint8Array[]) {
    const loaded = await open(job);
    const { tally, report } = loaded.core.merge(loaded.handle, job, tallies);
    return transfer(
      { tally, report: withoutMatrix(loaded.name(report, job)), outline: loaded.outline },
      [tally.buffer],
    );
  },
};

export type WorkerApi = typeof api;
expose(api);

// Only a sandboxed frame sends a rule, and only as its first message.
addEventListener(
  "message",
  ({ data, ports }) =>
    data.source !== undefined && serveRule(data, ports[0], { api, loading, bulk: () => bulk }),
  { once: true },
);
