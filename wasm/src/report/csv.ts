// Reports as CSV, for the command line and the page alike.
import { csvLines } from "../common/csv.js";
import type { Report } from "../model/types.js";

const ratios = ["uswRatio", "worstCef", "cef", "cprop"] as const;

/** What does not fit in a row. */
type LeftOut =
  | ("classes" | "size" | "classValues" | "optimistic" | "propShares" | "cefAt" | "worstCefExact")
  | ("cefValues" | "worstCefValues" | "scores" | "loads" | "assignment" | "certificate");

/** The columns of each field of a report. Programs read them by place, so new ones go last. */
function columnsOf(report: Report) {
  const { guarantee, intervals, worstCefAt } = report;
  const plain = <Name extends keyof Report>(name: Name) => ({ [name]: report[name] });
  const limits = ratios.flatMap((name) => [
    [`${name}Low`, intervals?.[name][0]],
    [`${name}High`, intervals?.[name][1]],
  ]);
  const columns: Record<Exclude<keyof Report, LeftOut>, object> = {
    gamma: plain("gamma"),
    uswRatio: plain("uswRatio"),
    worstCef: plain("worstCef"),
    cef: plain("cef"),
    cprop: plain("cprop"),
    cef1: plain("cef1"),
    usw: plain("usw"),
    opt: plain("opt"),
    guarantee: {
      guaranteeUsw: guarantee.usw,
      guaranteeCef: guarantee.cef,
      guaranteeCprop: guarantee.cprop,
      guaranteeCef1: guarantee.cef1,
    },
    intervals: Object.fromEntries(limits),
    worstCefAt: {
      worstArrival: worstCefAt?.arrival,
      worstEnvious: worstCefAt?.envious,
      worstEnvied: worstCefAt?.envied,
    },
    algorithm: plain("algorithm"),
    seed: plain("seed"),
    trials: plain("trials"),
    order: plain("order"),
    wasted: plain("wasted"),
  };
  return Object.values(columns).flatMap((some) => Object.entries(some));
}

/** A row for each report, after a row of headings if `headed`. */
export function figuresCsv(reports: readonly Report[], headed = true): string {
  const rows = reports.map(columnsOf);
  const headings = headed ? rows.slice(0, 1).map((row) => row.map(([name]) => name)) : [];
  return csvLines([...headings, ...rows.map((row) => row.map(([, value]) => value))]);
}
