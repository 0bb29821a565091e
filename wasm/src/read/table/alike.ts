// Which column names the rows, and which of the rest look enough like each other to be items.
import { scoringOf, splitCondition } from "../conditions.js";
import { markOf } from "../values.js";
import { plain, recognised } from "./columns.js";
import { median } from "./grid.js";
import type { Profile } from "./profile.js";
import type { Table } from "./table.js";

export const isTotal = (name: string) => /^((grand |row )?totals?|sum):?$/i.test(name);
/** What a spreadsheet or a script writes in the margin of a table. */
export const isMargin = (name: string) =>
  isTotal(name) ||
  /^(totals? of .*|all|mean|average|count|capacity|places|seats|summe|gesamt)$/i.test(name);

const namesRows = (heading: string) =>
  /(^|[^a-z])(id|no|nr|number|name|e-?mail( address)?)\.?$|#$/i.test(heading) ||
  /[a-z]I[Dd]$/.test(heading);

/** Headings that forms and scripts add. The value decides too, since an item may have any name. */
export const isBookkeeping = (heading: string) =>
  isMargin(heading) ||
  /^(unnamed\d*|index|row|age|year|gender|sex|cohort|semester|grade|gpa|comments?|notes?|status|progress|finished|duration.*|location(lat|long)itude|recipient.*|externalreference|total(score|points|votes)|score|points)$/.test(
    plain(heading),
  );

export const isChoice = (heading: string) =>
  /choice|pref|wish|pick|priorit|wahl|wunsch|v(oe|œ)u/i.test(heading) &&
  /\d|first|second|third|fourth|fifth|sixth|erst|zweit|dritt|other|last/i.test(heading);

/** What is left of "Q2_1" or "Rate [Art]" when the part that varies is gone; "" if there is none. */
export function stemOf(heading: string): string {
  const stem = heading.replace(/\d+|\[.*\]$/g, "*");
  return stem === heading ? "" : stem;
}

