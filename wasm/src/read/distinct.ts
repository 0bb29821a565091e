// Applies the option that the copies of an item must go to different agents.
import { quote } from "../common/error.js";
import type { Dataset } from "../instance/dataset.js";
import type { Reading } from "./reading.js";

/** An agent who could get two copies of one item, with that item, if there is one. */
function firstRepeat({ graph }: Dataset): [agent: number, item: number] | undefined {
  const { capacities, counts, offsets, likers } = graph;
  for (let item = 0; capacities && item < counts.length; item++) {
    for (let at = offsets[item]; counts[item] > 1 && at < offsets[item + 1]; at++) {
      if (capacities[likers[at]] > 1) return [likers[at], item];
    }
  }
  return undefined;
}

export function markDistinct(dataset: Dataset, reading: Reading, byDefault: boolean): void {
  const { graph, names } = dataset;
  const { distinct } = reading.mapping;
  const repeat = distinct === undefined && !graph.distinct && firstRepeat(dataset);
  if (distinct === false) delete graph.distinct;
  else if (distinct || (repeat && byDefault)) {
    graph.distinct = new Uint8Array(graph.counts.length).fill(1);
  } else if (repeat) {
    const [agent, item] = repeat;
    reading.note(
      `${quote(names.agents[agent])} could get the item ${quote(names.items[item] ?? item + 1)} more than once. If the copies of an item must go to different agents, set ${reading.name("distinct")}.`,
      { distinct: true },
    );
  }
}
