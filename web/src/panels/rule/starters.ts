import { starterSources as sources } from "../../../../wasm/src/page.js";

const ours = "This rule is not in the paper. We found it by informal argument and simulation.";

export const firstStarter = { id: "eftt", name: "EFTT", source: sources.eftt };

export const starters: { id: string; name: string; source: string; puzzle?: string }[] = [
  { id: "greedy", name: "Greedy", source: sources.greedy },
  { id: "ranking", name: "Ranking", source: sources.ranking },
  firstStarter,
  { id: "guarded", name: "Guarded", source: sources.guarded },
  {
    id: "settled",
    name: "settled",
    source: sources.settled,
    puzzle: `On the paper’s hard instance at γ = 0.69, this rule has more welfare than EFTT. Can you find an instance on which it loses that lead? ${ours}`,
  },
  {
    id: "coin",
    name: "coin",
    source: sources.coin,
    puzzle: `On the paper’s hard instance with α = 0.5, this rule has more welfare than the bound allows a deterministic rule. How low can you make its welfare with another instance? ${ours}`,
  },
];
