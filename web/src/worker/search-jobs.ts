// Worker jobs that look for worse instances. Each is a short slice, so that other jobs get a turn.
import {
  type Engine,
  type HuntSettings,
  hunting,
  pack,
  planStress,
  type Report,
  type Settings,
  type StressResult,
  type StressTask,
  settingsOf,
} from "../../../wasm/src/page.js";
import { type Figures, figuresOf } from "./plot-jobs.js";

/** In milliseconds. */
const slice = 100;

interface Hunted {
  progress: number;
  best: Figures;
  found?: { source: ReturnType<typeof pack>; report: Report };
}

export function searchJobs(loading: Promise<Engine>) {
  let held: { key: string; search: ReturnType<typeof hunting> } | undefined;
  return {
    planStress: async (settings: Settings, effort: number, results: StressResult[]) =>
      planStress(await loading, settings, { effort, results }),

    stressTask: async (job: Settings, task: StressTask) =>
      (await loading).core.runStressTask(task, settingsOf(job)),

    /** Goes on with this worker's hunt, or starts anew if that is another. */
    async hunt(job: Settings, huntSettings: HuntSettings): Promise<Hunted> {
      const settings = settingsOf(job);
      const key = JSON.stringify([settings, huntSettings]);
      if (held?.key !== key) held?.search.return(undefined as never);
      const search =
        held?.key === key ? held.search : hunting(await loading, settings, huntSettings);
      held = undefined;
      for (const start = performance.now(); ; ) {
        const { done, value } = search.next();
        if (done) {
          const found = { source: pack(value.instance), report: value.report };
          return { progress: 1, best: figuresOf(value.report), found };
        }
        if (performance.now() - start < slice) continue;
        held = { key, search };
        return { progress: value.progress, best: figuresOf(value.report) };
      }
    },
  };
}
