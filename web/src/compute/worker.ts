// What a worker can be asked. It remembers only the latest instance, so any worker can take any job.
import { expose, transfer } from "comlink";
import {
  assignmentCsv,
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
import { serveRule } from "../rule/inside.js";
import { closeUps } from "./close-ups.js";
import type { Job } from "./job.js";
import { type Request, read } from "./read.js";
import { searches } from "./searches.js";
import { light, surveys } from "./surveys.js";

const loading = Engine.load();
// Every job reports a failure to load, so it is not an unhandled one.
loading.catch(() => {});
let unpacked: { key: string; input: Input } | undefined;

let bulk = 0;

async function subjectOf({ source, ...settings }: Job) {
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
  const subject = await subjectOf(job);
  const { size, storedLikes } = subject.outline;
  bulk = storedLikes + size.agents + 10 * size.classes ** 2;
  return subject;
}

const api = {
  ...surveys(open, loading),
  ...closeUps(open),
  ...searches(loading),

  read: async (request: Request, progress: (done: number) => void) =>
    read(request, (await loading).catalogue.limits, progress),

  /** With a byte-order mark, without which Excel misreads accents. */
  csv: (reports: Report[]) => `\ufeff${figuresCsv(reports)}`,
  json: async (job: Job) => new Blob([formatInstance((await open(job)).instance())]),
  async assignment(job: Job) {
    const { lines, note } = assignmentCsv(await open(job), job);
    return { csv: new Blob(["\ufeff", ...lines]), note };
  },

  /** The report, unless it takes trials. */
  async exact(job: Job) {
    const subject = await open(job);
    const report = subject.exact(job);
    return report && { report: light(report), outline: subject.outline };
  },

  async sample(job: Job, first: number, count: number) {
    const { core, handle } = await open(job);
    const start = performance.now();
    const tally = core.sample(handle, job, first, count);
    return transfer({ tally, time: performance.now() - start }, [tally.buffer]);
  },

  async merge(job: Job, tallies: Uint8Array[]) {
    const subject = await open(job);
    const { tally, report } = subject.core.merge(subject.handle, job, tallies);
    return transfer({ tally, report: light(subject.name(report, job)), outline: subject.outline }, [
      tally.buffer,
    ]);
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
