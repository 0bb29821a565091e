// Tells what happened on a large witness, phase by phase.
import type { Observation, ObservedPart } from "../core/search-bindings.js";
import { plainNames } from "../instance/dataset.js";
import {
  aboutTrials,
  amount,
  conclusion,
  counted,
  type Facts,
  listed,
  sentence,
  sum,
} from "./sentences.js";

/** Neighbouring classes that are described together, from `first` up to but not including `end`. */
interface ClassGroup {
  first: number;
  end: number;
  name: string;
}

/** Smaller amounts are left out, because a phase has many items. */
const noticeable = 0.005;

/** Classes belong together if they have the same size and like items in the same phases. */
function groupClasses({ classSizes, parts }: Observation): ClassGroup[] {
  const { classes } = plainNames(classSizes);
  const kindOf = (i: number) => [classSizes[i], ...parts.map(({ likers }) => likers[i] > 0)].join();
  const starts = classes.flatMap((_, i) =>
    i === 0 || classes.length === 2 || kindOf(i) !== kindOf(i - 1) ? [i] : [],
  );
  return starts.map((first, at) => {
    const end = starts[at + 1] ?? classes.length;
    const name =
      end - first === 1
        ? `class ${classes[first]}`
        : `classes ${classes[first]} ${end - first === 2 ? "and" : "to"} ${classes[end - 1]}`;
    return { first, end, name };
  });
}

function describeClasses(groups: ClassGroup[], sizes: Uint32Array): string {
  const described = groups.map(({ first, end, name }) =>
    end - first === 1
      ? `${name} has ${counted(sizes[first], "agent")}`
      : `${name} have ${counted(sizes[first], "agent")} each`,
  );
  return sentence(listed(described));
}

/** The total of each group that has any. */
const totals = (groups: ClassGroup[], byClass: Float64Array) =>
  groups
    .map(({ first, end, name }) => ({ name, total: sum(byClass.subarray(first, end)) }))
    .filter(({ total }) => total > noticeable);

/** Says who likes the items of a phase, and how that changes from the first item to the last. */
function describeLikers(part: ObservedPart, groups: ClassGroup[]): string {
  const [all, first, last] = [part.likers, part.firstLikers, part.lastLikers].map((byClass) =>
    listed(
      totals(groups, byClass).map(({ name, total }) => `${counted(total, "agent")} of ${name}`),
    ),
  );
  if (first === all && last === all) {
    return part.arrivals > 1 ? `, which are liked by ${all}` : `, which is liked by ${all}`;
  }
  // Items that are liked by equally many agents may still be liked by different ones.
  const together = first === all ? "" : `, which between them are liked by ${all}`;
  return `${together}. The first of them is liked by ${first}, and the last by ${first === last ? "as many" : last}`;
}

function describePhase(part: ObservedPart, first: boolean, groups: ClassGroup[], facts: Facts) {
  const { metric, measurement, order } = facts;
  const shares = (byClass: Float64Array) =>
    listed(totals(groups, byClass).map(({ name, total }) => `${amount(total)} to ${name}`)) ||
    "nothing to anyone";
  const items = counted(part.arrivals, "item");
  const single = amount(part.arrivals) === "1";
  const opening =
    order === "given"
      ? `${first ? "First" : "Then"} ${single ? "comes" : "come"} ${items}`
      : `Among the arrivals ${single ? "is" : "are"} ${items}`;

  const left = part.arrivals - sum(part.given);
  const loss =
    left < noticeable
      ? ""
      : measurement.wasted > 0
        ? `, and leaves ${amount(left)} unassigned`
        : `, and loses ${amount(left)} because their likers are full`;
  const hindsight =
    metric.denominator === "optimum" && order !== "iid"
      ? `; hindsight gives ${shares(part.hindsight)}`
      : "";
  return [
    `${opening}${describeLikers(part, groups)}.`,
    `The algorithm gives ${shares(part.given)}${loss}${hindsight}.`,
  ];
}

export function describeAttack(facts: Facts): string {
  const { observation } = facts;
  const groups = groupClasses(observation);
  const phases = observation.parts.filter(({ arrivals }) => arrivals > noticeable);
  return [
    describeClasses(groups, observation.classSizes),
    ...aboutTrials(facts),
    ...phases.flatMap((part, index) => describePhase(part, index === 0, groups, facts)),
    ...conclusion(facts),
  ].join(" ");
}
