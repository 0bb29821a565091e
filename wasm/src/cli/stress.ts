// `classmatch stress`, and the text in which it prints what it found.
import type { Command } from "commander";
import type { Catalogue } from "../core/bindings.js";
import type { Engine } from "../engine/engine.js";
import { withoutFragment } from "../link/link.js";
import type { FoundInstance, Goal, Witness } from "../model/search.js";
import { defaultEffort, defaultGoals, type SearchStatus, stressPlan } from "../search/plans.js";
import { type AnyStress, type Requirement, verdictOf } from "../search/requirement.js";
import { counted } from "../search/sentences.js";
import { figure, span } from "./columns.js";
import { defaultBase } from "./page.js";
import { inOrder } from "./report-text.js";
import { addRequireFlag, describeFailure, witnessFor } from "./requirement.js";
import { addSettingFlags, numeric, openAlgorithm, type SettingFlags } from "./source.js";
import { print, printJson, warn } from "./text.js";
import { ThreadPool } from "./thread-pool.js";

interface Flags extends SettingFlags {
  effort: number;
  goal?: Goal[];
  require?: Requirement[];
  base?: string;
  json?: true;
}

/** The lowest values so far, for the line that shows progress. */
export const describeStatus = (status: SearchStatus) =>
  status
    .map(({ state, lowest }) => `${state.options.goal} ${lowest ? figure(lowest.value) : "…"}`)
    .join(", ");

/** Puts the address of the playground in front of every link. */
export function withBase(base: string, found: AnyStress, { metrics }: Catalogue): AnyStress {
  const page = withoutFragment(base);
  const linked = <T extends FoundInstance>(one: T): T => ({ ...one, link: page + one.link });
  const result = { ...found, wastedOn: found.wastedOn && page + found.wastedOn };
  for (const { id } of metrics) {
    const witness = found[id];
    if (witness) result[id] = { ...linked(witness), small: linked(witness.small) };
  }
  return result;
}

const sizeOf = ({ size }: FoundInstance) =>
  `${counted(size.agents, "agent")} and ${counted(size.items, "item")}`;

const indented = (depth: number, lines: string[]) => lines.map((line) => " ".repeat(depth) + line);

export function formatWitness(name: string, witness: Witness): string {
  const { value, interval, trials, small } = witness;
  const noise = interval ? ` (95%: ${span(interval)}, on ${counted(trials, "fresh trial")})` : "";
  const lines = [
    `${name[0].toUpperCase()}${name.slice(1)} is no better than ${figure(value)}${noise}.`,
    `  With ${sizeOf(small)}, it is ${figure(small.value)}:`,
    ...indented(4, [...small.story, small.link]),
  ];
  if (witness.link !== small.link) {
    lines.push(
      `  With ${sizeOf(witness)}, it is ${figure(value)}:`,
      ...indented(4, [...witness.attack.split(/(?<=\.) /), witness.link]),
    );
  }
  return `${lines.join("\n")}\n`;
}

export function formatWaste({ wasted, wastedOn }: AnyStress): string {
  if (!wastedOn) return "It was not seen to waste anything.\n";
  const what =
    wasted > 0
      ? `It wasted ${counted(wasted, "item")} on one instance, by leaving items unassigned while a liker had room.`
      : "It wasted items during the search, but too rarely to show again on fresh trials.";
  return `${what} The bound applies only to algorithms that waste nothing.\n  ${wastedOn}\n`;
}

function formatStress(found: AnyStress, { metrics }: Catalogue): string {
  const { algorithm, gamma, seed, effort, instances } = found;
  return [
    `${algorithm} at γ = ${gamma}${inOrder(found)}, seed ${seed}, effort ${effort}\nThese are the worst of ${counted(instances, "instance")}. This is a search and no proof: worse ones may exist.\n`,
    ...metrics.flatMap(({ id, name }) => {
      const witness = found[id];
      return witness ? formatWitness(`${name} (${id})`, witness) : [];
    }),
    formatWaste(found),
  ].join("\n");
}

/** For each requirement that failed: how, on what instance, and the link to that instance. */
function formatFailures(requirements: Requirement[], found: AnyStress): string[] {
  return requirements.flatMap((requirement) => {
    const failure = describeFailure(requirement, found);
    if (!failure) return [];
    const details = [witnessFor(requirement, found)?.attack, verdictOf(requirement, found).link];
    return [failure, ...details.flatMap((line) => (line ? `  ${line}` : []))];
  });
}

export function addStressCommand(program: Command, engine: Engine): void {
  const { catalogue } = engine;
  const command = program
    .command("stress")
    .description("search for the instances on which an algorithm does worst");
  addSettingFlags(command, catalogue)
    .option(
      "--goal <metric>",
      `a metric to search, of ${catalogue.metrics.map(({ id }) => id).join(", ")}; may be repeated (default: ${defaultGoals.join(" and ")})`,
      (goal, before: string[] = []) => [...before, goal],
    )
    .option(
      "--effort <e>",
      "the work to spend on each metric, from 0.001 to 100",
      numeric("--effort"),
      defaultEffort,
    );
  addRequireFlag(
    command,
    catalogue,
    "exit with 1 unless this holds, as in 'uswRatio>=0.58'; the metric is searched too; may be repeated",
  )
    .option("--base <url>", "where the playground is published, for the witnesses' links")
    .option("--json", "print the result as JSON")
    .action(async (flags: Flags) => {
      const { goal: goals, effort, require: requirements = [] } = flags;
      const opened = await openAlgorithm(engine, flags);
      const plan = stressPlan(opened.settings, { goals, effort, requirements });
      const result = await ThreadPool.start(opened, flags, (pool) =>
        pool.complete(plan, describeStatus),
      );
      const found = withBase(flags.base ?? (flags.json ? "" : defaultBase), result, catalogue);
      const verdicts = flags.require?.map((requirement) => verdictOf(requirement, found));
      const failures = formatFailures(requirements, found);
      if (failures.length > 0) process.exitCode = 1;
      await (flags.json
        ? printJson({ ...found, requirements: verdicts })
        : print(formatStress(found, catalogue)));
      if (failures.length > 0) warn(`\n${failures.join("\n")}\n`);
    });
}
