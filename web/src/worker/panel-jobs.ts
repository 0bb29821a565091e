// Worker jobs behind the panels. Each returns only as much as can be drawn.
import { LoadedInstance, markedPair } from "../../../wasm/src/page.js";
import type { Job, Open } from "./job.js";
import { withFewerTrials } from "./plot-jobs.js";
import { proofOf } from "./proof.js";
import { rematchingOf } from "./rematching.js";
import { tableLimits } from "./table-limits.js";

/** The number of items that have arrived, or null for all of them. */
type Step = number | null;

const fitsTable = ({ outline, core, handle }: LoadedInstance) =>
  outline.size.agents <= tableLimits.agents &&
  outline.storedLikes <= tableLimits.agents * tableLimits.items &&
  core.graph(handle).counts.length <= tableLimits.items;

/** Runs `work` on what has arrived by `step`. */
function until<T>(loaded: LoadedInstance, step: Step, work: (part: LoadedInstance) => T): T {
  if (step === null || step >= loaded.outline.size.items) return work(loaded);
  const { core, handle, names } = loaded;
  const part = new LoadedInstance(core, core.openPrefix(handle, step), names);
  try {
    return work(part);
  } finally {
    part.handle.delete();
  }
}

export const panelJobs = (open: Open) => ({
  async envy(job: Job, step: Step) {
    return until(await open(job), step, (part) => {
      const report = part.report(withFewerTrials(job, part));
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
    const loaded = await open(job);
    if (!fitsTable(loaded)) return null;
    const { core, handle } = loaded;
    const settings = withFewerTrials(job, loaded);
    return {
      instance: loaded.instance(),
      shares: core.shares(handle, settings),
      loads: core.report(handle, settings).loads,
    };
  },

  /** The items with who got them, for the checks of exercises, whose instances are small. */
  async wholeRun(job: Job) {
    const loaded = await open(job);
    const report = loaded.report(job);
    const { items } = loaded.instance();
    const shares = [...loaded.sharesOf(loaded.core.assignment(loaded.handle, job))];
    return {
      report,
      items: items.map(({ likedBy, count: copies = 1 }, index) => ({
        likedBy,
        copies,
        shares: shares[index],
      })),
    };
  },

  /** The proof on this run, or null if the paper's proof does not cover the instance. */
  async proof(job: Job, marks: boolean) {
    const loaded = await open(job);
    return proofOf(loaded, withFewerTrials(job, loaded), fitsTable(loaded), marks);
  },
});
