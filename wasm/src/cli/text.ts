// What the command line prints for people.
import { getSystemErrorMap } from "node:util";
import type { Catalogue } from "../core/bindings.js";
import { ClassmatchError } from "../error.js";
import type { Names } from "../instance/dataset.js";
import type { Interval, Report } from "../types.js";

export const figure = (value?: number) => value?.toFixed(4) ?? "";
export const span = (interval?: Interval) => interval?.map(figure).join(" to ") ?? "";

/** Keeps a user's names from steering the terminal. */
export const printable = (text: string) => text.replace(/[^\P{Cc}\n]/gu, "\ufffd");

/** Aligns columns, and drops those that have only a heading. */
export function table(rows: string[][]): string {
  const kept = rows[0].map((_, c) => c).filter((c) => rows.slice(1).some((row) => row[c]));
  const widths = kept.map((c) =>
    rows.reduce((most, row) => Math.max(most, row[c]?.length ?? 0), 0),
  );
  const line = (row: string[]) =>
    kept.map((c, at) => (row[c] ?? "").padEnd(widths[at])).join("   ");
  return rows.map((row) => `${line(row).trimEnd()}\n`).join("");
}

export function formatSize({ size }: Report): string {
  const parts = Object.entries(size).map(([name, n]) => `${name} ${n.toLocaleString("en-US")}`);
  return `${parts.join(", ")}\n`;
}

export function formatReport(report: Report, names: Names): string {
  const { guarantee, intervals, worstCefAt: at, loads, assignment } = report;
  const trials = intervals ? `, seed ${report.seed}, ${report.trials} trials` : "";
  const ratios = [
    ["", "", "achieved", "95% interval", "guaranteed"],
    [
      "welfare",
      "uswRatio",
      figure(report.uswRatio),
      span(intervals?.uswRatio),
      figure(guarantee.usw),
    ],
    [
      "fairness, worst moment",
      "worstCef",
      figure(report.worstCef),
      span(intervals?.worstCef),
      figure(guarantee.cef),
    ],
    [
      "fairness, at the end",
      "cef",
      figure(report.cef),
      span(intervals?.cef),
      figure(guarantee.cef),
    ],
    ["fairness, up to one item", "cef1", figure(report.cef1), "", figure(guarantee.cef1)],
    [
      "proportionality",
      "cprop",
      figure(report.cprop),
      span(intervals?.cprop),
      figure(guarantee.cprop),
    ],
  ].filter((row) => row[2]);
  const notes = [
    `Matched ${figure(report.usw)}; the optimum is ${report.opt}.`,
    at && `Envy was worst after arrival ${at.arrival}: class ${at.envious} of class ${at.envied}.`,
    !report.worstCefExact && "The worst moment was sought among a sample of the arrivals.",
  ];
  const classes = report.classes.map((name, i) => [
    name,
    figure(report.classValues[i]),
    figure(report.propShares[i]),
  ]);
  const sections = [
    `${report.algorithm} at γ = ${report.gamma}${trials}\n${formatSize(report)}`,
    table(ratios),
    `${notes.filter(Boolean).join("\n")}\n`,
    table([["class", "value", "proportional share"], ...classes]),
  ];
  if (loads && assignment) {
    const shares = assignment.flatMap((given, index) =>
      given.map(({ agent, share }) => [names.items[index] ?? `${index + 1}`, agent, figure(share)]),
    );
    sections.push(
      table([["agent", "load"], ...loads.map((load, a) => [names.agents[a], figure(load)])]),
      table([["item", "agent", "share"], ...shares]),
    );
  }
  return sections.join("\n");
}

export function catalogueHelp({ algorithms, families }: Catalogue): string {
  const defaults = families.map(({ id, parameters }) => [
    `  ${id}`,
    parameters.map((row) => `${row.id}=${row.default ?? "γ"}`).join(" "),
  ]);
  const kinds = algorithms.map(({ id, name, kind }) => [`  ${id}`, name, kind]);
  return `\nAlgorithms:\n${table(kinds)}\nFamilies, with their default parameters:\n${table(defaults)}`;
}

/** Shows one line of progress, where a person is watching; "" clears it. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r${text}\x1b[K`);
}

export function withProgress<T, Result>(steps: readonly T[], work: (step: T) => Result): Result[] {
  try {
    return steps.map((step, done) => {
      showProgress(`${done} of ${steps.length}`);
      return work(step);
    });
  } finally {
    showProgress("");
  }
}

/** A handler that turns the system's refusal into our own error. */
export function explainSystemError(attempt: string): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    const cause = getSystemErrorMap().get(error.errno ?? 0)?.[1];
    throw cause ? new ClassmatchError(`${attempt}: ${cause}`) : error;
  };
}
