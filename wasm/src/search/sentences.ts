// The words and sentences that the explanations of small and large witnesses share.
import type { MetricInfo } from "../core/bindings.js";
import type { Measurement, Observation } from "../core/search-bindings.js";
import { plainNames } from "../instance/dataset.js";
import type { Order } from "../model/types.js";

/** All that is known about a witness. Its explanation may use nothing else. */
export interface Facts {
  metric: MetricInfo;
  order: Order;
  measurement: Measurement;
  observation: Observation;
}

/** A smaller amount is an error of rounding, and is not mentioned. */
export const negligible = 1e-6;

export const sum = (values: Iterable<number>) => [...values].reduce((all, one) => all + one, 0);

/** A number with two decimals at most, or with two significant digits if it is tiny. */
export const amount = (value: number) =>
  value.toLocaleString(
    "en",
    value > negligible && value < 0.01
      ? { maximumSignificantDigits: 2 }
      : { maximumFractionDigits: value < 100 ? 2 : 0 },
  );

export const counted = (value: number, noun: string) =>
  `${amount(value)} ${noun}${amount(value) === "1" ? "" : "s"}`;

export const listed = (parts: readonly string[]) =>
  parts.length < 2 ? parts.join("") : `${parts.slice(0, -1).join(", ")} and ${parts.at(-1)}`;

export const sentence = (text: string) => `${text[0].toUpperCase()}${text.slice(1)}.`;

const percent = (ratio: number) =>
  `${(100 * ratio).toLocaleString("en", { maximumSignificantDigits: 3 })}%`;

/** Says that the amounts are averages, if they are. */
export function aboutTrials({ order, measurement, observation }: Facts): string[] {
  if (!measurement.interval) return [];
  const cause = order === "given" ? "The algorithm makes random choices" : "The order is random";
  return [`${cause}, so each amount is an average over ${counted(observation.trials, "trial")}.`];
}

/** The two amounts whose ratio is the metric, and the metric itself. */
export function conclusion({ metric, measurement, observation }: Facts): string[] {
  const { value, yardstick, worstClass, classSizes } = observation;
  const { classes } = plainNames(classSizes);
  const { envy, size } = measurement;
  const result = `${metric.name} is ${percent(measurement.value)}`;
  if (metric.yardstick === "optimum") {
    return [
      `The algorithm places ${counted(value, "item")} where hindsight places ${amount(yardstick)}, so ${result}.`,
    ];
  }
  if (worstClass === undefined) return [`No class falls short here, so ${result}.`];

  const when = envy && envy.arrival < size.items ? `After arrival ${envy.arrival}` : "In the end";
  const source = envy
    ? `of those that class ${classes[envy.envied]} holds`
    : "if every item were split equally among the classes";
  const comparison = `${when}, class ${classes[worstClass]} holds ${counted(value, "item")} and could use ${amount(yardstick)} ${source}`;
  // Some metrics forgive an item, and so are not the plain ratio of the two amounts.
  const isPlainRatio = Math.abs(value / yardstick - measurement.value) < 0.03;
  return isPlainRatio
    ? [`${comparison}, so ${result}.`]
    : [
        `${comparison}.`,
        sentence(`its ${result}`),
        `That metric is defined like this: ${metric.definition}`,
      ];
}
