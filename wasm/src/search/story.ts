// Tells what happened on a small witness, item by item.
import type { ObservedPart } from "../core/search-bindings.js";
import { plainNames } from "../instance/dataset.js";
import {
  aboutTrials,
  amount,
  conclusion,
  counted,
  type Facts,
  isAverage,
  listed,
  negligible,
  sentence,
  sum,
} from "./sentences.js";

/** The positions of the entries that are above 0. */
const positive = (values: ArrayLike<number>) =>
  Array.from(values).flatMap((value, at) => (value > negligible ? [at] : []));

/** The class of each agent. */
const classOfAgents = ({ observation }: Facts) =>
  Array.from(observation.classSizes).flatMap((size, i) => Array<number>(size).fill(i));

/** Adds up a list that has an entry for each agent, over the agents of one class. */
function totalOfClass(facts: Facts, values: Float64Array, classIndex: number): number {
  const classOf = classOfAgents(facts);
  return sum(values.filter((_, agent) => classOf[agent] === classIndex));
}

/** Names the agents. Four or more in a row of one class become a range, as in "A1 to A5 and B2". */
function nameAgents(facts: Facts, chosen: number[]): string {
  const { agents } = plainNames(facts.observation.classSizes);
  const classOf = classOfAgents(facts);
  const runs: string[][] = [];
  for (const [at, agent] of chosen.entries()) {
    if (chosen[at - 1] !== agent - 1 || classOf[agent - 1] !== classOf[agent]) runs.push([]);
    runs[runs.length - 1].push(agents[agent]);
  }
  return listed(runs.flatMap((run) => (run.length < 4 ? run : `${run[0]} to ${run.at(-1)}`)));
}

function describeClasses(facts: Facts): string {
  const { classSizes } = facts.observation;
  const { classes } = plainNames(classSizes);
  const members = (i: number) => {
    const own = classOfAgents(facts).flatMap((of, agent) => (of === i ? [agent] : []));
    return `the agent${own.length > 1 ? "s" : ""} ${nameAgents(facts, own)}`;
  };
  if (classes.length === 1) return `There is one class, with ${members(0)}.`;
  return sentence(classes.map((name, i) => `class ${name} has ${members(i)}`).join("; "));
}

/** As in "A1 gets 0.5; B1 and B2 get 0.25 each". */
function describeShares(facts: Facts, given: Float64Array): string {
  const byAmount = new Map<string, number[]>();
  for (const agent of positive(given)) {
    const share = amount(given[agent]);
    byAmount.set(share, [...(byAmount.get(share) ?? []), agent]);
  }
  const shares = [...byAmount].map(
    ([share, agents]) =>
      `${nameAgents(facts, agents)} ${agents.length > 1 ? `get ${share} each` : `gets ${share}`}`,
  );
  return shares.join("; ");
}

/** Says why an item, or a part of it, was given to nobody. `loads` are those after the item. */
function describeLoss(facts: Facts, likers: number[], loads: number[]): string {
  const lost = `is lost because ${likers.length > 1 ? "they are" : `${nameAgents(facts, likers)} is`} full`;
  // Average loads do not show who had room in any one trial.
  if (isAverage(facts)) return facts.measurement.wasted > 0 ? "is given to nobody" : lost;
  const free = likers.filter((agent) => loads[agent] < 1 - negligible);
  if (free.length === 0) return lost;
  return `is wasted although ${nameAgents(facts, free)} ${free.length > 1 ? "have" : "has"} room`;
}

function describeItem(facts: Facts, part: ObservedPart, index: number, loads: number[]): string {
  const likers = positive(part.likers);
  const names = nameAgents(facts, likers);
  const item = `Item ${index + 1}, which ${likers.length > 1 ? `${names} like` : `only ${names} likes`},`;
  const left = part.arrivals - sum(part.given);
  const receivers = positive(part.given);
  const loss = describeLoss(facts, likers, loads);
  if (receivers.length === 0) return `${item} ${loss}.`;
  if (receivers.length === 1 && left < negligible) {
    return `${item} goes to ${nameAgents(facts, receivers)}.`;
  }
  const how = isAverage(facts)
    ? "is placed like this on average"
    : left < negligible
      ? "is split"
      : "is placed only in part";
  const rest = left < negligible ? "" : ` The other ${amount(left)} ${loss}.`;
  return `${item} ${how}: ${describeShares(facts, part.given)}.${rest}`;
}

