// Sentences about an assignment, which the command and the page share.
import { amount, counted } from "../common/format.js";
import type { Overview } from "./overview.js";

/** For example "Art, Band or Chess". A long list ends with how many more there are. */
export function listOf<T>(
  values: ArrayLike<T>,
  nameOf: (value: T) => string,
  conjunction: "and" | "or",
  { most = 5, width = 60 } = {},
): string {
  const shown = values.length > most + 1 ? most : values.length;
  const names = Array.from({ length: shown }, (_, at) => {
    const name = nameOf(values[at]);
    return name.length > width ? `${[...name].slice(0, width - 1).join("")}…` : name;
  });
  const others = `${conjunction === "or" ? "any of " : ""}${amount(values.length - shown)} others`;
  const last = shown < values.length ? others : names.pop();
  return names.length > 0 ? `${names.join(", ")} ${conjunction} ${last}` : `${last}`;
}

/** A bare number would be mistaken for an amount, so the noun is put before it. */
const withNoun = (noun: string, name: string) => (/^\d+$/.test(name) ? `${noun} ${name}` : name);
const agentName = ({ names }: Overview, agent: number) => withNoun("agent", names.agents[agent]);
const itemName = ({ names }: Overview, item: number) => withNoun("item", names.items[item]);

/** Names the agents who got nothing, and the items with the most empty places. */
export function whatIsLeft(overview: Overview): string[] {
  const { unplaced, unfilled } = overview;
  const items = [...unfilled.keys()]
    .filter((item) => unfilled[item] > 0)
    .sort((a, b) => unfilled[b] - unfilled[a]);
  const describe = (item: number) => `${itemName(overview, item)} (${amount(unfilled[item])})`;
  const sentences = [];
  if (unplaced.length > 0) {
    sentences.push(
      `Nothing went to ${listOf(unplaced, (agent) => agentName(overview, agent), "and")}.`,
    );
  }
  if (items.length > 0)
    sentences.push(`There are empty places in ${listOf(items, describe, "and")}.`);
  return sentences;
}

/** Says which single change to the instance would let one more item be placed. */
export function whatWouldHelp(overview: Overview): string[] {
  const { report, moreCopiesOf, moreCapacityFor, hasCapacities } = overview;
  const sentences = [];
  const missed = report.opt - report.usw;
  if (missed >= 0.005) {
    sentences.push(`With no other change, hindsight would fill ${counted(missed, "more place")}.`);
  }
  // The minimum cuts say what would raise the optimum, which this assignment may not reach.
  const would = sentences.length > 0 ? "would let hindsight" : "would";
  if (moreCopiesOf.length > 0) {
    const items = listOf(moreCopiesOf, (item) => itemName(overview, item), "or");
    // With capacities, the new place may go to an agent who already has an item.
    const gain = hasCapacities ? "give out one more item" : "place one more agent";
    sentences.push(`One more place in ${items} ${would} ${gain}.`);
  }
  if (moreCapacityFor.length > 0) {
    const agents = listOf(moreCapacityFor, (agent) => agentName(overview, agent), "or");
    sentences.push(`If ${agents} could take one more item, that ${would} fill one more place.`);
  }
  if (moreCopiesOf.length + moreCapacityFor.length === 0) {
    sentences.push("Neither one more place nor one more unit of capacity would help by itself.");
  }
  return sentences;
}

export function worstClassSentence({ names, classes, worstClass, report }: Overview) {
  if (worstClass === undefined) return undefined;
  const holds = counted(report.classValues[worstClass], "item");
  const alone = amount(classes[worstClass].mostAlone);
  return `Class ${names.classes[worstClass]} fared worst: it holds ${holds}, and could get ${alone} if there were no other class.`;
}

/** How many places were filled, and how many agents got nothing. */
export function headline({ report, unplaced }: Overview): string {
  const { usw, size } = report;
  const agents =
    unplaced.length === 0
      ? "Every agent got something."
      : `${amount(unplaced.length)} of ${counted(size.agents, "agent")} got nothing.`;
  return `${amount(usw)} of ${counted(size.items, "place")} ${usw === 1 ? "is" : "are"} filled. ${agents}`;
}
