// Worker jobs behind the panels. Each returns only as much as can be drawn.
import { markedPair, Subject } from "../../../wasm/src/page.js";
import { frameOf } from "./frame.js";
import type { Job, Open } from "./job.js";
import { proofOf } from "./proof.js";
import { rematchingOf } from "./rematching.js";
import { sketched } from "./surveys.js";
import { tableLimits } from "./table-limits.js";

/** Arrivals so far; null for all of them. */
type Step = number | null;

const fitsTable = ({ outline, core, handle }: Subject) =>
  outline.size.agents <= tableLimits.agents &&
  outline.storedLikes <= tableLimits.agents * tableLimits.items &&
  core.graph(handle).counts.length <= tableLimits.items;

/** Runs `work` on what has arrived by `step`. */
function until<T>(subject: Subject, step: Step, work: (part: Subject) => T): T {
  if (step === null || step >= subject.outline.size.items) return work(subject);
  const { core, handle, names } = subject;
  const part = new Subject(core, core.openPrefix(handle, step), names);
  try {
    return work(part);
  } finally {
    part.handle.delete();
  }
}

export const closeUps = (open: Open) => ({
  async frame(job: Job, step: Step, columns: number) {
    return frameOf(await open(job), job, step, columns);
  },

  async history(job: Job) {
    const subject = await open(job);
    return subject.core.history(subject.handle, sketched(job, subject));
  },

  async envy(job: Job, step: Step) {
    return until(await open(job), step, (part) => {
      const report = part.report(sketched(job, part));
      const { classes, classValues, size, trials } = report;
      const optimistic = Float64Array.from(report.optimistic.flat());
      const [envious, envied] = markedPair(report);
      const ratios = part.core.envyRatios(report);
      return {
        classes,
        classValues,
        optimistic,
        ratios,
        arrivals: size.items,
        trials,
        worst: { envious, envied },
      };
    });
  },

  async rematching(job: Job, step: Step, envious: number, envied: number) {
    return until(await open(job), step, (part) => rematchingOf(part, job, envious, envied));
  },

  /** The instance and who gets what, or null if that is too much for a table. */
  async board(job: Job) {
    const subject = await open(job);
    if (!fitsTable(subject)) return null;
    const { core, handle } = subject;
    const settings = sketched(job, subject);
    return {
      instance: subject.instance(),
      shares: core.shares(handle, settings),
      loads: core.report(handle, settings).loads,
    };
  },

  async proof(job: Job, marks: boolean) {
    const subject = await open(job);
    return proofOf(subject, sketched(job, subject), fitsTable(subject), marks);
  },
});