function describeItems(facts: Facts): string[] {
  const loads = classOfAgents(facts).map(() => 0);
  return facts.observation.parts.map((part, index) => {
    for (const agent of positive(part.given)) loads[agent] += part.given[agent];
    return describeItem(facts, part, index, loads);
  });
}

function describeHindsight(facts: Facts): string[] {
  const { metric, order, observation } = facts;
  const { parts } = observation;
  // With items drawn at random, each trial has a best matching of its own.
  if (order === "iid") return [];
  const hindsight = "Hindsight, which knows all the items in advance,";
  const pairs = parts.flatMap((part, index) =>
    positive(part.hindsight).map((agent) => `item ${index + 1} to ${nameAgents(facts, [agent])}`),
  );
  const placed = sum(parts.map(({ given }) => sum(given)));
  if (metric.denominator === "optimum" || placed < pairs.length - negligible) {
    return [`${hindsight} gives ${listed(pairs)}.`];
  }
  if (parts.length === 1 && positive(parts[0].given).length === 1) {
    return [
      `${hindsight} does no better, because a whole item can go to only one class.`,
      "Splitting the item, or drawing its class at random, would give every class a share.",
    ];
  }
  return [
    `${hindsight} gives ${listed(pairs)}.`,
    "It places no more items than the algorithm does, so the fault is only in who gets them.",
  ];
}

const indexOfLargest = (values: number[]) =>
  values.findIndex((value) => value > Math.max(...values) - negligible);

/** The arrival, counted from 1, at which the algorithm does the most harm to the goal. */
export function decisiveStep(facts: Facts): number | null {
  const { order, measurement, observation } = facts;
  if (measurement.envy) return measurement.envy.arrival;
  const { parts, reachable, worstClass } = observation;
  if (order !== "given" || parts.length === 0) return null;
  const harm = parts.map(({ likers, given }, index) =>
    worstClass === undefined
      ? reachable[index] - reachable[index + 1]
      : Math.min(1, totalOfClass(facts, likers, worstClass)) -
        totalOfClass(facts, given, worstClass),
  );
  return indexOfLargest(harm) + 1;
}

/** For welfare, names the decision after which the most was out of reach. */
function describeDecision(facts: Facts): string[] {
  const step = decisiveStep(facts);
  if (facts.metric.denominator !== "optimum" || step === null) return [];
  const [before, after] = facts.observation.reachable.slice(step - 1);
  if (before - after < negligible) return [];
  if (isAverage(facts)) return [`By these averages, the decision on item ${step} costs the most.`];
  return [
    `The decision on item ${step} costs the most: before it, ${counted(before, "item")} could still be placed in all, and after it only ${amount(after)}.`,
  ];
}

/** For a metric of envy, names the items of the envied class that the envious class likes. */
function describeEnvy(facts: Facts): string[] {
  const { order, measurement, observation } = facts;
  if (!measurement.envy || order !== "given" || observation.parts.length < 2) return [];
  const { arrival, envious, envied } = measurement.envy;
  const held = observation.parts
    .slice(0, arrival)
    .map(({ likers, given }) =>
      totalOfClass(facts, likers, envious) > 0 ? totalOfClass(facts, given, envied) : 0,
    );
  const items = positive(held);
  const whole = items.every((index) => held[index] > 1 - negligible);
  const numbers = `item${items.length > 1 ? "s" : ""} ${listed(items.map((index) => `${index + 1}`))}`;
  const { classes } = plainNames(observation.classSizes);
  return [
    `Class ${classes[envious]} envies class ${classes[envied]} for ${whole ? "" : "its share of "}${numbers}.`,
  ];
}

const describeFault = (facts: Facts) =>
  [describeDecision, describeHindsight, describeEnvy, conclusion].flatMap((part) => part(facts));

const nothingFound = ({ metric }: Facts) =>
  `Its ${metric.name} is 100% here, and the search found no small instance on which it is less.`;

/** What went wrong, without the account of each item. */
export const summarizeStory = (facts: Facts): string =>
  [
    ...aboutTrials(facts),
    ...describeDecision(facts),
    ...describeEnvy(facts),
    ...conclusion(facts),
  ].join(" ");

export const tellStory = (facts: Facts): string[] => [
  describeClasses(facts),
  ...aboutTrials(facts),
  ...describeItems(facts),
  ...(facts.measurement.value < 1 ? describeFault(facts) : [nothingFound(facts)]),
];
