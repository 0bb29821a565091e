// The stress test in slices. Its plan and its tasks are stateless and plain data, so that any worker
// can take any of them, and the answer does not depend on which did.
import type { RunSettings, Settings } from "../core/bindings.js";
import type { RawWitness } from "../core/search-bindings.js";
import type { Engine } from "../engine/engine.js";
import { plainNames, toInstance } from "../instance/dataset.js";
import { pack } from "../link/data.js";
import { defaultScene, writeLink } from "../link/link.js";
import type { Source } from "../link/scene.js";
import { idOf } from "../model/rule-id.js";
import type { Stress, Witness } from "../model/search.js";
import { describeAttack } from "./attack.js";

export const defaultEffort = 1;
const family = "gauntlet";

/** Only the core reads these numbers. */
export type StressTask = number[];
export type StressResult = number[];

export interface StressState {
  effort: number;
  /** All so far, in the order of their tasks. */
  results: readonly StressResult[];
}

export interface StressPlan {
  /** The next batch; empty when the search is over. */
  tasks: StressTask[];
  progress: number;
  /** From the first batch on. Until the end, estimates are on the search's own trials. */
  found?: Stress;
}

function sourceOf(raw: RawWitness, { catalogue }: Engine): Source {
  if ("graph" in raw) {
    const { graph } = raw;
    return { data: pack(toInstance({ graph, names: plainNames(graph.classSizes) })).data };
  }
  const rows = catalogue.families.find(({ id }) => id === family)?.parameters ?? [];
  const usual = new Map(rows.map((row) => [row.id, row.default]));
  const params = Object.entries(raw.params).filter(([id, value]) => value !== usual.get(id));
  return { family, params: Object.fromEntries(params) };
}

/** Never runs the algorithm. */
export function planStress(
  engine: Engine,
  settings: RunSettings,
  { effort, results }: StressState,
): StressPlan {
  const { core, catalogue } = engine;
  const { gamma, seed, order } = settings;
  const algorithm = idOf(settings.algorithm);
  const plan = core.planStress(effort, seed, settings.trials, results.flat());
  const { tasks, progress, instances, welfare, fairness, waste } = plan;
  if (!welfare || !fairness) return { tasks, progress };

  const witness = (raw: RawWitness): Witness => {
    const { value, interval, trials, size, wasted, envy } = raw;
    const run: Settings = { ...settings, algorithm, trials: interval ? trials : settings.trials };
    const view = { source: sourceOf(raw, engine), step: envy?.arrival ?? null };
    const link = writeLink(
      { ...defaultScene(catalogue), ...run, ...view, panel: "run" },
      catalogue,
    );
    const attack = describeAttack(raw);
    return { value, ...(interval && { interval }), trials, link, attack, size, wasted };
  };
  const found = {
    ...{ algorithm, gamma, seed, order, effort, instances },
    uswRatio: witness(welfare),
    worstCef: witness(fairness),
    wasted: waste?.wasted ?? 0,
    ...(waste && { wastedOn: witness(waste).link }),
  };
  return { tasks, progress, found };
}

/** The whole search, on this thread. */
export function stress(engine: Engine, settings: RunSettings, effort = defaultEffort): Stress {
  for (const results: StressResult[] = []; ; ) {
    const { tasks, found } = planStress(engine, settings, { effort, results });
    if (found && tasks.length === 0) return found;
    for (const task of tasks) results.push(engine.core.runStressTask(task, settings));
  }
}
