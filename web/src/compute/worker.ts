// What a worker can be asked. It remembers only the latest instance, so any worker can take any job.
import { expose, transfer } from "comlink";
import type { Settings } from "../../../wasm/src/core/bindings.js";
import { Engine, type Input } from "../../../wasm/src/engine.js";
import { exampleInstances } from "../../../wasm/src/examples/instances.js";
import { figuresCsv } from "../../../wasm/src/figures.js";
import { formatInstance, fromInstance } from "../../../wasm/src/instance/json.js";
import { linkBytesLimit, unpack } from "../../../wasm/src/link/data.js";
import type { Source } from "../../../wasm/src/link/scene.js";
import type { Report } from "../../../wasm/src/types.js";
import { closeUps } from "./close-ups.js";
import { type Request, read } from "./read.js";
import { light, surveys } from "./surveys.js";

export type Open = typeof open;

export interface Job extends Settings {
  /** `size` is known of data that was packed here, which the limit on links does not bind. */
  source: Source & { size?: number };
}

const loading = Engine.load();
// Every job reports a failure to load, so it is not an unhandled one.
loading.catch(() => {});
let unpacked: { key: string; input: Input } | undefined;

async function open({ source, ...settings }: Job) {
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

const api = {
  ...surveys(open, loading),
  ...closeUps(open),

  catalogue: async () => (await loading).catalogue,

  read: async (request: Request, progress: (done: number) => void) =>
    read(request, (await loading).catalogue.limits, progress),

  /** With a byte-order mark, without which Excel misreads accents. */
  csv: (reports: Report[]) => `\ufeff${figuresCsv(reports)}`,
  json: async (job: Job) => new Blob([formatInstance((await open(job)).instance())]),

  async report(job: Job) {
    const subject = await open(job);
    return { report: light(subject.report(job)), outline: subject.outline };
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
