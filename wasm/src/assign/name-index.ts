// Finds the agents and the items that the rows of a user's assignment name.
import type { Graph } from "../core/bindings.js";
import type { LoadedInstance } from "../engine/loaded-instance.js";
import { itemNames, keyOf, uniqueLabels } from "./labels.js";

export class NameIndex {
  readonly itemLabels: string[];
  readonly #graph: Graph;
  readonly #agents: Map<string, number>;
  /** A name that several items share leads to them all, and each of their labels leads to one. */
  readonly #items = new Map<string, number[]>();
  readonly #copiesLeft: Int32Array;

  constructor(loaded: LoadedInstance) {
    this.#graph = loaded.core.graph(loaded.handle);
    this.#copiesLeft = Int32Array.from(this.#graph.counts);
    const { agents } = loaded.names;
    this.#agents = new Map(uniqueLabels(agents).map((label, agent) => [keyOf(label), agent]));
    for (const [agent, name] of agents.entries()) this.#agents.set(name, agent);

    const names = itemNames(loaded, this.#graph.counts.length);
    this.itemLabels = uniqueLabels(names);
    for (const [item, label] of this.itemLabels.entries()) {
      this.#items.set(keyOf(label), [item]);
      if (label === names[item]) continue;
      const key = keyOf(names[item]);
      if (!this.#items.get(key)?.push(item)) this.#items.set(key, [item]);
    }
  }

  agent(name: string): number | undefined {
    return this.#agents.get(name) ?? this.#agents.get(keyOf(name));
  }

  items(name: string): readonly number[] {
    return this.#items.get(keyOf(name)) ?? [];
  }

  isShared(name: string): boolean {
    return this.items(name).length > 1;
  }

  likes(agent: number, item: number): boolean {
    const { likers, offsets } = this.#graph;
    return likers.subarray(offsets[item], offsets[item + 1]).includes(agent);
  }

  /** Of the items with this name, takes the first that the agent likes and that has copies left. */
  takeItem(name: string, agent: number, copies: number): number | undefined {
    const named = this.items(name);
    if (named.length <= 1) {
      if (named.length === 1) this.#copiesLeft[named[0]] -= copies;
      return named[0];
    }
    const item =
      named.find((one) => this.#copiesLeft[one] >= copies && this.likes(agent, one)) ??
      named.find((one) => this.likes(agent, one)) ??
      named[0];
    this.#copiesLeft[item] -= copies;
    return item;
  }
}
