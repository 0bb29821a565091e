// The steps that the command's threads can run.
import { assignmentCsv } from "../assign/shares-csv.js";
import { overviewSteps } from "../assign/steps.js";
import type { RunSettings } from "../core/bindings.js";
import { formatInstance } from "../instance/json.js";
import type { Report } from "../model/types.js";
import { searchSteps } from "../search/steps.js";
import { reportSteps } from "../work/report-steps.js";
import type { StepContext } from "../work/steps.js";
import { describeReport, type Form } from "./report-text.js";

export interface CommandContext extends StepContext {
  /** Writes text to standard output as it is produced, so that it is never all in memory. */
  write(pieces: Iterable<string>): void;
}

export const commandSteps = {
  ...reportSteps,
  ...overviewSteps,
  ...searchSteps,
  describe({ open, write }: CommandContext, settings: RunSettings, report: Report, form: Form) {
    write(describeReport(report, open(settings), settings, form));
  },
  /** Writes who got what, and returns the note that goes with it. */
  assignment({ open, write }: CommandContext, settings: RunSettings): string {
    const { lines, note } = assignmentCsv(open(settings), settings);
    write(lines);
    return note;
  },
  generate: ({ open }: StepContext, settings: RunSettings) =>
    formatInstance(open(settings).instance()),
};
