// The figures that sum up one assignment, and that an audit sets beside those of hindsight.
import { amount } from "../common/format.js";
import type { Overview } from "./overview.js";
import { areRanks, formatScore } from "./scores.js";

const percent = (value?: number) => (value === undefined ? value : `${(100 * value).toFixed(1)}%`);

function scoreFigures(overview: Overview) {
  const { scores } = overview.report;
  if (!scores) return {};
  const firsts = scores.counts.find(({ score }) => score === 1);
  return {
    "First choices": areRanks(overview) ? amount(firsts ? firsts.placed : 0) : undefined,
    "Total score": formatScore(scores.total),
    "Mean score": formatScore(scores.mean),
  };
}

/** Figures that say nothing are left out: loads without capacities, and fairness with one class. */
export function keyFigures(overview: Overview): [name: string, value: string][] {
  const { usw, classValues, cef, cef1, cprop } = overview.report;
  const figures = {
    "Places filled": amount(usw),
    "Agents with nothing": amount(overview.unplaced.length),
    ...(overview.hasCapacities && {
      "Largest load": amount(overview.largestLoad),
      "Sum of squared loads": amount(overview.squaredLoads),
    }),
    ...scoreFigures(overview),
    ...(classValues.length > 1 && {
      "Fewest items in a class": amount(Math.min(...classValues)),
      "Fairness (CEF)": percent(cef),
      "Fairness up to one item (CEF1)": percent(cef1),
      "Fair share (CPROP)": percent(cprop),
    }),
  };
  return Object.entries(figures).filter((row): row is [string, string] => row[1] !== undefined);
}
