// Results as tables for people.
import type { Bindings, Catalogue } from "../core/bindings.js";
import type { Names } from "../instance/dataset.js";
import type { Certificate, Interval, Report } from "../types.js";

export const figure = (value?: number) => value?.toFixed(4) ?? "";
const span = (interval?: Interval) => interval?.map(figure).join(" to ") ?? "";

/** Aligns columns, and drops those that have only a heading. */
function table(rows: string[][]): string {
  const kept = rows[0].map((_, c) => c).filter((c) => rows.slice(1).some((row) => row[c]));
  const widths = kept.map((c) =>
    rows.reduce((most, row) => Math.max(most, row[c]?.length ?? 0), 0),
  );
  const line = (row: string[]) =>
    kept.map((c, at) => (row[c] ?? "").padEnd(widths[at])).join("   ");
  return rows.map((row) => `${line(row).trimEnd()}\n`).join("");
}

function formatSize({ size }: Report): string {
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

export function formatComparison(reports: Report[]): string {
  const columns = [
    ["uswRatio", "usw"],
    ["worstCef", "cef"],
    ["cef", "cef"],
    ["cef1", "cef1"],
    ["cprop", "cprop"],
  ] as const;
  const rows = reports.map((report) => [
    report.algorithm,
    ...columns.map(([name, promise]) => {
      const promised = report.guarantee[promise];
      const estimated = report.intervals && name !== "cef1" ? "≈" : " ";
      return (
        estimated + figure(report[name]) + (promised === undefined ? "" : ` ≥ ${figure(promised)}`)
      );
    }),
  ]);
  const head = ["algorithm", ...columns.map(([name]) => ` ${name}`)];
  const trials = reports.find(({ intervals }) => intervals)?.trials;
  return `Achieved ≥ guaranteed, at γ = ${reports[0].gamma}; ≈ marks an estimate from ${trials} trials\n${formatSize(reports[0])}\n${table([head, ...rows])}`;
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
    at &&
      `Envy was worst after arrival ${at.arrival}: class ${at.envious} envied class ${at.envied}.`,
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
  if (report.certificate) sections.push(formatCertificate(report.certificate));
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
