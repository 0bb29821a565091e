// Guesses which column names the rows, and which of the others are similar enough to be items.
import { conditionsOf } from "../conditions.js";
import { median } from "../table/delimited.js";
import {
  isIdHeading,
  isMetadata,
  isPersonHeading,
  isTotal,
  isWord,
  markOf,
  recognised,
} from "../vocabulary.js";
import type { Profile, Sample } from "./sample.js";

const classesAndTimes = (columns: string[]) =>
  recognised(columns, "class").concat(recognised(columns, "time"));

/** The column that names the rows, if any. It is the first, unless that holds likes or times. */
export function guessNameColumn(sample: Sample, free: number[]): number | undefined {
  const { headings, columns, titles } = sample.table;
  const taken = classesAndTimes(columns.slice(0, 1000));
  const asksWho = (at: number) => [columns[at], titles[at] ?? ""].some(isPersonHeading);
  const holdsLikes = (at: number) => sample.isChoice(at) || (sample.isInGrid(at) && !asksWho(at));
  const candidates = free.slice(0, 200).filter((at) => !taken.includes(at) && !holdsLikes(at));
  if (candidates.length === 0) return undefined;
  const [first] = candidates;
  const rows = new Set(sample.rows.map(String)).size;
  const texts = candidates.filter((at) => sample.profile(at).isText && !sample.profile(at).isTimes);
  const keys = texts.filter((at) => sample.profile(at).distinct === rows && !sample.isOfForm(at));
  // Someone who sends a form twice gives the same name, but another comment.
  const person = texts.find((at) => {
    const { cells, distinct } = sample.profile(at);
    return asksWho(at) && distinct > 1 && cells.length > 0.9 * rows;
  });
  const holdsCodes = (at: number) =>
    sample.profile(at).cells.every((cell) => /^\S*\d\S*$/.test(cell));
  const key =
    keys.find((at) => isIdHeading(columns[at])) ??
    keys.find((at) => person === undefined || at < person || holdsCodes(at)) ??
    person;
  const own = sample.profile(first);
  if (sample.isOfForm(first) && isIdHeading(columns[first]))
    return person === undefined ? first : key;
  const { split } = sample.table.reading.given;
  const isAnswer =
    isMetadata(columns[first]) || own.cells.some((cell) => split && cell.includes(split));
  if (isAnswer && own.isText && person !== undefined) return key;
  if (own.words.some(isWord))
    return own.isTimes || own.distinct <= rows / 2 ? (key ?? first) : first;
  if (headings && /^(|#|id|no\.?|nr\.?|name)$/i.test(headings[first] ?? "")) return first;
  const isFull = own.words.length === 0 && own.cells.length > 0.9 * sample.rows.length - 1;
  const areIds = isFull && own.numbers.every(Number.isInteger) && own.low >= 0 && own.high > 1;
  const isPlausible = headings || own.countsRows(3) || (own.isKey && own.low > 10);
  return key ?? (areIds && isPlausible ? first : undefined);
}

/** Those of the columns of `texts` that answer the same question as the columns of `marks`. */
function answersAmong(sample: Sample, texts: number[], marks: number[]): number[] {
  const wordsOf = (at: number) => sample.profile(at).words;
  const asked = conditionsOf(sample.table.reading.given)
    .filter(([field, sign]) => /^value$/i.test(field) && sign.endsWith("="))
    .map(([, , value]) => value.toLowerCase());
  const wordy = marks.filter((at) => wordsOf(at).length > 0);
  const answers = new Set([...wordy.flatMap(wordsOf), ...asked]);
  const usesAnswers = (at: number) =>
    asked.some((value) => wordsOf(at).includes(value) && markOf(value) !== false) ||
    2 * wordsOf(at).filter((word) => answers.has(word)).length >= wordsOf(at).length;
  const sharing = marks.length < 2 ? sample.sharingCells(texts) : [];
  const sure = [...wordy, ...texts.filter(usesAnswers), ...sharing].sort((a, b) => a - b);
  if (sure.length + marks.length === 0) return asked.length > 0 ? texts : [];
  for (const word of sure.flatMap(wordsOf)) answers.add(word);
  const stems = new Set(sure.map((at) => sample.stem(at)).filter(Boolean));
  const areMostlyWords = sure.length > marks.length - wordy.length;
  return texts.filter((at) => {
    const { isKey, all } = sample.profile(at);
    const isBetween = sure[0] < at && at < (sure.at(-1) ?? 0) && (!isKey || all.length < 4);
    return usesAnswers(at) || stems.has(sample.stem(at)) || (areMostlyWords && isBetween);
  });
}

/** Whether the column holds, in every row, the sum of the others. */
function isSumOf(sample: Sample, column: number, others: number[]): boolean {
  const value = (cell = "") => Number(cell.replace(",", ".")) || Number(markOf(cell) ?? 0);
  const sumOf = (cells: string[]) => others.reduce((sum, at) => sum + value(cells[at]), 0);
  const highest = Math.max(1, ...others.slice(0, 999).map((at) => sample.profile(at).high));
  return (
    sample.rows.length > 2 &&
    sample.profile(column).high > highest &&
    sample.rows.every((cells) => Math.abs(sumOf(cells) - value(cells[column])) < 1e-6)
  );
}

/**
 * Sorts the `free` columns of a matrix into `items` and `others`. The items that are `unusual`
 * differ from the rest, but not enough to be left out.
 */
export function guessItemColumns(sample: Sample, free: number[], nameColumn = -1) {
  const { columns, headings } = sample.table;
  const profile = (at: number) => sample.profile(at);
  // The other columns stand near the edges, and a table may have millions of columns.
  const outer = free.length > 4000 ? [...free.slice(0, 2000), ...free.slice(-2000)] : free;
  const taken = classesAndTimes(columns);
  const open = outer.filter((at) => !taken.includes(at) && !isTotal(columns[at]));
  const hasOddHeading = (at: number) =>
    headings !== undefined &&
    (!headings[at] ||
      isMetadata(columns[at]) ||
      /please specify|_TEXT$/.test(columns[at]) ||
      (isIdHeading(columns[at]) && !(profile(at).isYesNo && profile(at).cells.length > 0)));
  const ordinary = open.filter((at) => !hasOddHeading(at));
  const texts = ordinary.filter((at) => profile(at).isText);
  const marks = ordinary.filter((at) => !profile(at).isText);
  const inGrid = texts.filter((at) => sample.isInGrid(at) && !/^other\b/i.test(columns[at]));
  const answers = new Set(answersAmong(sample, texts, marks).concat(inGrid));
  const usual = ordinary.filter((at) => answers.has(at) || !profile(at).isText);
  const [start = 0, end = columns.length] = [usual[0], usual.at(-1)];

  const profiles = usual
    .slice(0, 999)
    .map(profile)
    .filter(({ cells }) => cells.length > 0);
  const areMost = (test: (own: Profile) => boolean) =>
    2 * profiles.filter(test).length > profiles.length;
  const usesWords = areMost(({ numbers }) => numbers.length === 0);
  const usesNumbers = areMost(({ words }) => words.length === 0);
  const topOfScale = -median(profiles.map(({ high }) => -high));
  // Ids, ages and durations lie far above every rating, in every row.
  const farAbove = topOfScale > 10 ? 10 * topOfScale : Math.max(10, 1.5 * topOfScale);
  const isDense = ({ numbers }: Profile) => numbers.length >= Math.max(3, 0.8 * sample.rows.length);
  const isFarAbove = (own: Profile) => isDense(own) && own.low > farAbove;
  const highestRating = Math.max(
    ...profiles.filter((own) => !isFarAbove(own)).map(({ high }) => high),
  );
  const ratings = headings ? usual.slice(0, 200).filter((at) => !isFarAbove(profile(at))) : [];
  const stemsOfRatings = new Set(ratings.map((at) => sample.stem(at)).filter(Boolean));

  function judge(at: number): "item" | "unusual" | "other" {
    const own = profile(at);
    if (sample.isOfForm(at)) return "other";
    if (own.isText) return answers.has(at) ? "item" : "other";
    const isBeforeNames = at < nameColumn && nameColumn < usual[usual.length >> 1];
    if (own.countsRows(isBeforeNames ? 3 : 8) && own.high > topOfScale) return "other";
    if (own.countsRows(2) && isBeforeNames && /^(X|V1|\.+1)$/.test(columns[at])) return "other";
    if (isFarAbove(own) && own.low > highestRating && !stemsOfRatings.has(sample.stem(at)))
      return "other";
    if (hasOddHeading(at)) return at < start || (at > end && headings?.[at]) ? "other" : "unusual";
    if (at === end && usual.length > 2 && isSumOf(sample, at, usual.slice(0, -1))) return "other";
    if (own.cells.length === 0) return isBeforeNames ? "unusual" : "item";
    const isOtherKind = own.numbers.length > 0 ? usesWords : usesNumbers;
    const isOffScale =
      (sample.rows.length < 3 && own.numbers.length > 0 && own.low > farAbove) ||
      own.high > (topOfScale > 1 ? 10 * topOfScale : 1) ||
      (isDense(own) && own.low > topOfScale + 1);
    return isBeforeNames || isOtherKind || isOffScale || own.countsRows(4) ? "unusual" : "item";
  }

  const kinds = new Map(outer.map((at) => [at, "other"]));
  for (const at of open) kinds.set(at, judge(at));
  return {
    items: free.filter((at) => kinds.get(at) !== "other"),
    others: outer.filter((at) => kinds.get(at) === "other"),
    unusual: outer.filter((at) => kinds.get(at) === "unusual"),
  };
}
