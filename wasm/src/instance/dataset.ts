// The compact form of a named instance, which every reader produces and the core takes.

import { checkLimit } from "../common/error.js";
import type { Graph, Limits } from "../core/bindings.js";
import type { Agent, Instance, Item } from "../model/types.js";

export interface Names {
  classes: readonly string[];
  /** The agents' names, class by class. */
  agents: readonly string[];
  /** The name of each stored item. The list may have holes or be empty. */
  items: readonly (string | undefined)[];
}

export interface Dataset {
  graph: Graph;
  names: Names;
}

/** Names for a generated instance: class A has A1, A2, …; past 26 classes, class 1 has 1a1, 1a2, … */
export function plainNames(classSizes: Uint32Array): Names {
  const few = classSizes.length <= 26;
  const classes = Array.from(classSizes, (_, i) =>
    few ? String.fromCharCode(65 + i) : `${i + 1}`,
  );
  let agents: string[] | undefined;
  return {
    classes,
    items: [],
    get agents() {
      agents ??= classes.flatMap((name, i) =>
        Array.from({ length: classSizes[i] }, (_, n) => `${name}${few ? "" : "a"}${n + 1}`),
      );
      return agents;
    },
  };
}

export const agentName = (agent: Agent): string => (typeof agent === "string" ? agent : agent.name);

/** Refuses a graph whose capacities and counts would pass a limit once they are written out. */
export function checkCopies({ capacities, counts }: Graph, limits: Limits): void {
  const sum = (values: Uint32Array) => values.reduce((total, value) => total + value, 0);
  checkLimit(sum(counts), limits.arrivals, "arrivals");
  if (capacities) checkLimit(sum(capacities), limits.agents, "agents, counting capacities");
}

export function toInstance({ graph, names }: Dataset): Instance<Agent> {
  const { agents } = names;
  const { likers, scores } = graph;
  const members = agents.map((name, at): Agent => {
    const capacity = graph.capacities?.[at] ?? 1;
    return capacity === 1 ? name : { name, capacity };
  });
  let first = 0;
  const classes = names.classes.map((name, i) => {
    first += graph.classSizes[i];
    return { name, agents: members.slice(first - graph.classSizes[i], first) };
  });
  const items = Array.from(graph.counts, (count, index): Item => {
    const [start, end] = [graph.offsets[index], graph.offsets[index + 1]];
    const isScored = scores && (start === end || !Number.isNaN(scores[start]));
    // The lists get their exact length at once, since one that grows holds much unused memory.
    const likedBy = new Array<string>(end - start);
    const ownScores = new Array<number>(isScored ? end - start : 0);
    for (let at = start; at < end; at++) {
      likedBy[at - start] = agents[likers[at]];
      if (isScored) ownScores[at - start] = scores[at];
    }
    const name = names.items[index];
    return {
      ...(name !== undefined && { name }),
      likedBy,
      ...(count > 1 && { count }),
      ...(graph.distinct?.[index] ? { distinct: true } : {}),
      ...(isScored && { scores: ownScores }),
    };
  });
  const { phases, prefer } = graph;
  return { classes, items, ...(phases.length > 0 && { phases }), ...(prefer && { prefer }) };
}
