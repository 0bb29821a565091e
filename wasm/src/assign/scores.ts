// How scores are worded and grouped for the chart of the page and the summary of the command.
import { amount } from "../common/format.js";
import type { Overview } from "./overview.js";

export type Bar = [label: string, value: number];

const mostBars = 8;

/** Scores can be of any size, so small ones keep three significant digits. */
export const formatScore = (score: number) =>
  Math.abs(score) < 1 ? `${Number(score.toPrecision(3))}` : amount(score);

function ordinal(n: number): string {
  const suffix = n % 100 > 10 && n % 100 < 14 ? undefined : ["th", "st", "nd", "rd"][n % 10];
  return `${n}${suffix ?? "th"}`;
}

/** Whole scores from 1 up, where lower is better, are worded as choices. */
export const areRanks = ({ prefer, report }: Overview) =>
  prefer === "low" &&
  !!report.scores?.counts.every(({ score }) => Number.isInteger(score) && score >= 1);

export const scoreText = (score: number, ranks: boolean) =>
  ranks ? `${ordinal(score)} choice` : `score ${formatScore(score)}`;

/**
 * The best score comes first. If there are too many scores, the latest ranks share the last bar,
 * and scores that are not ranks are grouped into ranges.
 */
export function scoreBars(overview: Overview): Bar[] {
  const counts = [...(overview.report.scores?.counts ?? [])];
  const ranks = areRanks(overview);
  const width = ranks ? 1 : Math.ceil(counts.length / mostBars);
  const bars: Bar[] = [];
  while (counts.length > 0) {
    const group = counts.splice(0, bars.length === mostBars - 1 ? counts.length : width);
    const [from, to] = [group[0].score, group[group.length - 1].score];
    const rest = ranks ? " or later" : ` to ${formatScore(to)}`;
    const placed = group.reduce((sum, count) => sum + count.placed, 0);
    bars.push([scoreText(from, ranks) + (from === to ? "" : rest), placed]);
  }
  return bars;
}
