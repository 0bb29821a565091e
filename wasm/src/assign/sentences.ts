// Sentences about an assignment, which the command and the page share.
import type { Overview } from "./overview.js";

/** Not toLocaleString, whose first call takes longer than the page can spare in a frame. */
export function formatAmount(value: number, digits = 2): string {
  const [whole, fraction] = String(Number(value.toFixed(digits))).split(".");
  return whole.replace(/\B(?=(\d{3})+$)/g, ",") + (fraction ? `.${fraction}` : "");
}

export const counted = (count: number, noun: string) =>
  `${formatAmount(count)} ${noun}${count === 1 ? "" : "s"}`;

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
  const others = `${conjunction === "or" ? "any of " : ""}${formatAmount(values.length - shown)} others`;
  const last = shown < values.length ? others : names.pop();
  return names.length > 0 ? `${names.join(", ")} ${conjunction} ${last}` : `${last}`;
}

export function whatWouldHelp({
  names,
  report,
  moreCopiesOf,
  moreCapacityFor,
}: Overview): string[] {
  const sentences = [];
  const missed = report.opt - report.usw;
  if (missed >= 0.005) {
    sentences.push(`With no other change, hindsight would fill ${counted(missed, "more place")}.`);
  }
  // The minimum cuts say what would raise the optimum, which this assignment may not reach.
  const would = sentences.length > 0 ? "would let hindsight" : "would";
  if (moreCopiesOf.length > 0) {
    const items = listOf(moreCopiesOf, (item) => names.items[item], "or");
    sentences.push(`One more place in ${items} ${would} place one more agent.`);
  }
  if (moreCapacityFor.length > 0) {
    const agents = listOf(moreCapacityFor, (agent) => names.agents[agent], "or");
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
  const alone = formatAmount(classes[worstClass].mostAlone);
  return `Class ${names.classes[worstClass]} fared worst: it holds ${holds}, and alone it could get ${alone}.`;
}

/** How many places were filled, and how many agents got nothing. */
export function headline({ report, unplaced }: Overview): string {
  const { usw, size } = report;
  const agents =
    unplaced.length === 0
      ? "Every agent got something."
      : `${formatAmount(unplaced.length)} of ${counted(size.agents, "agent")} got nothing.`;
  return `${formatAmount(usw)} of ${counted(size.items, "place")} ${usw === 1 ? "is" : "are"} filled. ${agents}`;
}

/** The figures that an audit sets beside those of hindsight, each with its name. */
export function keyFigures(overview: Overview): [name: string, value: string][] {
  const { usw, classValues, scores, cef, cef1, cprop } = overview.report;
  const ratio = (value?: number) => (value === undefined ? value : `${(100 * value).toFixed(1)}%`);
  const figures = {
    "Places filled": formatAmount(usw),
    "Agents with nothing": formatAmount(overview.unplaced.length),
    "Lowest class value": formatAmount(Math.min(...classValues)),
    "Largest load": formatAmount(overview.largestLoad),
    "Sum of squared loads": formatAmount(overview.squaredLoads),
    "Total score": scores && formatScore(scores.total),
    "Mean score": scores && formatScore(scores.mean),
    "Fairness (CEF)": ratio(cef),
    "Fairness up to one item (CEF1)": ratio(cef1),
    "Fair share (CPROP)": ratio(cprop),
  };
  return Object.entries(figures).filter((row): row is [string, string] => row[1] !== undefined);
}

/** Scores can be of any size, so small ones keep three significant digits. */
export const formatScore = (score: number) =>
  Math.abs(score) < 1 ? `${Number(score.toPrecision(3))}` : formatAmount(score);
