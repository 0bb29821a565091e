import type { Command } from "commander";
import type { Engine } from "../engine.js";
import { hunt } from "../hunt.js";
import { formatInstance } from "../instance/json.js";
import { defaultQuarry, defaultSteps } from "../quarry.js";
import type { HuntOptions } from "../types.js";
import { addSettingFlags, numeric, settingsOver } from "./source.js";
import { figure } from "./tables.js";
import { print, printJson, showProgress } from "./text.js";

export function addHuntCommand(program: Command, engine: Engine): void {
  const { deterministic, randomized } = defaultSteps;
  const command = program
    .command("hunt")
    .description("search for a small instance on which an algorithm does badly");
  addSettingFlags(command, engine.catalogue)
    .option(
      "--goal <figure>",
      "to lower: uswRatio, worstCef, cef, cef1 or cprop",
      defaultQuarry.goal,
    )
    .option("--classes <n>", "in the instance", numeric("--classes"), defaultQuarry.classes)
    .option("--agents <n>", "in the instance", numeric("--agents"), defaultQuarry.agents)
    .option("--items <n>", "in the instance, at most", numeric("--items"), defaultQuarry.items)
    .option(
      "--steps <n>",
      `candidates to try (default: ${deterministic}, or ${randomized} if randomized)`,
      numeric("--steps"),
    )
    .option("--json", "print the instance with its report")
    .action((flags: HuntOptions & Required<Pick<HuntOptions, "goal">> & { json?: true }) => {
      const { goal } = flags;
      const settings = settingsOver(engine, engine.catalogue.defaults, flags);
      let tenths = 0;
      const found = hunt(engine, settings, flags, (progress, figures) => {
        const line = `${Math.round(100 * progress)}%: ${goal} ${figure(figures[goal])}`;
        if (process.stderr.isTTY) showProgress(line);
        else if (10 * progress >= tenths + 1) console.error(line);
        tenths = Math.floor(10 * progress);
      });
      showProgress("");
      const { report, instance } = found;
      console.error(
        `Found ${goal} ${figure(report[goal])}${report.intervals ? ", measured on fresh trials" : ""}.`,
      );
      if (flags.json) printJson(found);
      else print(formatInstance(instance));
    });
}
