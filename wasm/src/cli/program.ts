// The commands and their flags.
import { Command, Option } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import { ClassmatchError, quote } from "../common/error.js";
import type { Catalogue } from "../core/bindings.js";
import type { Engine } from "../engine/engine.js";
import { defineAssignCommand, defineAuditCommand } from "./assign.js";
import { table } from "./columns.js";
import { defineCompareCommand } from "./compare.js";
import { addGradeCommand } from "./grade/command.js";
import { addHuntCommand } from "./hunt.js";
import { printCode, printLink } from "./link.js";
import { defaultBase, defaultPort, exportPage, servePage } from "./page.js";
import { generate, run, sweep } from "./runs.js";
import { addSourceFlags, numeric } from "./source.js";
import { addStressCommand } from "./stress.js";
import { print } from "./text.js";

const examples = `
Examples:
  classmatch run --family two-phase --gamma 0.7
  classmatch assign wishes.csv --out list.csv
  classmatch stress --rule mine.js --effort 0.1
  classmatch grade submissions/*.js --require 'uswRatio>=0.58'

"classmatch COMMAND --help" lists the options of a command.
`;

function catalogueHelp({ algorithms, families }: Catalogue): string {
  const defaults = families.map(({ id, parameters }) => [
    `  ${id}`,
    parameters.map((row) => `${row.id}=${row.default ?? "γ"}`).join(" "),
  ]);
  const kinds = algorithms.map(({ id, name, whole, randomized }) => [
    `  ${id}`,
    name,
    `${whole ? "whole items" : "divisible"}${randomized ? ", randomized" : ""}`,
  ]);
  return `\nAlgorithms, for --algorithm:\n${table(kinds)}\nFamilies of instances, for --family, with the defaults of --param:\n${table(defaults)}`;
}

/**
 * Commander keeps the last value of a repeated flag and drops the others in silence. We refuse the
 * repetition, unless the flag's help says that it "may be repeated".
 */
function refuseRepeatedFlags(command: Command): void {
  for (const option of command.options) {
    if (!option.required || option.description.includes("may be repeated")) continue;
    let count = 0;
    command.on(`option:${option.name()}`, () => {
      if (++count > 1) throw new ClassmatchError(`${option.long} can be given only once`);
    });
  }
}

export function createProgram(engine: Engine): Command {
  const { catalogue } = engine;
  const program = new Command("classmatch")
    .description("Fair online matching: trade fairness between classes against welfare.")
    .version(manifest.version, "-V, --version", "print the version")
    .helpOption("-h, --help", "print this help")
    .helpCommand("help [command]", "print the help for a command")
    .exitOverride()
    // The usual form of the list of commands is so wide that their descriptions cannot be wrapped.
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .configureOutput({
      writeOut: print,
      outputError: (text, write) => write(text.replace(/^error/, "classmatch")),
    })
    .addHelpText("after", examples + catalogueHelp(catalogue));
  const withSource = (name: string, description: string) =>
    addSourceFlags(program.command(name).description(description), catalogue).addHelpText(
      "after",
      catalogueHelp(catalogue),
    );

  program
    .command("serve", { isDefault: true })
    .description("serve the playground on this computer (the default)")
    .option(
      "--port <n>",
      `the port; 0 picks a free one (default: ${defaultPort})`,
      numeric("--port"),
    )
    .allowExcessArguments()
    .action(({ port }: { port?: number }, { args }: Command) => {
      if (args.length === 0) return servePage(port);
      throw new ClassmatchError(`unknown command ${quote(args[0])}; see classmatch --help`);
    });

  program
    .command("export")
    .description("write the whole playground to one HTML file")
    .argument("<dir>", "the folder in which to write index.html")
    .action(exportPage);

  withSource("run", "measure one algorithm on an instance")
    .option("--json", "print the report as JSON")
    .option("--details", "also print every class, each agent's load and the assignment")
    .option(
      "--certificate",
      "also print the dual solution that proves the promised welfare on this run",
    )
    .addOption(
      new Option("--assignment", "print who got what as CSV, in place of the report").conflicts([
        "json",
        "details",
        "certificate",
      ]),
    )
    .action((source, flags) => run(engine, source, flags));

  withSource("sweep", "measure one algorithm for γ from 0 to 1, and print CSV")
    .option("--steps <n>", "the number of values of γ (default: 21)", numeric("--steps"))
    .option("--json", "print the reports as JSON")
    .option("--csv", "print a CSV row for each γ (the default)")
    .action((source, flags) => sweep(engine, source, flags));

  defineAssignCommand(withSource("assign", "make the best list of who gets what, as CSV"), engine);
  defineAuditCommand(withSource("audit", "measure an assignment that you made yourself"), engine);
  defineCompareCommand(withSource("compare", "measure every algorithm on one instance"), engine);
  addHuntCommand(program, engine);
  addStressCommand(program, engine);
  addGradeCommand(program, engine);

  withSource("generate", "print an instance as JSON").action((source, flags) =>
    generate(engine, source, flags),
  );

  withSource("link", "print a link that opens an instance in the playground")
    .option("--base <url>", "where the playground is published", defaultBase)
    .action((source, flags) => printLink(engine, source, flags));

  program
    .command("code")
    .description("print the rule that a link holds, without running it")
    .argument("<link>", "a share link, in quotes for the shell")
    .action((link: string) => printCode(engine, link));

  program.commands.forEach(refuseRepeatedFlags);
  return program;
}
