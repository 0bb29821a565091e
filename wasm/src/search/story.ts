// Tells what happened on a small witness, item by item.
import type { ObservedPart } from "../core/search-bindings.js";
import { plainNames } from "../instance/dataset.js";
import {
  aboutTrials,
  amount,
  conclusion,
  counted,
  type Facts,
  listed,
  negligible,
  sentence,
  sum,
} from "./sentences.js";

const whereAbove = (values: ArrayLike<number>, floor = negligible) =>
  Array.from(values).flatMap((value, at) => (value > floor ? [at] : []));

/** The class of each agent. */
const classOfAgents = (sizes: Uint32Array) =>
  Array.from(sizes).flatMap((size, i) => Array<number>(size).fill(i));

function describeClasses({ observation: { classSizes } }: Facts): string {
  const { classes, agents } = plainNames(classSizes);
  const classOf = classOfAgents(classSizes);
  const members = (i: number) =>
    `the agent${classSizes[i] > 1 ? "s" : ""} ${listed(agents.filter((_, a) => classOf[a] === i))}`;
  if (classes.length === 1) return `There is one class, with ${members(0)}.`;
  return sentence(classes.map((name, i) => `class ${name} has ${members(i)}`).join("; "));
}

/** As in "A1 gets 0.5, and B1 and B2 get 0.25 each". */
function describeShares(given: Float64Array, agents: readonly string[]): string {
  const byAmount = new Map<string, string[]>();
  for (const agent of whereAbove(given)) {
    const share = amount(given[agent]);
    byAmount.set(share, [...(byAmount.get(share) ?? []), agents[agent]]);
  }
  const shares = [...byAmount].map(([share, names]) =>
    names.length > 1 ? `${listed(names)} get ${share} each` : `${names[0]} gets ${share}`,
  );
  return shares.join(", ");
}

/** `loads` are those after the item. They are undefined if the amounts are averages. */
function describeItem(
  { arrivals, likers, given }: ObservedPart,
  index: number,
  agents: readonly string[],
  loads: number[] | undefined,
): string {
  const liking = whereAbove(likers);
  const names = (chosen: number[]) => listed(chosen.map((agent) => agents[agent]));
  const item = `Item ${index + 1}, which ${liking.length > 1 ? `${names(liking)} like` : `only ${names(liking)} likes`},`;
  const left = arrivals - sum(given);
  const receivers = whereAbove(given);

  const free = liking.filter((agent) => loads && loads[agent] < 1 - negligible);
  const fate = !loads
    ? "goes to nobody"
    : free.length > 0
      ? `is wasted although ${names(free)} ${free.length > 1 ? "have" : "has"} room`
      : `is lost because ${liking.length > 1 ? "they are" : `${names(liking)} is`} full`;
  if (receivers.length === 0) return `${item} ${fate}.`;
  if (receivers.length === 1 && left < negligible) return `${item} goes to ${names(receivers)}.`;
  const shares = describeShares(given, agents);
  return left < negligible
    ? `${item} is shared out: ${shares}.`
    : `${item} is placed only in part: ${shares}. The other ${amount(left)} ${fate}.`;
}

function describeItems(facts: Facts): string[] {
  const { classSizes, parts } = facts.observation;
  const { agents } = plainNames(classSizes);
  const loads = agents.map(() => 0);
  return parts.flatMap((part, index) => {
    for (const agent of whereAbove(part.given)) loads[agent] += part.given[agent];
    if (part.arrivals === 0) return [];
    return describeItem(part, index, agents, facts.measurement.interval ? undefined : loads);
  });
}

function describeHindsight({ metric, order, observation: { classSizes, parts } }: Facts): string[] {
  // With items drawn at random, each trial has a best matching of its own.
  if (order === "iid") return [];
  const { agents } = plainNames(classSizes);
  const pairs = parts.flatMap(({ hindsight }, index) =>
    whereAbove(hindsight).map((agent) => `item ${index + 1} to ${agents[agent]}`),
  );
  if (pairs.length === 0) return [];
  const placed = sum(parts.map(({ given }) => sum(given)));
  const aside =
    metric.yardstick !== "optimum" && placed > pairs.length - negligible
      ? " That places no more than the algorithm does, so the fault is only in who gets the items."
      : "";
  return [`Hindsight, which knows all the items in advance, gives ${listed(pairs)}.${aside}`];
}

const indexOfLargest = (values: number[]) =>
  values.findIndex((value) => value > Math.max(...values) - negligible);

/** The arrival, counted from 1, at which the algorithm does the most harm to the goal. */
export function decisiveStep({ order, measurement, observation }: Facts): number | null {
  if (measurement.envy) return measurement.envy.arrival;
  const { classSizes, parts, reachable, worstClass } = observation;
  if (order !== "given" || parts.length === 0) return null;
  const classOf = classOfAgents(classSizes);
  const ofWorstClass = (values: Float64Array) =>
    sum(values.filter((_, agent) => classOf[agent] === worstClass));
  const harm = parts.map(({ likers, given }, index) =>
    worstClass === undefined
      ? reachable[index] - reachable[index + 1]
      : Math.min(1, ofWorstClass(likers)) - ofWorstClass(given),
  );
  return indexOfLargest(harm) + 1;
}

function describeDecision(facts: Facts): string[] {
  const step = decisiveStep(facts);
  if (facts.metric.yardstick !== "optimum" || step === null) return [];
  const [before, after] = facts.observation.reachable.slice(step - 1);
  if (before - after < negligible) return [];
  return [
    `The decision on item ${step} costs the most: before it, ${counted(before, "item")} could still be placed in all, and after it only ${amount(after)}.`,
  ];
}

/** What went wrong, without the account of each item. */
export const summarizeStory = (facts: Facts): string =>
  [...aboutTrials(facts), ...describeDecision(facts), ...conclusion(facts)].join(" ");

export const tellStory = (facts: Facts): string[] => [
  describeClasses(facts),
  ...aboutTrials(facts),
  ...describeItems(facts),
  ...describeDecision(facts),
  ...describeHindsight(facts),
  ...conclusion(facts),
];
