// `stress --require`: figures that a rule must reach to pass.
import { ClassmatchError, checkKnown, parseNumber, quote } from "../common/error.js";
import type { Stress } from "../model/search.js";

const figures = ["uswRatio", "worstCef", "wasted"] as const;

/** A rule that meets a figure exactly must not fail by rounding. */
const rounding = 1e-9;
const relations = {
  ">=": (gap: number) => gap >= -rounding,
  ">": (gap: number) => gap > rounding,
  "<=": (gap: number) => gap <= rounding,
  "<": (gap: number) => gap < -rounding,
};

export interface Requirement {
  figure: (typeof figures)[number];
  relation: keyof typeof relations;
  limit: number;
}

export function addRequirement(text: string, before: Requirement[] = []): Requirement[] {
  const [, figure, relation, number] = /^\s*(\w+)\s*([<>]=?)\s*(\S+)\s*$/.exec(text) ?? [];
  if (!figure) {
    throw new ClassmatchError(
      `--require takes a comparison such as 'uswRatio>=0.58', in quotes for the shell, not ${quote(text)}`,
    );
  }
  checkKnown("figure", figure, figures);
  const limit = parseNumber("--require", number);
  if (!(limit >= 0 && (limit <= 1 || figure === "wasted"))) {
    const range = figure === "wasted" ? "0 or more" : "from 0 to 1";
    throw new ClassmatchError(`--require: ${figure} is ${range}, and so cannot be ${number}`);
  }
  return [...before, { figure, relation, limit } as Requirement];
}

/** What to tell the author of a rule that misses the requirement; else nothing. */
export function complaint({ figure, relation, limit }: Requirement, found: Stress): string[] {
  const meets = (value: number) => relations[relation](value - limit);
  const witness = figure === "wasted" ? undefined : found[figure];
  const value = witness?.value ?? found.wasted;
  if (meets(value)) return [];
  const noise = witness?.interval?.some(meets) ? ", though noise could explain that" : "";
  return [
    `Failed ${figure}${relation}${limit}: found ${Number(value.toPrecision(6))}${noise}.`,
    ...[witness?.attack, witness?.link ?? found.wastedOn].flatMap((line) =>
      line ? `  ${line}` : [],
    ),
  ];
}
