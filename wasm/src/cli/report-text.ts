// Reports as the command prints them.

import type { Bindings, MetricInfo, RunSettings } from "../core/bindings.js";
import { certify } from "../engine/certificate.js";
import type { LoadedInstance } from "../engine/loaded-instance.js";
import type { Certificate, Extras, Interval, Report, Scores } from "../model/types.js";
import { intervalOf, shortfalls } from "../report/shortfall.js";
import { aligned, figure, span, table } from "./columns.js";
import { printable } from "./text.js";

export type Form = Extras & { json?: boolean };

/** A table of up to this many classes lists them all. */
const fewClasses = 12;

export const inOrder = ({ order }: Pick<Report, "order">) =>
  order === "given" ? "" : `, ${order} order`;

export function formatSize({ size }: Report): string {
  const parts = Object.entries(size).map(([name, n]) => `${name} ${n.toLocaleString("en-US")}`);
  return `${parts.join(", ")}\n`;
}

function formatCertificate({ delta, total, tightest, marking }: Certificate): string {
  const spare = ({ slack, interval }: { slack: number; interval?: Interval }) =>
    `${figure(slack)} to spare${interval ? ` (95%: ${span(interval)})` : ""}`;
  const lines = [
    `The dual values add up to ${figure(total)}, and every edge needs ${figure(delta)}.`,
    tightest &&
      `The tightest, item ${tightest.item + 1} and agent ${tightest.agent}, has ${spare(tightest)}.`,
    marking &&
      `Marks for class ${marking.envious} against ${marking.envied} leave ${marking.uncovered} edges uncovered; value per mark has ${spare(marking)}.`,
  ];
  return `${lines.filter(Boolean).join("\n")}\n`;
}

export function formatBound({ alpha, finite, limit }: ReturnType<Bindings["finiteBound"]>): string {
  return `\nAn algorithm that is ${alpha}-CEF here has welfare at most ${figure(finite)}; in the limit, ${figure(limit)}.\n`;
}

/** A line for each figure below its promise, which says whether noise explains that. */
export function formatShortfalls(report: Report, metrics: MetricInfo[], prefix = ""): string {
  const lines = shortfalls(report, metrics).map(({ figure: name, value, guarantee, noise }) => {
    const why = noise
      ? "Noise explains it: the guarantee lies within the 95% interval, and more --trials will narrow that."
      : `Noise does not explain it${report.intervals ? " at 95%: try another --seed and more --trials" : ""}.`;
    return `${prefix}${name} ${figure(value)} is below the guarantee of ${figure(guarantee)}. ${why}\n`;
  });
  return lines.join("");
}

/** With many classes, this lists only the most envious and envied, and the poorest and richest. */
function formatClasses(report: Report, all = false): string {
  const { classes, classValues, propShares, cefAt, worstCefAt } = report;
  let shown = classes.map((_, i) => i);
  if (!all && classes.length > fewClasses) {
    const ratio = (i: number) => classValues[i] / propShares[i];
    const ranked = shown.filter((i) => propShares[i] > 0).sort((i, j) => ratio(i) - ratio(j));
    const envy = [worstCefAt, cefAt].flatMap((at) => (at ? [at.envious, at.envied] : []));
    const extremes = [...ranked.slice(0, 3), ...ranked.slice(-1)];
    shown = shown.filter((i) => extremes.includes(i) || envy.includes(classes[i]));
  }
  const rows = shown.map((i) => [classes[i], figure(classValues[i]), figure(propShares[i])]);
  const folded = `… and ${classes.length - shown.length} more classes, which --details lists. These are the most envious and envied, and those with the least and the most of their share.\n`;
  return (
    table([["class", "value", "fair share"], ...rows]) +
    (shown.length < classes.length ? folded : "")
  );
}

function formatScores({ mean, counts }: Scores): string {
  const most = 6;
  const short = (value: number) => Number(value.toFixed(4)).toLocaleString("en-US");
  const parts = counts.slice(0, most).map(({ score, placed }) => `${short(placed)} at ${score}`);
  const rest = counts.length > most ? ", and the rest at worse scores" : "";
  return `The mean score is ${figure(mean)}. Placed by score, best first: ${parts.join(", ")}${rest}.`;
}

function formatReport(report: Report, metrics: MetricInfo[], allClasses?: boolean): string {
  const { intervals, scores, worstCefAt: at } = report;
  const trials = intervals ? `, seed ${report.seed}, ${report.trials} trials` : "";
  const ratios = [
    ["", "", "achieved", "95% interval", "promised"],
    ...metrics
      .filter(({ id }) => report[id] !== undefined)
      .map(({ id, name, guarantee }) => [
        name,
        id,
        figure(report[id]),
        span(intervalOf(report, id)),
        guarantee && figure(report.guarantee[guarantee]),
      ]),
  ];
  const notes = [
    `Matched ${figure(report.usw)}; the optimum is ${report.opt}.`,
    scores?.counts.length && formatScores(scores),
    report.wasted > 0 &&
      `Wasted ${figure(report.wasted)}: it was left unassigned while a liker had room.`,
    at &&
      `Envy was worst after arrival ${at.arrival}: class ${at.envious} envied class ${at.envied}.`,
    !report.worstCefExact &&
      "Fairness was measured after some of the arrivals. The interval also covers the others.",
  ];
  return [
    `${report.algorithm} at γ = ${report.gamma}${inOrder(report)}${trials}\n${formatSize(report)}`,
    table(ratios),
    `${notes.filter(Boolean).join("\n")}\n${formatShortfalls(report, metrics)}`,
    formatClasses(report, allClasses),
  ].join("\n");
}

/** Yields the text in pieces, since that of a large instance may not fit in memory. The details
 * need `report.loads`. */
export function* describeReport(
  report: Report,
  loaded: LoadedInstance,
  settings: RunSettings,
  form: Form,
): Generator<string> {
  const certificate = form.certificate && certify(loaded, settings, report);
  const assignment = form.details && loaded.core.assignment(loaded.handle, settings);
  if (form.json) {
    yield JSON.stringify(report).slice(0, -1);
    if (assignment) {
      let before = "";
      yield ',"assignment":[';
      for (const shares of loaded.sharesOf(assignment)) {
        yield before + JSON.stringify(shares);
        before = ",";
      }
      yield "]";
    }
    yield `${certificate ? `,"certificate":${JSON.stringify(certificate)}` : ""}}\n`;
    return;
  }

  yield printable(formatReport(report, loaded.core.catalogue(false).metrics, form.details));
  if (certificate) yield printable(`\n${formatCertificate(certificate)}`);
  if (!assignment) return;
  const { names } = loaded;
  const loads = aligned(["agent", "load"], function* () {
    for (const [a, load] of (report.loads ?? []).entries()) yield [names.agents[a], figure(load)];
  });
  const shares = aligned(["item", "agent", "share"], function* () {
    let index = 0;
    for (const given of loaded.sharesOf(assignment)) {
      const item = names.items[index++] ?? `${index}`;
      for (const { agent, share } of given) yield [item, agent, figure(share)];
    }
  });
  for (const lines of [loads, shares]) {
    yield "\n";
    for (const line of lines) yield printable(line);
  }
}
