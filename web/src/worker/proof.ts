// The dual solution of a run, with the likes that a reader may pick to see it at work.
import { type LoadedInstance, markedPair, type Settings } from "../../../wasm/src/page.js";
import { itemName, shorten } from "../text/format.js";

/** Of a large instance, about so many likes are offered, evenly through its items. */
const sampleSize = 30;

/** With `whole`, every like is offered. `marks` asks for Hybrid Ranking's proof of fairness too. */
export function proofOf(
  loaded: LoadedInstance,
  settings: Settings,
  whole: boolean,
  marks: boolean,
) {
  const { core, handle, names, outline } = loaded;
  const raw = core.report(handle, settings);
  const report = loaded.name(raw, settings);
  const { agents, items, slacks: _, ...dual } = core.dual(handle, settings);
  const { offsets, likers, counts } = core.graph(handle);

  const likes = [];
  const stride = whole ? 1 : Math.ceil(counts.length / sampleSize);
  for (let item = 0, start = 1; item < counts.length; start += counts[item++]) {
    const all = likers.subarray(offsets[item], offsets[item + 1]);
    const tight = dual.tightest?.item === item;
    if (all.length === 0 || (item % stride > 0 && !tight)) continue;
    const offered = whole
      ? all
      : [tight && dual.tightest ? dual.tightest.agent : all[item % all.length]];
    const name = names.items[item];
    for (const agent of offered)
      likes.push({
        item,
        agent,
        itemName: itemName(name && shorten(name, 16), start, counts[item]),
        agentName: shorten(names.agents[agent], 16),
        level: raw.loads[agent] / (outline.capacities?.[agent] ?? 1),
        agentKeeps: agents[agent],
        itemKeeps: items[item],
        slack: agents[agent] + items[item] - dual.delta,
      });
  }

  const [i, j] = markedPair(report);
  const marked = marks && report.classes.length > 1;
  return {
    ...dual,
    trials: report.trials,
    opt: report.opt,
    likes,
    whole,
    marking: marked
      ? {
          envious: names.classes[i],
          envied: names.classes[j],
          ...core.marking(handle, settings, i, j),
        }
      : null,
  };
}

export type Proof = ReturnType<typeof proofOf>;
export type Like = Proof["likes"][number];
