// Worker jobs that say who gets what.
import {
  type AssignmentFile,
  assignmentCsv,
  listCsv,
  type Overview,
  overviewSteps,
  type RunSettings,
  type StepContext,
} from "../../../wasm/src/page.js";
import type { Job, Open } from "./job.js";

/** The panel does not need the k × k matrix, which would be slow to send. */
const trimmed = (overview: Overview): Overview => ({
  ...overview,
  report: { ...overview.report, optimistic: [] },
});

export const assignPageSteps = {
  list: (context: StepContext, settings: RunSettings) => ({
    own: trimmed(overviewSteps.overview(context, settings)),
  }),
  audit(context: StepContext, settings: RunSettings, file: AssignmentFile) {
    const { own, best } = overviewSteps.auditFile(context, settings, file, true);
    return { own: trimmed(own), best: best && trimmed(best) };
  },
};

export const assignJobs = (open: Open) => ({
  async assignment(job: Job) {
    const { lines, note } = assignmentCsv(await open(job), job);
    return { csv: new Blob(["\ufeff", ...lines]), note };
  },
  listText: (overview: Overview, delimiter: string) => new Blob([...listCsv(overview, delimiter)]),
});
