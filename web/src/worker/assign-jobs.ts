// Worker jobs that say who gets what.
import { assignmentCsv } from "../../../wasm/src/page.js";
import type { Job, Open } from "./job.js";

export const assignJobs = (open: Open) => ({
  async assignment(job: Job) {
    const { lines, note } = assignmentCsv(await open(job), job);
    return { csv: new Blob(["\ufeff", ...lines]), note };
  },
});
