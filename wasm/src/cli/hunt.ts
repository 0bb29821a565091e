import type { Command } from "commander";
import type { Engine } from "../engine/engine.js";
import { formatInstance } from "../instance/json.js";
import { defaultHunt, defaultSteps, type HuntSettings } from "../model/hunt-defaults.js";
import { figure } from "./columns.js";
import { withProgress } from "./progress.js";
import { addSettingFlags, numeric, openAlgorithm, type SettingFlags } from "./source.js";
import { print, printJson } from "./text.js";
import { ThreadPool } from "./thread-pool.js";

export function addHuntCommand(program: Command, engine: Engine): void {
  const { deterministic, randomized } = defaultSteps;
  const command = program
    .command("hunt")
    .description("search for a small instance on which an algorithm does badly");
  addSettingFlags(command, engine.catalogue)
    .option("--goal <figure>", "to lower: uswRatio, worstCef, cef, cef1 or cprop", defaultHunt.goal)
    .option("--classes <n>", "in the instance", numeric("--classes"), defaultHunt.classes)
    .option("--agents <n>", "in the instance", numeric("--agents"), defaultHunt.agents)
    .option("--items <n>", "in the instance, at most", numeric("--items"), defaultHunt.items)
    .option(
      "--steps <n>",
      `candidates to try (default: ${deterministic}, or ${randomized} if randomized)`,
      numeric("--steps"),
    )
    .option("--json", "print the instance with its report")
    .action(async (flags: SettingFlags & HuntSettings & { steps?: number; json?: true }) => {
      const { goal } = flags;
      const opened = await openAlgorithm(engine, flags);
      let latest: { progress: number; lowest?: number } = { progress: 0 };
      const hear = (told: typeof latest) => {
        latest = told;
      };
      const found = await withProgress(
        () => latest.progress,
        () =>
          ThreadPool.start(opened, flags, (pool) =>
            pool.run("hunt", [opened.settings, flags], { hear }),
          ),
        () => (latest.lowest === undefined ? "" : `; ${goal} ${figure(latest.lowest)}`),
      );
      const { report, instance } = found;
      console.error(
        `Found ${goal} ${figure(report[goal])}${report.intervals ? ", measured on fresh trials" : ""}.`,
      );
      await (flags.json ? printJson(found) : print(formatInstance(instance)));
    });
}
