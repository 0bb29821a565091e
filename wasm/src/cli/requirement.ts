// The flag --require, and what the command says about a requirement that failed.
import type { Command } from "commander";
import type { Catalogue } from "../core/bindings.js";
import type { Witness } from "../model/search.js";
import {
  type AnyStress,
  parseRequirement,
  type Requirement,
  verdictOf,
} from "../search/requirement.js";

export const addRequireFlag = (command: Command, catalogue: Catalogue, description: string) =>
  command.option("--require <condition>", description, (text, before: Requirement[] = []) => [
    ...before,
    parseRequirement(text, catalogue),
  ]);

/** The witness that decided a requirement. Waste has none. */
export const witnessFor = ({ figure }: Requirement, found: AnyStress): Witness | undefined =>
  figure === "wasted" ? undefined : found[figure];

/** One sentence that says how a requirement failed, or undefined if it is met. */
export function describeFailure(requirement: Requirement, found: AnyStress): string | undefined {
  const { requirement: text, verdict, value, withinNoise } = verdictOf(requirement, found);
  if (verdict === "pass") return undefined;
  const noise = withinNoise ? ", though noise could explain that" : "";
  return `Failed ${text}: found ${Number(value.toPrecision(6))}${noise}.`;
}