/** The column that names the rows, if any: usually the first, but that may hold likes or times. */
export function labelOf(table: Table, free: number[]): number | undefined {
  const { headings, sample, columns } = table;
  const described = [...recognised(columns, "class"), ...recognised(columns, "time")];
  const candidates = free
    .slice(0, 200)
    .filter((at) => !described.includes(at) && !isChoice(columns[at]));
  if (candidates.length === 0) return undefined;
  const [first] = candidates;
  const rows = new Set(sample.map(String)).size;
  const keys = candidates.filter((at) => {
    const { isText, distinct, isTimes } = table.profile(at);
    return isText && distinct === rows && !isTimes;
  });
  const key = keys.find((at) => namesRows(columns[at])) ?? keys[0];
  const own = table.profile(first);
  if (own.words.some((word) => markOf(word) === undefined)) {
    return own.isTimes || own.distinct <= rows / 2 ? (key ?? first) : first;
  }
  if (headings && /^(|#|id|no\.?|nr\.?|name)$/i.test(headings[first] ?? "")) return first;
  const filled =
    own.numbers.length === own.cells.length && own.cells.length > 0.9 * sample.length - 1;
  const ids = filled && own.numbers.every(Number.isInteger) && own.low >= 0 && own.high > 1;
  return (
    key ??
    (ids && (headings || own.countsRows(3) || (own.isKey && own.low > 10)) ? first : undefined)
  );
}

/** The columns that share a word with another. */
export function sharingWords(table: Table, columns: number[]): Set<number> {
  const owners = new Map<string, number>();
  const sharing = new Set<number>();
  for (const at of columns) {
    for (const word of table.profile(at).cells) {
      const owner = owners.get(word) ?? at;
      if (owner === at) owners.set(word, at);
      else sharing.add(owner).add(at);
    }
  }
  return sharing;
}

/** The columns of words that are answers to the same question as the columns of `marks`. */
function answersAmong(table: Table, texts: number[], marks: number[]): number[] {
  const where = (table.reading.mapping.where ?? []).map(splitCondition);
  const { field = "", words: preferred = [] } = scoringOf(table.reading.mapping);
  for (const word of preferred) where.push([field, "=", word]);
  const asked = where.filter(([field, sign]) => /^value$/i.test(field) && sign.endsWith("="));
  const wordy = marks.filter((at) => table.profile(at).words.length > 0);
  const words = new Set(wordy.flatMap((at) => table.profile(at).words));
  for (const [, , value] of asked) words.add(value.toLowerCase());
  const speaksSo = (at: number) => {
    const own = table.profile(at).words;
    const isAsked = asked.some(
      ([, , value]) => own.includes(value.toLowerCase()) && markOf(value) !== false,
    );
    return isAsked || 2 * own.filter((word) => words.has(word)).length >= own.length;
  };
  const known = texts.filter(speaksSo);
  const sharing = sharingWords(table, texts);
  const core = [...wordy, ...known, ...(marks.length < 2 ? sharing : [])].sort((a, b) => a - b);
  if (core.length + marks.length === 0) return asked.length > 0 ? texts : [];
  for (const at of core) for (const word of table.profile(at).words) words.add(word);
  const stems = new Set(core.map((at) => stemOf(table.columns[at])));
  stems.delete("");
  const isCore = new Set(core);
  const mostlyWords = core.length > marks.length - wordy.length;
  return texts.filter((at) => {
    const own = table.profile(at);
    if (isCore.has(at) || speaksSo(at)) return true;
    const between = core[0] < at && at < (core.at(-1) ?? 0) && (!own.isKey || own.all.length < 4);
    return stems.has(stemOf(table.columns[at])) || (mostlyWords && between);
  });
}

/** Whether the column holds, in every row, the sum of the others. */
function isSumOf(table: Table, column: number, others: number[]): boolean {
  const value = (cell = "") => Number(cell.replace(",", ".")) || Number(markOf(cell) ?? 0);
  const sumOf = (cells: string[]) => others.reduce((sum, at) => sum + value(cells[at]), 0);
  return (
    table.sample.length > 2 &&
    table.profile(column).high >
      Math.max(1, ...others.slice(0, 999).map((at) => table.profile(at).high)) &&
    table.sample.every((cells) => Math.abs(sumOf(cells) - value(cells[column])) < 1e-6)
  );
}

/**
 * Parts a matrix's columns into `marks`, which are items, and `others`, which cannot be.
 * Those of the marks that are `doubtful` differ from the rest, but not enough to be left out.
 */
export function sortColumns(table: Table, free: number[], label = -1) {
  const { columns, headings, sample } = table;
  const described = new Set([...recognised(columns, "class"), ...recognised(columns, "time")]);
  // Strangers stand near the edges, and a table may have millions of columns.
  const outer = free.length > 4000 ? [...free.slice(0, 2000), ...free.slice(-2000)] : free;
  const open = outer.filter((at) => !described.has(at) && !isTotal(columns[at]));
  const suspect = (at: number) =>
    headings !== undefined &&
    (!headings[at] ||
      isBookkeeping(columns[at]) ||
      (namesRows(columns[at]) &&
        !(table.profile(at).isFlags && table.profile(at).cells.length > 0)));
  const texts = new Set(open.filter((at) => table.profile(at).isText));
  const plainMarks = open.filter((at) => !texts.has(at) && !suspect(at));
  const answers = new Set(
    answersAmong(
      table,
      [...texts].filter((at) => !suspect(at)),
      plainMarks,
    ),
  );
  const usual = open.filter((at) => answers.has(at) || !(texts.has(at) || suspect(at)));
  const [start = 0, end = columns.length] = [usual[0], usual.at(-1)];

  const profiles = usual
    .slice(0, 999)
    .map((at) => table.profile(at))
    .filter(({ cells }) => cells.length > 0);
  const ceiling = -median(profiles.map(({ high }) => -high));
  const share = (test: (own: Profile) => unknown) => profiles.filter(test).length / profiles.length;
  const [inWords, inNumbers] = [
    share(({ numbers }) => !numbers.length),
    share(({ words }) => !words.length),
  ];
  const labelLeads = label < usual[usual.length >> 1];

  // Ids, ages and durations lie above every rating, in every row.
  const isDense = ({ numbers }: Profile) => numbers.length >= Math.max(3, 0.8 * sample.length);
  const floor = ceiling > 10 ? 10 * ceiling : Math.max(10, 1.5 * ceiling);
  const towers = (own: Profile) => isDense(own) && own.low > floor;
  const summit = Math.max(...profiles.filter((own) => !towers(own)).map(({ high }) => high));
  const hasKin = (at: number) =>
    stemOf(columns[at]) !== "" &&
    headings !== undefined &&
    usual
      .slice(0, 200)
      .some(
        (other) => !towers(table.profile(other)) && stemOf(columns[other]) === stemOf(columns[at]),
      );

  function judge(at: number): "item" | "doubtful" | "other" {
    if (texts.has(at)) return answers.has(at) ? "item" : "other";
    const own = table.profile(at);
    const before = labelLeads && at < label;
    if (own.countsRows(before ? 3 : 8) && own.high > ceiling) return "other";
    if (own.countsRows(2) && before && /^(X|V1|\.+1)$/.test(columns[at])) return "other";
    if (towers(own) && own.low > summit && !hasKin(at)) return "other";
    if (suspect(at)) return at < start || (at > end && headings?.[at]) ? "other" : "doubtful";
    if (at === end && usual.length > 2 && isSumOf(table, at, usual.slice(0, -1))) return "other";
    if (own.cells.length === 0) return before ? "doubtful" : "item";
    const otherKind = own.numbers.length > 0 ? inWords > 0.5 : inNumbers > 0.5;
    const offScale =
      (sample.length < 3 && own.low > floor) ||
      own.high > (ceiling > 1 ? 10 * ceiling : 1) ||
      (isDense(own) && own.low > ceiling + 1);
    return before || otherKind || offScale || own.countsRows(4) ? "doubtful" : "item";
  }

  const verdicts = new Map(outer.map((at) => [at, "other"]));
  for (const at of open) verdicts.set(at, judge(at));
  const isItem = (at: number) => verdicts.get(at) !== "other";
  return {
    marks: free.filter(isItem),
    others: free.filter((at) => !isItem(at)),
    doubtful: free.filter((at) => verdicts.get(at) === "doubtful"),
  };
}
