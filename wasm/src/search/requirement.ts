// Requirements are conditions on what a stress test finds, such as "uswRatio>=0.58".
import { ClassmatchError, checkKnown, parseNumber, quote } from "../common/error.js";
import type { Catalogue } from "../core/bindings.js";
import type { Goal, Stress, Witness } from "../model/search.js";

/** A rule that meets a limit exactly must not fail because of rounding. */
const rounding = 1e-9;
const relations = {
  ">=": (gap: number) => gap >= -rounding,
  ">": (gap: number) => gap > rounding,
  "<=": (gap: number) => gap <= rounding,
  "<": (gap: number) => gap < -rounding,
};

export interface Requirement {
  figure: Goal | "wasted";
  relation: keyof typeof relations;
  limit: number;
}

/** The result of a stress test whose goals are not known to the type checker. */
export type AnyStress = Stress<never> & Partial<Record<Goal, Witness>>;

export interface Verdict {
  /** As in "uswRatio>=0.58". */
  requirement: string;
  verdict: "pass" | "fail";
  value: number;
  /** Whether the 95% interval of the value reaches the other side of the limit. */
  withinNoise: boolean;
  /** The instance with that value. It is absent if the figure is waste and none was seen. */
  link?: string;
}

export function parseRequirement(text: string, { metrics }: Catalogue): Requirement {
  const [, figure, relation, number] = /^\s*(\w+)\s*([<>]=?)\s*(\S+)\s*$/.exec(text) ?? [];
  if (!figure) {
    throw new ClassmatchError(
      `--require takes a comparison such as 'uswRatio>=0.58', in quotes for the shell, not ${quote(text)}`,
    );
  }
  checkKnown("figure", figure, [...metrics.map(({ id }) => id), "wasted"]);
  const limit = parseNumber("--require", number);
  if (!(limit >= 0 && (limit <= 1 || figure === "wasted"))) {
    const range = figure === "wasted" ? "0 or more" : "from 0 to 1";
    throw new ClassmatchError(`--require: ${figure} is ${range}, and so cannot be ${number}`);
  }
  return { figure, relation, limit } as Requirement;
}

export const formatRequirement = ({ figure, relation, limit }: Requirement) =>
  `${figure}${relation}${limit}`;

const meets = ({ relation, limit }: Requirement, value: number) =>
  relations[relation](value - limit);

/**
 * Whether an exact value breaks the requirement for good. As a search goes on, a metric can only
 * fall and the waste can only rise.
 */
export const isBrokenForGood = (requirement: Requirement, value: number): boolean =>
  !meets(requirement, value) &&
  requirement.relation.startsWith(requirement.figure === "wasted" ? "<" : ">");

/** The stress test must have been given this requirement, so that it searched the metric. */
export function verdictOf(requirement: Requirement, found: AnyStress): Verdict {
  const { figure } = requirement;
  const measured: (Pick<Verdict, "value" | "link"> & Pick<Witness, "interval">) | undefined =
    figure === "wasted" ? { value: found.wasted, link: found.wastedOn } : found[figure];
  if (!measured) throw new ClassmatchError(`the stress test did not search ${figure}`);
  const { value, interval = [], link } = measured;
  const passed = meets(requirement, value);
  return {
    requirement: formatRequirement(requirement),
    verdict: passed ? "pass" : "fail",
    value,
    withinNoise: interval.some((end) => meets(requirement, end) !== passed),
    link,
  };
}
