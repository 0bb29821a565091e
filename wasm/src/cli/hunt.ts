// `classmatch hunt`: the search, limited to instances of one small size.
import type { Command } from "commander";
import type { Engine } from "../engine/engine.js";
import { formatInstance } from "../instance/json.js";
import { defaultHunt, type HuntSettings } from "../model/hunt-defaults.js";
import { huntPlan } from "../search/plans.js";
import { figure } from "./columns.js";
import { addSettingFlags, numeric, openAlgorithm, type SettingFlags } from "./source.js";
import { describeStatus } from "./stress.js";
import { print, printJson } from "./text.js";
import { ThreadPool } from "./thread-pool.js";

type Flags = SettingFlags & HuntSettings & { steps?: number; json?: true };

export function addHuntCommand(program: Command, engine: Engine): void {
  const metrics = engine.catalogue.metrics.map(({ id }) => id).join(", ");
  const command = program
    .command("hunt")
    .description("search instances of one small size for the one on which an algorithm does worst");
  addSettingFlags(command, engine.catalogue)
    .option("--goal <metric>", `the metric to lower, of ${metrics}`, defaultHunt.goal)
    .option("--classes <n>", "the number of classes", numeric("--classes"), defaultHunt.classes)
    .option("--agents <n>", "the number of agents", numeric("--agents"), defaultHunt.agents)
    .option("--items <n>", "the largest number of items", numeric("--items"), defaultHunt.items)
    .option(
      "--steps <n>",
      "how many instances to try (default: 40000, or 6000 if each needs trials)",
      numeric("--steps"),
    )
    .option("--json", "print the instance with its report")
    .action(async (flags: Flags) => {
      const { goal } = flags;
      const opened = await openAlgorithm(engine, flags);
      const { instance, report, witness } = await ThreadPool.start(opened, flags, (pool) =>
        pool.complete(huntPlan(opened.settings, flags), describeStatus),
      );
      console.error(
        `Found ${goal} ${figure(report[goal])}${witness?.interval ? ", measured on fresh trials" : ""}.`,
      );
      await (flags.json ? printJson({ instance, report }) : print(formatInstance(instance)));
    });
}
