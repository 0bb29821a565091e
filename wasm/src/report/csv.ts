// Reports as CSV, for the command line and the page alike.
import { csvLines } from "../common/csv.js";
import type { MetricInfo } from "../core/bindings.js";
import type { Report } from "../model/types.js";
import { intervalOf } from "./shortfall.js";

/** Programs read the columns by position, so these stay first, and later ones follow them. */
const firstColumns = [
  ...["gamma", "uswRatio", "worstCef", "cef", "cprop", "cef1", "usw", "opt"],
  ...["guaranteeUsw", "guaranteeCef", "guaranteeCprop", "guaranteeCef1"],
  ...["uswRatio", "worstCef", "cef", "cprop"].flatMap((id) => [`${id}Low`, `${id}High`]),
  ...["worstArrival", "worstEnvious", "worstEnvied"],
  ...["algorithm", "seed", "trials", "order", "wasted", "meanScore"],
];

/** The row of a report, by heading and in the order of the columns. */
function cellsOf(report: Report, metrics: readonly MetricInfo[]) {
  const { gamma, usw, opt, algorithm, seed, trials, order, wasted, worstCefAt } = report;
  const cells: Record<string, string | number | undefined> = {
    ...Object.fromEntries(firstColumns.map((heading) => [heading, undefined])),
    ...{ gamma, usw, opt, algorithm, seed, trials, order, wasted },
    worstArrival: worstCefAt?.arrival,
    worstEnvious: worstCefAt?.envious,
    worstEnvied: worstCefAt?.envied,
    meanScore: report.scores?.mean,
  };
  for (const { id, estimated, guarantee } of metrics) {
    cells[id] = report[id];
    if (estimated) [cells[`${id}Low`], cells[`${id}High`]] = intervalOf(report, id) ?? [];
    if (!guarantee) continue;
    cells[`guarantee${guarantee[0].toUpperCase()}${guarantee.slice(1)}`] =
      report.guarantee[guarantee];
  }
  return cells;
}

/** A row for each report, after a row of headings if `headed`. */
export function figuresCsv(
  reports: readonly Report[],
  metrics: readonly MetricInfo[],
  headed = true,
): string {
  const rows = reports.map((report) => cellsOf(report, metrics));
  const headings = headed ? rows.slice(0, 1).map(Object.keys) : [];
  return csvLines([...headings, ...rows.map(Object.values)]);
}
