// Finds the figures of a report that lie below the algorithm's promise. They are shown as measured,
// with a note on whether sampling noise explains them.
import type { MetricInfo } from "../core/bindings.js";
import type { Interval, Metric, Report } from "../model/types.js";

/** A smaller difference comes from rounding, and would not show in any printed figure. */
const visible = 1e-9;

export interface Shortfall {
  figure: Metric;
  value: number;
  guarantee: number;
  /** The guarantee lies within the figure's 95% interval. */
  noise: boolean;
}

/** The 95% interval of a metric, if it was estimated from trials. */
export const intervalOf = ({ intervals }: Pick<Report, "intervals">, id: Metric) =>
  (intervals as Partial<Record<Metric, Interval>> | undefined)?.[id];

export function shortfalls(report: Report, metrics: readonly MetricInfo[]): Shortfall[] {
  return metrics.flatMap(({ id, guarantee: field }) => {
    const value = report[id];
    const guarantee = field ? report.guarantee[field] : undefined;
    if (value === undefined || guarantee === undefined || value >= guarantee - visible) return [];
    const high = intervalOf(report, id)?.[1] ?? value;
    return [{ figure: id, value, guarantee, noise: high >= guarantee }];
  });
}
