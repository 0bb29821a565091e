// The stress test: in full at the scene's γ, and briefly at every tenth of γ for a curve.
import { computed, signal } from "@preact/signals";
import {
  defaultEffort,
  gammaSteps,
  type Report,
  type StressPlan,
  type StressResult,
  settingsOf,
} from "../../../wasm/src/page.js";
import { spread, submit } from "../compute/pool.js";
import { Task } from "../compute/task.js";
import type { Job } from "../worker/job.js";
import { RequestedTask } from "./requested-task.js";
import { result } from "./results.js";
import { ruleWaits } from "./rule.js";
import { algorithmInfo, catalogue, change, jobOf, scene, sceneField } from "./scene.js";
import { noteFound, noteSeen, subjectOf, worstSeen } from "./worst-seen.js";

const curveEffort = 0.04;
/** Searched as briefly as the scene's algorithm, it shows how much is due to finite size. */
const yardstick = "eftt";

type Target = Omit<Job, "source">;

/** Every search of this visit, so that one that was stopped can go on. */
const searches = new Map<string, { results: StressResult[]; plan?: StressPlan }>();
const changes = signal(0);

const targetOf = ({ source: _, ...job }: Job): Target => ({
  ...job,
  order: "given",
  trials: catalogue.defaults.trials,
});
const keyOf = (target: Target, effort: number) => `${subjectOf(target)} ${target.seed} ${effort}`;

async function search(
  target: Target,
  effort: number,
  stop: AbortSignal,
  onProgress?: (progress: number) => void,
): Promise<void> {
  const key = keyOf(target, effort);
  const state = searches.get(key) ?? { results: [] };
  searches.set(key, state);
  for (let results = state.results; ; ) {
    // Without the rule, this goes to a worker that has never run it.
    const plan = await submit((worker) => worker.planStress(settingsOf(target), effort, results), {
      signal: stop,
    });
    stop.throwIfAborted();
    Object.assign(state, { results, plan });
    changes.value = changes.peek() + 1;
    if (plan.found) noteFound(target, plan.found);
    if (plan.tasks.length === 0) return;
    onProgress?.(plan.progress);
    const batch: StressResult[] = [];
    await spread(
      plan.tasks,
      stop,
      (worker, task) => worker.stressTask(target, task),
      (result, index) => {
        batch[index] = result;
      },
    );
    results = [...results, ...batch];
  }
}

const sceneKey = computed(() => keyOf(targetOf(jobOf(scene.value)), defaultEffort));

export const stress = new RequestedTask<Target, null>(
  "the stress test",
  (target) => keyOf(target, defaultEffort) === sceneKey.value,
  async (target, { signal: stop, publish }) => {
    await search(target, defaultEffort, stop, (progress) => publish(null, progress));
  },
);

/** How far the search has come for the scene's algorithm, γ and seed. */
export const stressPlan = computed(() => {
  changes.value;
  return searches.get(sceneKey.value)?.plan;
});

export function startStress(): void {
  change({ worst: true, view: "auto" });
  stress.start(targetOf(jobOf(scene.value)));
  stressOverGamma.resume();
}

export function stopStress(): void {
  stress.stop();
  stressOverGamma.stop();
}

/** The stress test does not search for a low fair share, so the hard families stand in for it. */
function tryHardFamilies(target: Target, stop: AbortSignal): Promise<void> {
  const jobs = catalogue.families
    .filter(({ nature }) => nature !== "typical")
    .map(({ id }) => ({ ...target, source: { family: id, params: {} } }));
  const note = (report: Report, index: number) => noteSeen(jobs[index], report);
  return spread(jobs, stop, (worker, job) => worker.quickReport(job), note);
}

/** Its value is what has been searched: the scene's algorithm, and then the yardstick. */
export const stressOverGamma = new Task<Target & { ofShares: boolean }, Target[][]>(
  "the worst cases over γ",
  () => {
    const job = jobOf(scene.value);
    // A rule must have run. Beyond that, the scene's instance does not matter.
    const wanted = sceneField("worst") && (!job.rule || job.rule === result.shown?.input.rule);
    const ofShares = sceneField("x") === "cprop";
    return wanted && !ruleWaits.value ? { ...targetOf(job), gamma: 0, ofShares } : undefined;
  },
  async ({ ofShares, ...own }, { signal: stop, publish }) => {
    const hasDial = algorithmInfo(own.algorithm).usesGamma;
    const gammas = hasDial ? gammaSteps(11) : [0];
    const compared = hasDial && own.algorithm !== yardstick;
    const targets = compared ? [own, { ...own, algorithm: yardstick, rule: undefined }] : [own];
    const curves = targets.map((target) => gammas.map((gamma) => ({ ...target, gamma })));
    for (let done = 0; done < gammas.length; ) {
      for (const { [done]: target } of curves) {
        await (ofShares ? tryHardFamilies(target, stop) : search(target, curveEffort, stop));
      }
      done++;
      publish(
        curves.map((curve) => curve.slice(0, done)),
        done / gammas.length,
      );
    }
  },
);

/** Each point is the corner at its γ, so a full search sharpens the curve too. */
export const worstCurves = () =>
  (stressOverGamma.current ?? [])
    .filter(([{ algorithm }]) => algorithmInfo(algorithm).usesGamma)
    .map((curve) => ({
      algorithm: curve[0].algorithm,
      points: curve.flatMap((target) => {
        const corner = worstSeen(target);
        return corner ? { ...corner, gamma: target.gamma } : [];
      }),
    }));
