// Says how a file was read, and points out what looks wrong in the result.
import { quote } from "../common/error.js";
import type { Dataset } from "../instance/dataset.js";
import { isMissing } from "./conditions.js";
import { counted, type Reading, some } from "./reading.js";
import { isTotal } from "./table/alike.js";

/** "North" and "north" stay two names, and "NA" stays a name, but they were probably not meant so. */
export function noteOddNames(names: readonly string[], what: string, reading: Reading): void {
  const seen = new Map<string, string>();
  const first = names.slice(0, 100_000);
  const odd = first.find(
    (name) => isMissing(name) || isTotal(name) || (/^#\D/.test(name) && names[0][0] !== "#"),
  );
  if (odd) {
    const meant =
      odd[0] === "#" ? "a comment, put a space after the #" : "no name, leave the cell empty";
    reading.note(`${quote(odd)} was read as one of the ${what}. If it is ${meant}.`);
  }
  for (const name of first) {
    const plain = name
      .slice(0, 200)
      .normalize("NFKC")
      .toLowerCase()
      .replace(/\s+|[.,;]$|(?<=^\d+)\.0$/g, "");
    const other = seen.get(plain);
    if (other !== undefined && other !== name) {
      reading.note(`${quote(other)} and ${quote(name)} were read as two ${what}.`);
      return;
    }
    seen.set(plain, name);
  }
}

/** The pairs of an agent and a stored item. JSON may repeat one, which counts once. */
function likesIn({ graph, names }: Dataset): number {
  const { offsets, likers } = graph;
  const lastLiked = new Int32Array(names.agents.length).fill(-1);
  let likes = 0;
  for (let item = 0; item + 1 < offsets.length; item++) {
    for (let at = offsets[item]; at < offsets[item + 1]; at++) {
      if (lastLiked[likers[at]] !== item) likes++;
      lastLiked[likers[at]] = item;
    }
  }
  return likes;
}

/** Two lines: where the agents, items and classes came from, and what the likes are. */
export function giveAccount(dataset: Dataset, reading: Reading): void {
  const { graph, names } = dataset;
  const { origins, mapping, survey, leftOut } = reading;
  const from = (origin?: string) => (origin ? ` from ${origin}` : "");
  const part = (
    amount: string,
    origin: string | undefined,
    all: readonly (string | undefined)[],
  ) => {
    const first = all.slice(0, 4).filter((name) => name !== undefined);
    return `${amount}${from(origin)}${first.length > 0 ? ` (${some(first, 3)})` : ""}`;
  };
  const parts = [
    part(counted(names.agents.length, "agent"), origins.agent, names.agents),
    part(counted(graph.counts.length, "item"), origins.item, names.items),
    part(counted(names.classes.length, "class", "classes"), origins.class, names.classes),
  ];
  const sum = (values: Uint32Array) => values.reduce((total, value) => total + value, 0);
  const each = (amount?: number, origin?: string) => (amount ? `, ${amount} each` : from(origin));
  const [likes, arrivals] = [likesIn(dataset), sum(graph.counts)];
  const sentences = [
    `${counted(likes, "like")}: ${origins.like}`,
    graph.capacities &&
      `The agents can take ${counted(sum(graph.capacities), "item")}${each(mapping.capacity, origins.capacity)}`,
    arrivals > graph.counts.length &&
      `The items arrive ${counted(arrivals, "time")}${each(mapping.count, origins.count)}`,
    graph.distinct && "No agent gets two copies of one item",
    graph.prefer && `The likes have scores, and ${graph.prefer}er is better`,
    origins.time && `Times of arrival are from ${origins.time}`,
    leftOut.length > 0 && `Left out: ${leftOut.slice(0, 6).join("; ")}`,
  ];
  const sheet = survey.sheets.length > 1 ? ` in the sheet ${quote(survey.chosen.sheet)}` : "";
  survey.account = [
    `${survey.format}${sheet}: ${parts.join("; ")}.`,
    `${sentences.filter(Boolean).join(". ")}.`.replace("….", "…"),
  ];
  if (likes === 0) reading.note("Nobody likes anything, so nothing can be matched.");
}
