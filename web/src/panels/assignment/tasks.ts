// The work behind the panel: the scene's own assignment, or the audit of one that the user opened.
import { signal } from "@preact/signals";
import {
  type AssignmentFile,
  type Overview,
  settingsOf,
  stepsOf,
} from "../../../../wasm/src/page.js";
import { isRefusal } from "../../compute/pool.js";
import { Task } from "../../compute/task.js";
import { messageOf } from "../../state/notice.js";
import { openJob } from "../../state/results.js";
import { sceneField } from "../../state/scene.js";
import { showPlan } from "../../state/work.js";
import type { assignPageSteps } from "../../worker/assign-jobs.js";
import type { Job } from "../../worker/job.js";

const step = stepsOf<typeof assignPageSteps>();

/** `best` is there in an audit, and `fault` if the user's file cannot be audited. */
export type Shown = { own: Overview; best?: Overview } | { fault: string };

const opened = signal<{ file: AssignmentFile; source: Job["source"] } | undefined>(undefined);

export function openAudit(file: AssignmentFile | undefined): void {
  opened.value = file && { file, source: sceneField("source") };
}

/** A file to audit belongs to the instance for which it was opened. */
export const auditedFile = () =>
  opened.value?.source === sceneField("source") ? opened.value.file : undefined;

export const assignment = new Task<Job & { file?: AssignmentFile }, Shown>(
  "who gets what",
  () => {
    const job = openJob();
    return job && { ...job, trials: 1, file: auditedFile() };
  },
  async ({ file, ...job }, run) => {
    const settings = settingsOf(job);
    try {
      await showPlan<Shown>(
        file ? step("audit", settings, file) : step("list", settings),
        job,
        run,
      );
    } catch (error) {
      if (!file || !isRefusal(error)) throw error;
      run.publish({ fault: messageOf(error) });
    }
  },
);
