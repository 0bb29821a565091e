// How one class could best use another's items, cut down to what fits in a drawing.
import type { LoadedInstance, Settings } from "../../../wasm/src/page.js";
import { itemName } from "../text/format.js";

const mostRows = 10;

export function rematchingOf(
  loaded: LoadedInstance,
  settings: Settings,
  envious: number,
  envied: number,
) {
  const { core, handle, names, outline } = loaded;
  const { bundle, items, shares } = core.rematch(handle, settings, envious, envied);
  const first = outline.classSizes.slice(0, envious).reduce((sum, size) => sum + size, 0);
  const size = outline.classSizes[envious];
  const held = [...bundle.keys()].filter((item) => bundle[item] > 0);

  // The agents and items that take part come first, and the idle ones fill the room that is left.
  const shownAgents = new Set<number>();
  const shownItems = new Set<number>();
  const links: { item: number; agent: number; amount: number }[] = [];
  for (const [n, agent] of [...shares.agents.entries()].sort((a, b) => a[1] - b[1])) {
    const fits = (shown: Set<number>, one: number) => shown.size < mostRows || shown.has(one);
    if (!fits(shownAgents, agent) || !fits(shownItems, items[n])) continue;
    shownAgents.add(agent);
    shownItems.add(items[n]);
    links.push({ item: items[n], agent, amount: shares.amounts[n] });
  }
  for (let n = 0; n < size && shownAgents.size < mostRows; n++) shownAgents.add(first + n);
  for (let n = 0; n < held.length && shownItems.size < mostRows; n++) shownItems.add(held[n]);

  const inOrder = (shown: Set<number>) => [...shown].sort((a, b) => a - b);
  const { counts } = core.graph(handle);
  const nameOf = (item: number) => {
    const start = counts.subarray(0, item).reduce((sum, count) => sum + count, 1);
    return itemName(names.items[item], start, counts[item]);
  };
  return {
    envious: names.classes[envious],
    envied: names.classes[envied],
    links,
    items: inOrder(shownItems).map((id) => ({ id, name: nameOf(id), mass: bundle[id] })),
    agents: inOrder(shownAgents).map((id) => ({
      id,
      name: names.agents[id],
      capacity: outline.capacities?.[id] ?? 1,
    })),
    partial: held.length > mostRows || size > mostRows,
  };
}

export type Rematched = ReturnType<typeof rematchingOf>;
