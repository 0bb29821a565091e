// `classmatch stress`. This thread plans the search, and the pool does its tasks.
import type { Command } from "commander";
import type { Engine } from "../engine/engine.js";
import { withoutFragment } from "../link/link.js";
import type { Stress, Witness } from "../model/search.js";
import { defaultEffort, planStress, type StressResult } from "../search/stress.js";
import { figure, span } from "./columns.js";
import { defaultBase } from "./page.js";
import { withProgress } from "./progress.js";
import { inOrder } from "./report-text.js";
import { addRequirement, complaint, type Requirement } from "./requirement.js";
import { addSettingFlags, numeric, openAlgorithm, type SettingFlags } from "./source.js";
import { print, printJson, warn } from "./text.js";
import { ThreadPool } from "./thread-pool.js";

interface Flags extends SettingFlags {
  effort: number;
  require?: Requirement[];
  base?: string;
  json?: true;
}

async function search(engine: Engine, flags: Flags): Promise<Stress> {
  const opened = await openAlgorithm(engine, flags);
  const { settings } = opened;
  const results: StressResult[] = [];
  const next = () => planStress(engine, settings, { effort: flags.effort, results });
  let plan = next();
  const work = async (pool: ThreadPool) => {
    for (; !plan.found || plan.tasks.length > 0; plan = next()) {
      const batch = plan.tasks.map((task) => pool.run("stressTask", [settings, task]));
      results.push(...(await Promise.all(batch)));
    }
    return plan.found;
  };
  return withProgress(
    () => plan.progress,
    () => ThreadPool.start(opened, flags, work),
    ({ found } = plan) =>
      found
        ? `; welfare ${figure(found.uswRatio.value)}, fairness ${figure(found.worstCef.value)}`
        : "",
  );
}

function linkedFrom(base: string, found: Stress): Stress {
  const full = (link: string) => withoutFragment(base) + link;
  const { uswRatio, worstCef, wastedOn } = found;
  return {
    ...found,
    uswRatio: { ...uswRatio, link: full(uswRatio.link) },
    worstCef: { ...worstCef, link: full(worstCef.link) },
    wastedOn: wastedOn && full(wastedOn),
  };
}

function formatWitness(name: string, { value, interval, trials, attack, link }: Witness): string {
  const noise = interval ? ` (95%: ${span(interval)}, on ${trials} fresh trials)` : "";
  return `${name} is no better than ${figure(value)}${noise}.\n  ${attack}\n  ${link}\n`;
}

function formatStress(found: Stress): string {
  const { algorithm, gamma, seed, effort, instances, wasted, wastedOn } = found;
  return [
    `${algorithm} at γ = ${gamma}${inOrder(found)}, seed ${seed}, effort ${effort}\nThe worst of ${instances.toLocaleString("en-US")} instances. This is a search and no proof: worse ones may exist.\n`,
    formatWitness("Welfare (uswRatio)", found.uswRatio),
    formatWitness("Fairness (worstCef)", found.worstCef),
    wastedOn
      ? `It wasted up to ${figure(wasted)} while a liker had room, so the bound does not speak of it.\n  ${wastedOn}\n`
      : "It was not seen to waste anything.\n",
  ].join("\n");
}

export function addStressCommand(program: Command, engine: Engine): void {
  const command = program
    .command("stress")
    .description("search for the lowest welfare and the lowest fairness of an algorithm");
  addSettingFlags(command, engine.catalogue)
    .option(
      "--effort <e>",
      "the work to spend, from 0.001 to 100",
      numeric("--effort"),
      defaultEffort,
    )
    .option(
      "--require <condition>",
      "exit with 1 unless this holds, as in 'uswRatio>=0.58'; may be repeated",
      addRequirement,
    )
    .option("--base <url>", "where the playground is published, for the witnesses' links")
    .option("--json", "print the result as JSON")
    .action(async (flags: Flags) => {
      const base = flags.base ?? (flags.json ? "" : defaultBase);
      const found = linkedFrom(base, await search(engine, flags));
      await (flags.json ? printJson(found) : print(formatStress(found)));
      const complaints = (flags.require ?? []).flatMap((one) => complaint(one, found));
      if (complaints.length === 0) return;
      warn(`\n${complaints.join("\n")}\n`);
      process.exitCode = 1;
    });
}
