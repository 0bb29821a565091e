// The summaries that `assign` and `audit` print.

import { keyFigures } from "../assign/key-figures.js";
import type { Overview } from "../assign/overview.js";
import { formatScore, scoreBars } from "../assign/scores.js";
import { headline, whatIsLeft, whatWouldHelp, worstClassSentence } from "../assign/sentences.js";
import { bestAlgorithm } from "../assign/steps.js";
import { amount } from "../common/format.js";
import { table } from "./columns.js";

/** A longer table of classes would push the rest of the summary off the screen. */
const mostClasses = 20;

const lines = (sentences: (string | undefined | false)[]) =>
  sentences.map((sentence) => (sentence ? `${sentence}\n` : "")).join("");

const paragraphs = (texts: string[]) => texts.filter(Boolean).join("\n");

function classTable({ classes, classSizes, names, report }: Overview): string {
  if (classes.length < 2 || classes.length > mostClasses) return "";
  const rows = classes.map(({ placed, mostAlone, meanScore, envied }, i) => [
    names.classes[i],
    ...[classSizes[i], placed, report.classValues[i], mostAlone].map((n) => amount(n)),
    meanScore === undefined ? "" : formatScore(meanScore),
    envied === undefined ? "nobody" : names.classes[envied],
  ]);
  const head = ["class", "agents", "placed", "items", "most alone", "mean score", "envies most"];
  return table([head, ...rows]);
}

function scoreTable(overview: Overview): string {
  const rows = scoreBars(overview).map(([label, placed]) => [label, amount(placed)]);
  return rows.length > 0 ? table([["score", "placements"], ...rows]) : "";
}

/** `figures` is the table of key figures, which differs between the two commands. */
const summary = (overview: Overview, figures: string[][]) =>
  paragraphs([
    lines([headline(overview), ...whatIsLeft(overview), worstClassSentence(overview)]),
    table(figures),
    scoreTable(overview),
    classTable(overview),
    lines(whatWouldHelp(overview)),
  ]);

export function formatSummary(overview: Overview): string {
  const { algorithm, seed, order } = overview.report;
  const origin = lines([
    algorithm === bestAlgorithm
      ? `This is the best assignment in hindsight. Seed ${seed} decided the ties.`
      : `This is one online run of ${algorithm}, with seed ${seed}.`,
    order === "iid" &&
      "The iid order draws the items anew, so their counts are not the listed ones.",
  ]);
  return origin + summary(overview, [["", "achieved"], ...keyFigures(overview)]);
}

export function formatAudit(own: Overview, best: Overview): string {
  const reached = new Map(keyFigures(best));
  const rows = keyFigures(own).map(([name, value]) => [name, value, reached.get(name) ?? ""]);
  return summary(own, [["", "yours", bestAlgorithm], ...rows]);
}
