// Guesses which columns list what a row likes: first and second choice, or one cell of several names.
import { isMetadata, isNonAnswer, isWord } from "../vocabulary.js";
import type { Profile, Sample } from "./sample.js";

/** Names, unlike ratings, are not yes, no or 0, and seldom come twice in a row. */
export function holdNames(sample: Sample, columns: number[]): boolean {
  const few = columns.slice(0, 200);
  const profiles = few.map((at) => sample.profile(at));
  const repeating = sample.rows.filter((cells) => {
    const names = few.map((at) => cells[at]).filter((cell) => cell && !isNonAnswer(cell));
    return new Set(names).size < names.length;
  });
  const areText = profiles.every(({ isText, cells }) => isText || cells.length === 0);
  return (
    repeating.length <= sample.rows.length / (areText ? 4 : 20) &&
    profiles.some(({ cells }) => cells.length > 0) &&
    !(profiles[0].isYesNo && profiles[0].cells.length > 0) &&
    profiles.every(({ low, numbers }) => low > 0 && numbers.every(Number.isInteger))
  );
}

/** The columns that are headed as choices, or that have similar headings and names in common. */
export function choiceColumns(sample: Sample, free: number[]): number[] {
  const { columns, headings } = sample.table;
  const few = free.slice(0, 200);
  const choices = few.filter(sample.isChoice);
  // "Choice 1" is believed even where people repeat a choice or pad with 0. "Pref 1" may be a rating.
  const profiles = choices.map((at) => sample.profile(at));
  const isPadded = ({ words, numbers, high }: Profile) =>
    words.some(isWord) && numbers.includes(0) && high <= 1;
  const holdsText = (own: Profile) => own.isText || isPadded(own);
  const isBelieved =
    choices.every((at) => !/^(pref|prio)\D*\d+$/i.test(columns[at])) &&
    profiles.some((own) => holdsText(own) || own.high > 1) &&
    profiles.every(
      (own) => own.numbers.every(Number.isInteger) && (holdsText(own) || !own.words.some(isWord)),
    );
  if (choices.length > 1 && (isBelieved || holdNames(sample, choices))) return choices;
  const sharing = sample.sharingCells(few.filter((at) => sample.profile(at).isText));
  const stem = headings && [...sharing].map((at) => sample.stem(at)).find(Boolean);
  const similar = few.filter((at) => sample.stem(at) === stem);
  return similar.length > 1 && holdNames(sample, similar) ? similar : [];
}

/** Where the layout is known to be lists: from the first column that is like another, to the end. */
export function listColumns(sample: Sample, free: number[]): number[] {
  const { headings, columns } = sample.table;
  if (!headings) return free;
  const open = free.filter((at) => !isMetadata(columns[at]) && !sample.profile(at).isTimes);
  const sharing = sample.sharingCells(open);
  const isListed = (at: number, place: number) =>
    sharing.has(at) || sample.stem(at) || (place + 1 < open.length && !headings[open[place + 1]]);
  return open.slice(Math.max(0, open.findIndex(isListed)));
}

/** The separator, if the column's cells look like several names each. */
export function separatorIn(sample: Sample, column: number, oneRowEach = true): string | undefined {
  const cells = [...new Set(sample.profile(column).words)];
  return [..."|;,"].find((separator) => {
    const joined = cells.filter((cell) => cell.includes(separator));
    const parts = joined.flatMap((cell) =>
      cell.split(separator).flatMap((part) => part.trim() || []),
    );
    const recur = oneRowEach && new Set(parts).size < parts.length;
    return recur || parts.some((part) => cells.includes(part));
  });
}
