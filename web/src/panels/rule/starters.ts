import { starterSources as sources } from "../../../../wasm/src/page.js";

const ours = "The rule is ours, found by quickReport and simulation, and is not in the paper.";

export const firstStarter = { id: "eftt", name: "EFTT", source: sources.eftt };

export const starters: { id: string; name: string; source: string; puzzle?: string }[] = [
  { id: "greedy", name: "Greedy", source: sources.greedy },
  { id: "ranking", name: "Ranking", source: sources.ranking },
  firstStarter,
  {
    id: "settled",
    name: "settled",
    source: sources.settled,
    puzzle: `A puzzle: on the paper’s hard instance, at γ = 0.69, this beats EFTT’s welfare. Which instance undoes it? ${ours}`,
  },
  {
    id: "coin",
    name: "coin",
    source: sources.coin,
    puzzle: `A puzzle: with α fixed at 0.5, the paper’s hard instance does not hold this down to the bound. How low can you take it? ${ours}`,
  },
];
