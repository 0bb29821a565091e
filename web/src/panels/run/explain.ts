// The sentences that say where the latest item went, and why.
import { amount, count, percent, shorten } from "../../text/format.js";
import type { Frame } from "../../worker/frame.js";

/** A longer list of the items that filled a lost item's likers is left to the picture. */
const mostRanges = 5;

/** Writes 1, 2, 3, 7 as "1–3" and "7". */
function ranges(numbers: readonly number[]): string[] {
  const firsts = numbers.filter((n, at) => numbers[at - 1] !== n - 1);
  const lasts = numbers.filter((n, at) => numbers[at + 1] !== n + 1);
  return firsts.map((first, at) => (first === lasts[at] ? `${first}` : `${first}–${lasts[at]}`));
}

const andList = (words: string[]) =>
  words.length > 1 ? `${words.slice(0, -1).join(", ")} and ${words.at(-1)}` : words[0];

/** In a random order, the step and the item's place in the instance's list differ. */
function subject({ step, itemName, listed }: Frame): string {
  const named = itemName && itemName !== `${step}`;
  const which = named ? ` (“${shorten(itemName, 30)}”)` : listed ? ` (item ${listed})` : "";
  return `${listed ? "Arrival" : "Item"} ${amount(step)}${which}`;
}

function earlierDecisions({ filledBy = [], listed }: Frame): string {
  const parts = ranges(filledBy);
  const noun = `${listed ? "arrival" : "item"}${filledBy.length === 1 ? "" : "s"}`;
  const list = parts.length > 0 && parts.length <= mostRanges ? `: ${noun} ${andList(parts)}` : "";
  return `The red outline below shows what they were given earlier${list}.`;
}

function whyNobody(frame: Frame): string {
  const { likers, free, holding, byRule, causes } = frame;
  if (likers === 0) return "is lost: nobody likes it.";
  if (causes) {
    const state = holding > 0 ? "is full or already holds a copy of it" : "is full";
    return `is lost: everyone who likes it ${state}. ${earlierDecisions(frame)}`;
  }
  const freeLikers = count(free, "free liker");
  return byRule
    ? `is given to nobody. It has ${freeLikers}, so it is wasted.`
    : `is given to nobody: hindsight has seen the later items, and keeps its ${freeLikers} for those.`;
}

function whyTaker(frame: Frame, taker: NonNullable<Frame["taker"]>): string {
  const { rule, contenders, takers, classes, ranked, usesGamma } = frame;
  const agent = shorten(taker.name, 30);
  const group = `class ${shorten(classes[taker.group], 30)}`;
  const rivals = count(contenders, "class", "classes");
  const able = ranked && usesGamma ? "a free liker whose rank is at most γ" : "a free liker";
  const needy = usesGamma ? "likers below γ" : "likers that are not full";
  const emptiest =
    takers === 1 ? `its emptiest liker, ${agent}` : `its ${amount(takers)} emptiest likers`;
  const lowestRank = () =>
    `the free liker of lowest rank: ${agent}, with rank ${taker.rank.toFixed(2)}.`;
  const behind = `class ${shorten(classes[frame.behind], 30)}`;
  const favourite = frame.forecast
    ? "the free liker that the forecast needs least for later items"
    : frame.scored
      ? "the free liker with the best score"
      : "the free liker with the fewest chances so far";

  switch (rule) {
    case "equal-filling":
      return contenders === 1
        ? `goes to the emptiest likers in ${group}, the only class with ${needy}.`
        : `is split equally between the ${rivals} with ${needy}. A class that needs less leaves the rest to the others.`;
    case "water-filling":
      if (!usesGamma) return `goes to ${emptiest}, whatever the class.`;
      return contenders > 0
        ? "first fills all its likers up to γ. The rest goes to the emptiest of them, whatever the class."
        : `has no liker below γ, so it goes to ${emptiest}, whatever the class.`;
    case "drawn-class":
      return contenders === 1
        ? `goes to ${agent}: only ${group} has ${able}.`
        : `goes to ${agent}: ${group} was drawn from the ${rivals} with ${able}.`;
    case "lowest-rank":
      return usesGamma
        ? `has no free liker whose rank is at most γ, so it goes to ${lowestRank()}`
        : `goes to ${lowestRank()}`;
    case "selected":
      return `goes to ${agent}, who was drawn from the agents that would share it if it could be split. An agent who lost earlier draws has a better chance.`;
    case "first-in-queue":
      return `goes to ${agent}: ${group} is the first in the queue with a free liker, and now goes to the back.`;
    case "preferred":
      return contenders === 1
        ? `goes to ${agent}, ${favourite}. Only ${group} has a free liker.`
        : `goes to ${agent}, ${favourite}. No class was falling behind, so the guard allows it.`;
    case "falling-behind":
      return frame.behind === taker.group
        ? `would have gone to another class, but ${group} was falling behind, so it goes to one of its agents: ${agent}.`
        : `would have gone to another class, but ${behind} would then have fallen behind that class. So it goes to ${agent}, of ${group}.`;
    case "poorest":
      return `goes to ${agent}. Whichever class got it, another would fall behind, so it goes to a class that holds the least: ${group}.`;
    case "planned":
      return `goes to ${agent}. Hindsight saw all the items first, and chose a matching that places as many as possible.`;
    case "own":
      return takers > 1 ? `is split between ${count(takers, "agent")}.` : `goes to ${agent}.`;
    default:
      return `goes to ${agent}, the first free agent in the list who likes it.`;
  }
}

function remainder(frame: Frame): string {
  const { lost, causes, holding } = frame;
  if (lost > 0) {
    const part = lost < 0.005 ? "a trace" : percent(lost, 0);
    return causes
      ? `Its likers can then take no more, so ${part} of it is lost.`
      : `Still, ${part} of it goes to nobody.`;
  }
  if (holding === 0) return "";
  return `${count(holding, "liker")} with room already ${holding === 1 ? "holds" : "hold"} a copy, and cannot take another.`;
}

export function explain(frame: Frame): string {
  const { step, taker, said, withCapacities } = frame;
  if (step === 0) {
    const size = withCapacities
      ? "as many items as its capacity"
      : "one item, or parts that add up to one";
    const forecast = frame.forecast ? " The forecast is the instance itself." : "";
    return `Nothing has arrived yet. The tanks show how full the agents are. An agent can hold ${size}.${forecast} Press Play, or click a column of the picture.`;
  }
  return [
    subject(frame),
    taker ? whyTaker(frame, taker) : whyNobody(frame),
    taker && remainder(frame),
    said && `The rule says: “${shorten(said, 160)}”`,
  ]
    .filter(Boolean)
    .join(" ");
}
