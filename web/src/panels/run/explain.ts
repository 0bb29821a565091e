import { amount, count, shorten } from "../../text/format.js";
import type { Frame } from "../../worker/frame.js";

/** One sentence on why the latest item went where it did. */
export function explain({
  step,
  rule,
  contenders,
  likers,
  takers,
  taker,
  classes,
  itemName,
  ranked,
  usesGamma,
  said,
  byRule,
  listed,
  withCapacities,
}: Frame): string {
  if (step === 0)
    return `Nothing has arrived yet. Each tank is an agent, and holds ${withCapacities ? "as many items as its capacity" : "one item’s worth"}.`;
  const named = itemName && itemName !== `${step}`;
  const which = named ? ` (“${shorten(itemName, 30)}”)` : listed ? ` (${listed} in the list)` : "";
  const item = `${listed ? "Arrival" : "Item"} ${amount(step)}${which}`;
  const reason = said && ` The rule says: “${shorten(said, 160)}”`;
  if (!taker && byRule && likers > 0) return `${item} is given to nobody.${reason}`;
  if (!taker)
    return `${item} is lost: ${likers === 0 ? "nobody likes it" : "everyone who likes it is full"}.`;
  const agent = shorten(taker.name, 30);
  const group = `class ${shorten(classes[taker.group], 30)}`;
  const rivals = count(contenders, "class", "classes");
  const able = ranked ? "a free liker ranked up to γ" : "a free liker";

  const needy = usesGamma ? "likers below γ" : "likers that are not full";

  switch (rule) {
    case "equal-filling":
      return contenders === 1
        ? `${item} goes to the emptiest likers in ${group}, the only class with ${needy}.`
        : `${item} is split equally between the ${rivals} with ${needy}, as far as each needs it.`;
    case "water-filling":
      if (!usesGamma)
        return `${item} tops up its emptiest likers (${count(takers, "agent")}), whatever their class.`;
      return contenders > 0
        ? `${item} first lifts all its likers to γ; the rest tops up the emptiest, whatever their class.`
        : `${item} has no liker below γ, so it tops up the emptiest (${count(takers, "agent")}), whatever their class.`;
    case "drawn-class":
      return contenders === 1
        ? `${item} goes to ${agent}: only ${group} has ${able}.`
        : `${item} goes to ${agent}: ${group} was drawn from the ${rivals} with ${able}.`;
    case "lowest-rank":
      if (!usesGamma)
        return `${item} goes to the free liker of lowest rank: ${agent}, with ${taker.rank.toFixed(2)}.`;
      return `${item} has no free liker ranked up to γ, so it goes to the lowest rank: ${agent}, with ${taker.rank.toFixed(2)}.`;
    case "selected":
      return `${item} goes to ${agent}, drawn from those whom EFTT would give a share, with better odds for agents passed over before.`;
    case "first-in-queue":
      return `${item} goes to ${agent}: ${group} is the first in the queue with a free liker, and now goes to the back.`;
    case "own":
      return `${item} ${takers > 1 ? `is split between ${count(takers, "agent")}` : `goes to ${agent}`}.${reason}`;
    default:
      return `${item} goes to ${agent}, the first free agent in line that likes it.`;
  }
}
