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

/** Whether the amounts are averages over trials, and not those of a single run. */
export const isAverage = ({ measurement }: Facts) => measurement.interval !== undefined;

const randomOrders = {
  shuffled: "The items come in a random order",
  iid: "Each arrival is drawn at random from the items",
};

/** Says what is random, if anything is, and which runs the amounts come from. */
export function aboutTrials(facts: Facts): string[] {
  const { order, observation } = facts;
  const cause = order === "given" ? "The algorithm makes random choices" : randomOrders[order];
  if (isAverage(facts)) {
    return [`${cause}, so the amounts are averages over ${counted(observation.trials, "trial")}.`];
  }
  return observation.randomized ? [`${cause}, and this is its first run with the seed.`] : [];
}

/** The two amounts whose ratio is the metric, and the metric itself. */
function compareWithDenominator({ metric, measurement, observation }: Facts): string[] {
  const { value, denominator, worstClass, proportionalShare, classSizes } = observation;
  const { classes } = plainNames(classSizes);
  const { envy, size } = measurement;
  const ratio = percent(measurement.value);
  const result = `${metric.name} is ${ratio}`;
  if (metric.denominator === "optimum") {
    return [
      `the algorithm places ${counted(value, "item")} where hindsight places ${amount(denominator)}, so ${result}`,
    ];
  }
  if (worstClass === undefined) return [`no class falls short, so ${result}`];

  const holds = `class ${classes[worstClass]} holds ${counted(value, "item")}`;
  if (proportionalShare !== undefined) {
    const rounded =
      proportionalShare - denominator > negligible ? `, which rounds down to ${denominator}` : "";
    return [
      `${holds} in the end`,
      `if every item were split equally among the classes, it could use ${amount(proportionalShare)}${rounded}, so it has ${ratio} of its ${metric.name}`,
    ];
  }
  if (!envy) return [result];
  const when = envy.arrival < size.items ? `after arrival ${amount(envy.arrival)}` : "in the end";
  const comparison = `${when}, ${holds} and could use ${amount(denominator)} of those that class ${classes[envy.envied]} holds`;
  // The one metric of envy that is never estimated is CEF1, which is not the plain ratio.
  return metric.estimated
    ? [`${comparison}, so ${result}`]
    : [comparison, `with one item taken from each envied class, ${result}`];
}

export function conclusion(facts: Facts): string[] {
  const [first, ...rest] = compareWithDenominator(facts);
  // The phases of a large witness are observed on fewer trials than its value is measured on.
  const { trials } = facts.measurement;
  const basis = trials > facts.observation.trials ? `over all ${counted(trials, "trial")}, ` : "";
  return [basis + first, ...rest].map(sentence);
}
