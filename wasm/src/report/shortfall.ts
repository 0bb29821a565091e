// Finds the figures of a report that lie below the algorithm's promise. They are shown as measured,
// with a note on whether sampling noise explains them.
import type { Interval, Metric, Report } from "../model/types.js";

const promises = { uswRatio: "usw", worstCef: "cef", cef: "cef", cprop: "cprop" } as const;

/** A smaller difference comes from rounding, and would not show in any printed figure. */
const visible = 1e-9;

export interface Shortfall {
  figure: keyof typeof promises;
  value: number;
  guarantee: number;
  /** The guarantee lies within the figure's 95% interval. */
  noise: boolean;
}

/** The 95% interval of a metric, if it was estimated from trials. */
export const intervalOf = ({ intervals }: Pick<Report, "intervals">, id: Metric) =>
  (intervals as Partial<Record<Metric, Interval>> | undefined)?.[id];

export function shortfalls(report: Report): Shortfall[] {
  return (Object.keys(promises) as Shortfall["figure"][]).flatMap((figure) => {
    const [value, guarantee = 0] = [report[figure], report.guarantee[promises[figure]]];
    const high = report.intervals?.[figure][1] ?? value;
    return value < guarantee - visible
      ? [{ figure, value, guarantee, noise: high >= guarantee }]
      : [];
  });
}
