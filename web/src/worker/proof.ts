// The dual values of a run, with the likes on which a reader may follow the proof.
import { type LoadedInstance, markedPair, type Settings } from "../../../wasm/src/page.js";
import { itemName, shorten } from "../text/format.js";

/** Of a large instance, about this many likes are offered, spread evenly over its items. */
const sampleSize = 30;

/** With `allLikes`, every like is offered. `marks` adds Hybrid Ranking's proof of fairness. */
export function proofOf(
  loaded: LoadedInstance,
  settings: Settings,
  allLikes: boolean,
  marks: boolean,
) {
  const { core, handle, names, outline } = loaded;
  const raw = core.report(handle, settings);
  const report = loaded.name(raw, settings);
  // Where distinct copies matter, the proof fails and the core promises no fairness.
  if (report.guarantee.cef === undefined) return null;
  const { agents: _, items, slacks, margins, tightest, ...dual } = core.dual(handle, settings);
  const { offsets, likers, counts } = core.graph(handle);
  // The smallest of many estimates is mostly noise, so only an exact run names its tightest like.
  const exactTightest = report.intervals ? undefined : tightest;

  /** The positions in `likers` of the likes to offer for one item. */
  function offered(item: number): number[] {
    const [first, size] = [offsets[item], offsets[item + 1] - offsets[item]];
    if (allLikes) return Array.from({ length: size }, (_, n) => first + n);
    if (item === exactTightest?.item) return [likers.indexOf(exactTightest.agent, first)];
    const stride = Math.ceil(counts.length / sampleSize);
    return size > 0 && item % stride === 0 ? [first + (item % size)] : [];
  }

  const likes = [];
  for (let item = 0, start = 1; item < counts.length; start += counts[item++]) {
    const name = names.items[item];
    for (const place of offered(item)) {
      const [agent, slack] = [likers[place], slacks[place]];
      // In a random order, an item may not have been drawn in any trial.
      if (Number.isNaN(slack)) continue;
      const capacity = outline.capacities?.[agent] ?? 1;
      likes.push({
        item,
        agent,
        itemName: itemName(name && shorten(name, 16), start, counts[item]),
        agentName: shorten(names.agents[agent], 16),
        capacity,
        level: raw.loads[agent] / capacity,
        // The slack and the item's value are averages over the trials in which the item came. The
        // agent's value must be over the same trials, or the three would not add up.
        agentValue: slack + dual.delta - items[item],
        itemValue: items[item],
        slack,
        margin: margins.at(place),
      });
    }
  }

  const [i, j] = markedPair(report);
  const marked = marks && report.classes.length > 1;
  return {
    ...dual,
    smallestSlack: exactTightest?.slack,
    trials: report.trials,
    estimated: Boolean(report.intervals),
    opt: report.opt,
    likes,
    allLikes,
    marking: marked
      ? {
          envious: names.classes[i],
          envied: names.classes[j],
          ...core.marking(handle, settings, i, j),
        }
      : null,
  };
}

export type Proof = NonNullable<ReturnType<typeof proofOf>>;
export type Like = Proof["likes"][number];
