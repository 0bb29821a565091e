// Says how a file was read, and points out what looks wrong in the result.

import { quote } from "../common/error.js";
import { counted } from "../common/format.js";
import type { Dataset } from "../instance/dataset.js";
import { quoteFew, type Reading } from "./reading.js";
import { isMissing, isNonAnswer, isTotal } from "./vocabulary.js";

/** "NA" and "Other" stay names, but they were probably not meant so. */
function noteSuspects(names: string[], what: keyof Dataset["names"], reading: Reading): void {
  const { layout, split, ignoreItem = [] } = reading.mapping;
  const isFiller = (name: string) =>
    layout === "lists" && /^(0|0\.0|-1|--+|\?+|other|either|whatever|tb[acd])$/i.test(name);
  const isNoItem = (name: string) => what === "items" && (isNonAnswer(name) || isFiller(name));
  // Most names in a large file end in a number, and those need no closer look.
  const suspects = names.filter(
    (name) => !/..[1-9]$/.test(name) && (isMissing(name) || isTotal(name) || isNoItem(name)),
  );
  const comment = names.find((name) => /^#\D/.test(name) && names[0][0] !== "#");
  if (suspects.length > 0 && what === "items") {
    reading.note(
      `The items include ${quoteFew(suspects)}. If such a name stands for no item, set ${reading.name("ignoreItem")} to it.`,
      { ignoreItem: suspects.concat(ignoreItem) },
    );
  } else if (suspects[0] ?? comment) {
    const advice = suspects[0]
      ? "no name, leave the cell empty"
      : "a comment, put a space after the #";
    reading.note(
      `${quote(suspects[0] ?? comment)} was read as one of the ${what}. If it is ${advice}.`,
    );
  }
  // An option such as "Art, craft and design" leaves a piece that starts in lower case.
  if (what !== "items" || split !== "," || !/^\p{Lu}/u.test(names[0])) return;
  const piece = names.find((name) => /^\p{Ll}+ /u.test(name));
  if (!piece) return;
  reading.note(
    `${quote(piece)} may be part of a name that has a comma. If so, list the whole names in a table, and set ${reading.name("items")} to it.`,
  );
}

/** Points out names that are suspect, and names that differ only as "North" and "north" do. */
export function noteOddNames({ names }: Dataset, reading: Reading): void {
  for (const what of ["classes", "agents", "items"] as const) {
    const first = names[what].slice(0, 100_000).filter((name) => name !== undefined);
    noteSuspects(first, what, reading);
    const seen = new Map<string, string>();
    for (const name of first) {
      const folded = name.slice(0, 200).normalize("NFKC").toLowerCase();
      const key = folded.replace(/\s+|[.,;]$|(?<=^\d+)\.0$/g, "");
      const other = seen.get(key) ?? name;
      seen.set(key, name);
      if (other === name) continue;
      reading.note(`${quote(other)} and ${quote(name)} were read as two ${what}.`);
      break;
    }
  }
}

/** Counts the pairs of an agent and a stored item. JSON may repeat one, which counts once. */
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

/** Writes two lines: where the agents, items and classes came from, and what the likes are. */
export function summarise(dataset: Dataset, reading: Reading): void {
  const { graph, names } = dataset;
  const { origins, mapping, info, leftOut } = reading;
  const from = (origin?: string) => (origin ? ` from ${origin}` : "");
  const part = (amount: string, origin = "", all: Dataset["names"]["items"]) => {
    const first = all.slice(0, 4).filter((name) => name !== undefined);
    return `${amount}${from(origin)}${first.length > 0 ? ` (${quoteFew(first, 3)})` : ""}`;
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
  const sheet = info.sheets.length > 1 ? ` in the sheet ${quote(mapping.sheet)}` : "";
  info.likes = likes;
  info.summary = [
    `${info.format}${sheet}: ${parts.join("; ")}.`,
    `${sentences.filter(Boolean).join(". ")}.`.replace("….", "…"),
  ];
  if (likes === 0) reading.note("Nobody likes anything, so nothing can be matched.");
}
