// The sentences with which a comparison ends, in the command and in the page.
import { amount } from "../common/format.js";
import type { AlgorithmInfo } from "../core/bindings.js";
import type { Guarantee, Report } from "../model/types.js";
import { type Advice, intervalOf, type Question } from "./advice.js";

/** The command writes ids and decimals, and the page writes names and percentages. */
export interface Wording {
  name(algorithm: AlgorithmInfo): string;
  ratio(value: number): string;
}

const measureWords: Record<Question["measure"], (figure: string) => string> = {
  worstCef: (figure) => `fairness ${figure} at the worst moment`,
  cef: (figure) => `fairness ${figure} at the end`,
  cprop: (figure) => `${figure} of every class's fair share`,
};

const promiseWords: [keyof Guarantee, (figure: string) => string][] = [
  ["usw", (figure) => `welfare ${figure}`],
  ["cef", (figure) => `fairness ${figure}`],
  ["cef1", (figure) => `fairness ${figure} up to one item (CEF1)`],
  ["cprop", measureWords.cprop],
];

const listed = (parts: string[]) => new Intl.ListFormat("en-GB").format(parts);

function distanceFromHindsight({ usw, opt, intervals }: Report, name: string): string {
  const hindsight = "Hindsight, which sees all the items before it decides,";
  if (opt - usw < 1e-9) return `${hindsight} gives out no more items than ${name} does.`;
  const more = opt - usw < 0.05 ? "less than 0.1" : amount(opt - usw, 1);
  const average = intervals ? " on average" : "";
  return `${hindsight} gives out ${amount(opt, 1)} ${opt === 1 ? "item" : "items"}, which is ${more} more than ${name}${average}.`;
}

function promise({ guarantee }: Report, name: string, { ratio }: Wording): string {
  const proved = promiseWords.flatMap(([key, words]) => {
    const value = guarantee[key];
    return value ? words(ratio(value)) : [];
  });
  const unfair = proved.length === 1 ? ", and no fairness at all" : "";
  return `Other instances can be harder: on the worst one, ${name} promises ${listed(proved)}${unfair}.`;
}

export function adviceSentences(advice: Advice, question: Question, wording: Wording): string[] {
  const { fairEnough, best, ties } = advice;
  const { algorithms, measure, minFairness } = question;
  const { ratio } = wording;
  const infoOf = (report: Report) =>
    algorithms.find(({ id }) => id === report.algorithm) as AlgorithmInfo;
  const withGamma = (report: Report) =>
    wording.name(infoOf(report)) + (infoOf(report).usesGamma ? ` at γ = ${report.gamma}` : "");

  const asked = measureWords[measure](ratio(minFairness));
  const figures = `welfare ${ratio(best.uswRatio)} and ${measure === "cprop" ? "fair share" : "fairness"} ${ratio(best[measure])}`;
  const [low, high] = intervalOf(best, measure);
  const inDoubt = best.intervals && (fairEnough ? low < minFairness : high >= minFairness);
  const tied = ties.map((tie) => `${withGamma(tie)} (${ratio(tie.uswRatio)})`);
  return [
    fairEnough
      ? `Of the online algorithms that give whole items and reach ${asked}, ${withGamma(best)} did best on this instance: it has ${figures}.`
      : `No online algorithm that gives whole items reached ${asked} on this instance. The fairest was ${withGamma(best)}, with ${figures}.`,
    tied.length > 0 &&
      `It ties with ${listed(tied)}, whose welfare is ${[best, ...ties].some(({ intervals }) => intervals) ? "within noise of its own" : "the same"}.`,
    inDoubt &&
      `The fairness of ${wording.name(infoOf(best))} is an estimate from ${amount(best.trials)} trials, and could be as ${fairEnough ? `low as ${ratio(low)}` : `high as ${ratio(high)}`}; more trials would narrow that.`,
    distanceFromHindsight(best, wording.name(infoOf(best))),
    promise(best, withGamma(best), wording),
    question.hasRule && "This advice leaves out your own rule.",
  ].filter((sentence) => typeof sentence === "string");
}
