// The stress test: in full at the scene's γ, and briefly at every tenth of γ to draw a curve.
import { computed, signal } from "@preact/signals";
import {
  defaultEffort,
  defaultGoals,
  type Goal,
  type GoalStatus,
  gammaSteps,
  runPlan,
  type Scene,
  type SearchStatus,
  searchGoalsPlan,
  settingsOf,
} from "../../../wasm/src/page.js";
import { workersFor } from "../compute/pool.js";
import { Task } from "../compute/task.js";
import type { Job } from "../worker/job.js";
import { RequestedTask } from "./requested-task.js";
import { result } from "./results.js";
import { ruleWaits } from "./rule.js";
import { algorithmInfo, catalogue, change, jobOf, scene, sceneField } from "./scene.js";
import { algorithmKey, noteSearch, worstSeen } from "./worst-seen.js";

const curveEffort = 0.04;
/** EFTT's worst cases are known in theory, so a brief search on it shows how much such a search misses. */
const reference = "eftt";

/** The algorithm to search against, with its γ and seed. */
type Target = Omit<Job, "source">;

/** Every search of this visit is kept, so that one that was stopped can go on. */
const searches = new Map<string, Map<Goal, GoalStatus>>();
const changes = signal(0);

/** An algorithm that is told about items before they arrive cannot be tested. */
export function canStress(algorithm: string): boolean {
  const { online, needsForecast } = algorithmInfo(algorithm);
  return online && !needsForecast;
}

const targetOf = ({ source: _, ...job }: Job): Target => ({
  ...job,
  order: "given",
  trials: catalogue.defaults.trials,
});
const keyOf = (target: Target, effort: number) =>
  `${algorithmKey(target)} ${target.seed} ${effort}`;

/** The fairness to search for the plot. A low `worstCef` is also a low `cef` of a shorter instance. */
const plottedGoal = (): Goal => (sceneField("x") === "cef" ? "worstCef" : sceneField("x"));

async function search(
  target: Target,
  goals: readonly Goal[],
  effort: number,
  options: { signal: AbortSignal; onProgress?(progress: number): void },
): Promise<SearchStatus> {
  const key = keyOf(target, effort);
  const kept = searches.get(key) ?? new Map<Goal, GoalStatus>();
  searches.set(key, kept);
  const keep = (status: SearchStatus) => {
    for (const one of status) {
      const { goal } = one.state.options;
      // Two parts of the page may run the same search at once, and the one ahead counts.
      if (one.state.instances < (kept.get(goal)?.state.instances ?? 0)) continue;
      kept.set(goal, one);
      noteSearch(target, one);
    }
    changes.value = changes.peek() + 1;
    return status;
  };
  const plan = searchGoalsPlan(settingsOf(target), { goals, effort, resume: [...kept.values()] });
  const onPartial = (status: SearchStatus) => !options.signal.aborted && keep(status);
  return keep(await runPlan(plan, workersFor({ rule: target.rule }), { ...options, onPartial }));
}

/** Runs, resumes or reuses the full stress test of a scene's algorithm, whatever the page shows. */
export const runStress = (of: Scene, signal: AbortSignal, onProgress: (done: number) => void) =>
  search(targetOf(jobOf(of)), defaultGoals, defaultEffort, { signal, onProgress });

const sceneKey = computed(() => keyOf(targetOf(jobOf(scene.value)), defaultEffort));

/** The goals of the scene's stress test: the usual two, and the fairness that the plot shows. */
export const stressGoals = () => [...new Set([...defaultGoals, plottedGoal()])];

export const stress = new RequestedTask<{ target: Target; goals: Goal[] }, null>(
  "the stress test",
  ({ target }) => keyOf(target, defaultEffort) === sceneKey.value,
  async ({ target, goals }, { signal, publish, onProgress }) => {
    await search(target, goals, defaultEffort, { signal, onProgress });
    publish(null);
  },
);

/** How far the searches have come for the scene's algorithm, γ and seed. */
export const stressStatus = computed((): SearchStatus => {
  changes.value;
  return [...(searches.get(sceneKey.value)?.values() ?? [])];
});

export function startStress(): void {
  if (!canStress(sceneField("algorithm"))) return;
  change({ worst: true, view: "auto" });
  stress.start({ target: targetOf(jobOf(scene.value)), goals: stressGoals() });
  stressOverGamma.resume();
}

export function stopStress(): void {
  stress.stop();
  stressOverGamma.stop();
}

/** Its value lists what has been searched: first for the scene's algorithm, then for the reference. */
export const stressOverGamma = new Task<Target & { goal: Goal }, Target[][]>(
  "the worst cases over γ",
  () => {
    const job = jobOf(scene.value);
    // A rule must have run once. Apart from that, the scene's instance does not matter here.
    const wanted = sceneField("worst") && (!job.rule || job.rule === result.shown?.input.rule);
    return wanted && canStress(job.algorithm) && !ruleWaits.value
      ? { ...targetOf(job), gamma: 0, goal: plottedGoal() }
      : undefined;
  },
  async ({ goal, ...own }, { signal, publish }) => {
    const { usesGamma } = algorithmInfo(own.algorithm);
    const gammas = usesGamma ? gammaSteps(11) : [0];
    const compared = usesGamma && own.algorithm !== reference;
    const targets = compared ? [own, { ...own, algorithm: reference, rule: undefined }] : [own];
    const curves = targets.map((target) => gammas.map((gamma) => ({ ...target, gamma })));
    for (let done = 0; done < gammas.length; ) {
      for (const { [done]: target } of curves) {
        await search(target, ["uswRatio", goal], curveEffort, { signal });
      }
      done++;
      publish(
        curves.map((curve) => curve.slice(0, done)),
        done / gammas.length,
      );
    }
  },
);

/** Each point is the worst corner at its γ, so a full stress test also improves the curve. */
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
