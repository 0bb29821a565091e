// The table that `compare` prints.
import type { Catalogue, MetricInfo } from "../core/bindings.js";
import type { Report } from "../model/types.js";
import { shortfalls } from "../report/shortfall.js";
import { figure, table } from "./columns.js";
import { formatSize, inOrder } from "./report-text.js";

function cell(report: Report, metric: MetricInfo): string {
  const { id, guarantee, estimated } = metric;
  const promised = guarantee ? report.guarantee[guarantee] : undefined;
  const below = shortfalls(report, [metric]).length > 0;
  const promise = promised === undefined ? "" : ` ${below ? "<" : "≥"} ${figure(promised)}`;
  return (report.intervals && estimated ? "≈" : " ") + (figure(report[id]) || "-     ") + promise;
}

export function formatComparison(reports: Report[], { algorithms, metrics }: Catalogue): string {
  const kindOf = ({ algorithm }: Report) => {
    const info = algorithms.find(({ id }) => id === algorithm);
    if (!info) return "";
    return (info.whole ? "whole" : "split") + (info.online ? "" : ", not online");
  };
  const head = ["algorithm", ...metrics.map(({ id }) => ` ${id}`), "items"];
  const rows = reports.map((report) => [
    report.algorithm,
    ...metrics.map((metric) => cell(report, metric)),
    kindOf(report),
  ]);
  const [first] = reports;
  const trials = reports.find(({ intervals }) => intervals)?.trials;
  const ours = algorithms.filter(
    ({ id, ours }) => ours && reports.some(({ algorithm }) => algorithm === id),
  );
  return [
    `Each result at γ = ${first.gamma}${inOrder(first)} is followed by ≥ and the algorithm's promise; ≈ marks an estimate from ${trials} trials.\n${formatSize(first)}`,
    table([head, ...rows]) +
      `These algorithms are ours, and not the paper's: ${ours.map(({ id }) => id).join(", ")}.\n`,
  ].join("\n");
}
