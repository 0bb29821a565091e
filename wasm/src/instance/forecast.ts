// A forecast is another instance on the same agents. Its own classes and capacities are ignored.
import { ClassmatchError, quote } from "../common/error.js";
import type { Graph } from "../core/bindings.js";
import type { Dataset } from "./dataset.js";

/** The forecast's items as a graph on these agents, who are matched by name. */
export function forecastOn(
  { classSizes, capacities }: Pick<Graph, "classSizes" | "capacities">,
  agents: readonly string[],
  { graph, names }: Dataset,
): Graph {
  const numbers = new Map(agents.map((name, number) => [name, number]));
  const renumbered = names.agents.map((name) => {
    const number = numbers.get(name);
    if (number !== undefined) return number;
    throw new ClassmatchError(
      `the forecast names an unknown agent, ${quote(name)}; it must be about the agents of the instance`,
    );
  });
  const { offsets, counts, distinct } = graph;
  const likers = graph.likers.map((agent) => renumbered[agent]);
  return { classSizes, capacities, offsets, likers, counts, distinct, phases: [] };
}
