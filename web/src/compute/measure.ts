// The scene's own report, with ever better estimates while its trials run.
import {
  type Measured as Result,
  reportPlan,
  runPlan,
  settingsOf,
} from "../../../wasm/src/page.js";
import type { Job } from "../worker/job.js";
import { cores, workersFor } from "./pool.js";
import type { Run } from "./task.js";

export interface Measured extends Result {
  job: Job;
}

export async function measure(
  job: Job,
  { signal, publish, onProgress }: Run<Measured>,
): Promise<void> {
  const plan = reportPlan(settingsOf(job), { threads: cores, estimates: true, detail: "figures" });
  const result = await runPlan(plan, workersFor(job, { urgent: true }), {
    signal,
    onProgress,
    onPartial: (estimate, progress) => publish({ job, ...estimate }, progress),
  });
  publish({ job, ...result });
}
