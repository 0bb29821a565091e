// Reports as CSV, for the command line and the page alike.
import Papa from "papaparse";
import type { Report } from "./types.js";

const ratios = ["uswRatio", "worstCef", "cef", "cprop"] as const;

function rowOf(report: Report): Record<string, string | number | undefined> {
  const { gamma, algorithm, seed, trials, usw, opt, cef1, guarantee, intervals, worstCefAt } =
    report;
  const limits = ratios.flatMap((name) => [
    [`${name}Low`, intervals?.[name][0]],
    [`${name}High`, intervals?.[name][1]],
  ]);
  return {
    gamma,
    ...Object.fromEntries(ratios.map((name) => [name, report[name]])),
    cef1,
    usw,
    opt,
    guaranteeUsw: guarantee.usw,
    guaranteeCef: guarantee.cef,
    guaranteeCprop: guarantee.cprop,
    guaranteeCef1: guarantee.cef1,
    ...Object.fromEntries(limits),
    worstArrival: worstCefAt?.arrival,
    worstEnvious: worstCefAt?.envious,
    worstEnvied: worstCefAt?.envied,
    algorithm,
    seed,
    trials,
  };
}

/** A row for each report. A name that a spreadsheet would run as a formula is kept as text. */
export function figuresCsv(reports: readonly Report[]): string {
  return `${Papa.unparse(reports.map(rowOf), { newline: "\n", escapeFormulae: /^\s*[=+\-@]|^[\t\r]/ })}\n`;
}
