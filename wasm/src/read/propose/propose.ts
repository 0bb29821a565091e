// The second stage of reading: proposes a value for every option about a table's columns.
import { quote } from "../../common/error.js";
import { isNumber } from "../numbers.js";
import { quoteFew, type Role } from "../reading.js";
import { matchKey } from "../relation.js";
import {
  type Attribute,
  attributesOf,
  type Columns,
  headed,
  referTo,
  referToAll,
  resolveColumns,
} from "../table/columns.js";
import type { SecondTable } from "../table/second-table.js";
import type { Table } from "../table/table.js";
import {
  hasHeading,
  isIdHeading,
  isNonAnswer,
  isPersonHeading,
  nameParts,
  rankIn,
  recognised,
  splitGridHeading,
} from "../vocabulary.js";
import { type Guess, guessLayout, type Known } from "./layout.js";
import { holdNames, separatorIn } from "./lists.js";
import { Sample } from "./sample.js";

/** Adds the columns with usual headings to those that the user chose. */
function knownColumns(table: Table, chosen: Columns, elsewhere: Attribute[]): Known {
  const { given } = table.reading;
  const { names, items, attributes, ignored } = chosen;
  // The order of arrival may come from a column that has another role too.
  const { time, ...exclusive } = attributes;
  const used = new Set([...names, ...items, ...ignored, ...Object.values(exclusive)]);
  const usual = (role: Role) => {
    if (given[`${role}Column`] !== undefined) return undefined;
    const free = recognised(table.columns, role).filter((at) => !used.has(at));
    return free.length === 1 ? free[0] : undefined;
  };
  // After a swap, a column of classes describes what are now the items.
  if (!given.swap && !given.deal && !elsewhere.includes("class"))
    attributes.class ??= usual("class");
  attributes.time ??= usual("time");
  const isSeveral = items.length > 1 || /^(.+)\.\.\1$/.test(`${given.itemColumn}`);
  const item = isSeveral ? undefined : (items[0] ?? usual("item"));
  const taken = [...names.slice(1), ...Object.values(attributes)].filter((at) => at !== undefined);
  return { agent: names[0] ?? usual("agent"), item, items: isSeveral ? items : undefined, taken };
}

/** Unless a row is one like, a column can describe only what the rows are. */
function dropUnusable(
  { reading }: Table,
  { attributes }: Columns,
  { layout }: Guess,
  swap: boolean,
) {
  const [side, other] = swap ? (["item", "agent"] as const) : (["agent", "item"] as const);
  for (const role of layout === "edges" ? [] : attributesOf[other]) {
    if (!reading.given[`${role}Column`]) attributes[role] = undefined;
    else if (
      attributes[role] !== undefined &&
      (layout === "matrix" || role === attributesOf[other][1])
    ) {
      reading.ask(
        `the rows of this table are ${side}s, so no column can give the ${other}s' ${role}; use ${reading.name(swap ? "classes" : "items")}`,
      );
    }
  }
}

function askForMissing(sample: Sample, { name, liked, layout, isByItem }: Guess): void {
  const { reading, columns, line } = sample.table;
  const missing: ("agent" | "item")[] = name === undefined && layout === "edges" ? ["agent"] : [];
  if (liked.length === 0) missing.push(isByItem ? "agent" : "item");
  if (missing.length === 0) return;
  const what = missing.map((side) => `the ${side}s`).join(" and ");
  let how = missing.map((side) => reading.name(`${side}Column`)).join(" and ");
  if (
    !reading.given.split &&
    sample
      .free([name])
      .slice(0, 200)
      .some((at) => separatorIn(sample, at))
  ) {
    how += `, with ${reading.name("split")} for cells that hold several names`;
  }
  if (!reading.given.layout) how += `, or ${reading.name("layout")}`;
  reading.ask(
    `line ${line}: it is not clear which of the columns ${quoteFew(columns, 12)} hold ${what}; set ${how}`,
  );
}

/** Points out the guesses about names that the cells give little support. */
function noteWeakGuesses(sample: Sample, { layout, name, liked, isByItem }: Guess): void {
  const { table } = sample;
  const { reading, columns, headings, line } = table;
  const { given } = reading;
  const side = isByItem ? "item" : "agent";
  if (layout === "matrix") {
    if (name === undefined || given[`${side}Column`] || hasHeading([columns[name]], side)) return;
    if (headings?.[name] === "" || !isNumber(sample.rows[0][name] ?? "")) return;
    reading.note(`The numbers in ${table.describe([name])} were read as the ${side}s' names.`);
    return;
  }
  const isUsual =
    hasHeading(columns, "agent") ||
    hasHeading(columns, "item") ||
    columns.slice(0, 200).some((heading, at) => isPersonHeading(heading) || sample.isChoice(at));
  const isNamed = [given.agentColumn, given.itemColumn]
    .flat()
    .some((one) => one && !/^[\d.]+$/.test(one));
  if (headings && (given.header ?? given.headerRows) === undefined && !isUsual && !isNamed) {
    reading.note(
      `Line ${line} was read as headings. If it is data, see ${reading.name("header")}.`,
    );
  }
  const named = given.split ? [] : [name ?? [], liked.slice(0, 20)].flat();
  for (const at of named) {
    const split = separatorIn(sample, at, at !== named[0] && sample.profile(named[0]).isKey);
    if (!split) continue;
    const example = quote(sample.profile(at).cells.find((cell) => cell.includes(split)));
    const advice = `If it is several, set ${reading.name("split")} to ${quote(split)}.`;
    reading.note(`${example} was read as one name. ${advice}`, { split });
    return;
  }
}

