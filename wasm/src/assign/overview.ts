// One assignment with its names: what the API, the command and the page all show.
import type { RawOverview } from "../core/assign-bindings.js";
import type { RunSettings } from "../core/bindings.js";
import type { LoadedInstance } from "../engine/loaded-instance.js";
import type { Names } from "../instance/dataset.js";
import type { AssignResult, Placement } from "../model/assign.js";
import type { Report } from "../model/types.js";
import { itemNames, uniqueLabels } from "./labels.js";

export interface Overview extends Omit<RawOverview, "report"> {
  /** Each item has a label of its own here. */
  names: Omit<Names, "items"> & { items: string[] };
  classSizes: Uint32Array;
  /** Whether some agent can take more than one item. */
  hasCapacities: boolean;
  report: Report;
  notes: string[];
}

export function nameOverview(
  loaded: LoadedInstance,
  raw: RawOverview,
  settings: RunSettings,
): Overview {
  const { classes, agents } = loaded.names;
  return {
    ...raw,
    names: { classes, agents, items: uniqueLabels(itemNames(loaded, raw.unfilled.length)) },
    classSizes: loaded.outline.classSizes,
    hasCapacities: loaded.outline.capacities !== undefined,
    report: loaded.name(raw.report, settings),
    notes: [],
  };
}

/** The first trial. With `wholeOnly`, an algorithm that splits items is refused. */
export const overviewOf = (loaded: LoadedInstance, settings: RunSettings, wholeOnly = false) =>
  nameOverview(loaded, loaded.core.overview(loaded.handle, settings, wholeOnly), settings);

/** The name of each agent's class. */
export const classOfAgents = ({ names, classSizes }: { names: Names; classSizes: Uint32Array }) =>
  names.classes.flatMap((name, i) => Array<string>(classSizes[i]).fill(name));

/** The public form of an assignment of whole items. */
export function resultOf(overview: Overview): AssignResult {
  const { names, items, amounts, scores, report, notes } = overview;
  const classOf = classOfAgents(overview);
  const placements: Placement[] = [];
  for (const [at, agent] of overview.agents.entries()) {
    for (let copy = 0; copy < amounts[at]; copy++) {
      placements.push({
        agent: names.agents[agent],
        class: classOf[agent],
        item: names.items[items[at]],
        score: Number.isNaN(scores[at]) ? null : scores[at],
      });
    }
  }
  return {
    placements,
    unplaced: Array.from(overview.unplaced, (agent) => names.agents[agent]),
    unfilled: names.items
      .map((item, index) => ({ item, count: overview.unfilled[index] }))
      .filter(({ count }) => count > 0),
    moreCopiesOf: Array.from(overview.moreCopiesOf, (item) => names.items[item]),
    moreCapacityFor: Array.from(overview.moreCapacityFor, (agent) => names.agents[agent]),
    report,
    notes,
  };
}
