// One step of a run, reduced in the worker to as many tanks as can be drawn.
import { type LoadedInstance, ruleId, type Settings } from "../../../wasm/src/page.js";
import { itemLabel } from "../text/format.js";
import { cityOf } from "./city.js";
import { type Bins, earlierDecisions } from "./picture.js";

/** Neighbouring agents, drawn as one tank with their mean levels. */
export interface Column {
  /** Its class, or the first of its classes. */
  group: number;
  /** Of a column that is one agent. */
  name?: string;
  rank?: number;
  capacity?: number;
  /** As a part of its capacity, like the next two. */
  load: number;
  /** The part of `load` that the fair rule gave, and the part that the latest item brought. */
  fair: number;
  latest: number;
  liked: boolean;
}

function total(values: Iterable<number>): number {
  let sum = 0;
  for (const value of values) sum += value;
  return sum;
}

/** Divides the agents among the tanks. Classes share a tank only if there are too many of them. */
function ranges(classSizes: Uint32Array, agents: number, columns: number) {
  const merge = Math.ceil(classSizes.length / (columns / 2));
  const each = agents <= columns ? 1 : Math.ceil(agents / (columns - classSizes.length / merge));
  const all: { group: number; first: number; end: number }[] = [];
  for (let group = 0, start = 0; group < classSizes.length; group += merge) {
    const size = classSizes.slice(group, group + merge).reduce((sum, n) => sum + n);
    const parts = Math.ceil(size / each);
    const cut = (part: number) => start + Math.round((part * size) / parts);
    for (let part = 0; part < parts; part++)
      all.push({ group, first: cut(part), end: cut(part + 1) });
    start += size;
  }
  return all;
}

function placeOf({ core, handle }: LoadedInstance, item: number): string {
  const { counts } = core.graph(handle);
  return itemLabel(undefined, 1 + total(counts.subarray(0, item)), counts[item]);
}

export function frameOf(
  loaded: LoadedInstance,
  settings: Settings,
  at: number | null,
  most: number,
  bins: Bins,
) {
  const { core, handle, outline, names } = loaded;
  const { agents, items } = outline.size;
  const step = Math.min(at ?? items, items);
  const moment = core.moment(handle, settings, step);
  const { loads, ranks, shares, likers, rule, contenders, fair, said } = moment;
  const latest = new Float64Array(agents);
  const liked = new Uint8Array(agents);
  for (const [n, agent] of shares.agents.entries()) latest[agent] = shares.amounts[n];
  for (const agent of likers) liked[agent] = 1;

  const single = agents <= most;
  const columns = ranges(outline.classSizes, agents, most).map(({ group, first, end }): Column => {
    const capacity = outline.capacities
      ? total(outline.capacities.subarray(first, end))
      : end - first;
    const mean = (of: Float64Array) => total(of.subarray(first, end)) / capacity;
    const own = single && { name: names.agents[first], rank: ranks[first], capacity };
    return {
      group,
      ...own,
      load: mean(loads),
      fair: mean(fair),
      latest: mean(latest),
      liked: liked.subarray(first, end).includes(1),
    };
  });

  const [taker] = shares.agents;
  let end = 0;
  const takerClass = outline.classSizes.findIndex((size) => {
    end += size;
    return taker < end;
  });
  const lost = step > 0 ? 1 - total(shares.amounts) : 0;
  const hasRoom = (agent: number) => loads[agent] < (outline.capacities?.[agent] ?? 1) - 1e-9;
  const holders = new Set(moment.holders);
  const holding = moment.holders.filter(hasRoom).length;
  const free = likers.filter((agent) => hasRoom(agent) && !holders.has(agent)).length;
  const likersWereFull = lost > 1e-9 && likers.length > 0 && free === 0;
  return {
    step,
    items,
    agents,
    columns,
    classes: names.classes,
    threshold: moment.threshold,
    ranked: ranks.length > 0,
    itemName: step > 0 ? names.items[moment.item] : undefined,
    likers: likers.length,
    takers: shares.agents.length,
    taker:
      taker === undefined
        ? undefined
        : { name: names.agents[taker], group: takerClass, rank: ranks[taker] },
    rule,
    said,
    byRule: settings.algorithm === ruleId || typeof settings.algorithm === "function",
    withCapacities: !!outline.capacities,
    /** Its place in the instance's list, which in a random order is not the step. */
    listed: settings.order === "given" || step === 0 ? undefined : placeOf(loaded, moment.item),
    contenders,
    /** The part of the item that went to nobody. */
    lost: lost > 1e-9 ? lost : 0,
    /** The likers that could still take the item, and those whose copy of it is all that stops them. */
    free,
    holding,
    /** The class that the guard protected, if it stepped in. */
    behind: moment.behind,
    forecast: settings.algorithm === "forecast",
    scored: !!outline.prefer,
    ...(likersWereFull && earlierDecisions(loaded, settings, bins, step - 1)),
    city: cityOf(loaded, settings, moment, step),
  };
}

export type Frame = ReturnType<typeof frameOf> & { usesGamma: boolean };