/** Ranked choices are scored by their rank, and "No preference" among them is not an item. */
function proposeForChoices(sample: Sample, { layout, liked }: Guess): void {
  const { reading, columns, titles } = sample.table;
  const { split, ignoreItem } = reading.given;
  const asksForRanks = (at: number) =>
    /\brank|order of pref/i.test(
      layout === "lists" ? titles[at] : splitGridHeading(titles[at] ?? "")[0],
    );
  // The names in one cell are usually ticked boxes, whose order means nothing.
  const isRankedList = split
    ? liked.every((at) => sample.isChoice(at) || asksForRanks(at))
    : liked.length > 1;
  // People also say "rank" for ratings, which may be words and may repeat in a row.
  const holdsRanks = (at: number) => sample.profile(at).words.every(rankIn);
  const isRankedGrid =
    sample.hasRanks ||
    (liked.every(asksForRanks) &&
      liked.slice(0, 200).every(holdsRanks) &&
      holdNames(sample, liked));
  const isRanked = layout === "lists" ? isRankedList : layout === "matrix" && isRankedGrid;
  if (isRanked && headed(columns, "rank").length === 0) reading.proposeRanks();
  if (layout !== "lists" || ignoreItem !== undefined || reading.mapping.swap) return;
  const cells = new Set(liked.slice(0, 200).flatMap((at) => sample.profile(at).cells));
  const parts = [...cells].flatMap((cell) => (split ? cell.split(split) : cell));
  const names = [...new Set(parts.map((part) => part.trim()))].filter(isNonAnswer);
  if (names.length === 0) return;
  reading.propose({ ignoreItem: names });
  reading.note(
    `Answers of ${quoteFew(names)} were taken to mean no item. To choose such names yourself, set ${reading.name("ignoreItem")}.`,
  );
}

/** A form may ask for both a name and an address, of which the table of agents has only one. */
function nameInRoster(sample: Sample, { name, liked }: Guess, { source }: SecondTable) {
  const listed = new Set(source.head.flatMap(({ cells }) => cells.slice(0, 200).map(matchKey)));
  const isListed = (at: number) =>
    sample.profile(at).cells.some((cell) => listed.has(matchKey(cell)));
  const { columns, titles } = sample.table;
  if (name === undefined || isListed(name) || nameParts(titles).includes(name)) return name;
  const others = sample.free(liked).slice(0, 200);
  return others.find((at) => isIdHeading(columns[at]) && isListed(at)) ?? name;
}

/** The attributes that are `elsewhere` come from a second table, and `roster` is that of agents. */
export function proposeColumns(table: Table, elsewhere: Attribute[], roster?: SecondTable): void {
  const { reading } = table;
  const { given, info } = reading;
  if (given.layout === "matrix" && given.split) {
    reading.ask(`${reading.name("split")} does not apply to a matrix`);
  }
  const chosen = resolveColumns(table, elsewhere);
  const sample = new Sample(table, chosen.ignored);
  const guess = guessLayout(sample, knownColumns(table, chosen, elsewhere));
  const isOpen = given.agentColumn === undefined && !guess.isByItem;
  if (isOpen && roster && !given.swap) guess.name = nameInRoster(sample, guess, roster);
  const filled = table.titles
    .slice(0, 200)
    .map((title, at) => (sample.profile(at).distinct ? title : ""));
  const parts = isOpen ? nameParts(filled) : [];
  if (guess.layout === "edges") guess.name ??= parts[0];
  const { layout, name, isByItem } = guess;
  // First names alone would merge different people.
  const names =
    [chosen.names, parts].find((group) => group.includes(name ?? -1)) ?? [name ?? []].flat();
  guess.liked = guess.liked.filter((at) => !names.includes(at));
  // A table whose rows are items is read as one whose rows are agents, and is then swapped.
  const swap = !!isByItem !== !!given.swap;
  dropUnusable(table, chosen, guess, swap);

  const liked = referToAll(table, guess.liked);
  reading.propose({
    layout,
    agentColumn: names.map((at) => referTo(table, at)).join("+"),
    // With no column of agents, a single column of items would be taken to name the rows.
    itemColumn: names.length === 0 && guess.liked.length === 1 ? [`${liked}..${liked}`] : liked,
    swap,
  });
  for (const role of ["class", "time"] as const) {
    const isApplicable = layout === "edges" || swap === (role === "time");
    if (!isApplicable || given[`${role}Column`] !== undefined || elsewhere.includes(role)) continue;
    reading.propose({ [`${role}Column`]: referTo(table, chosen.attributes[role]) });
  }
  for (const [role, at] of Object.entries(chosen.attributes))
    if (at < 200) info.roles[at] = role as Role;
  for (const at of guess.liked) if (at < 200) info.roles[at] = "item";
  for (const at of names) info.roles[at] = "agent";
  askForMissing(sample, guess);
  noteWeakGuesses(sample, guess);
  proposeForChoices(sample, guess);
}
