// The commands and their flags.
import { Command } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import type { Engine } from "../engine.js";
import { ClassmatchError, quote } from "../error.js";
import { figuresCsv } from "../figures.js";
import { formatInstance } from "../instance/json.js";
import { linkBytesLimit, pack } from "../link/data.js";
import { safeLinkLength, writeLink } from "../link/link.js";
import { gammaSteps } from "../recipe.js";
import type { Extras } from "../types.js";
import { addHuntCommand } from "./hunt.js";
import { defaultPort, exportPage, servePage } from "./page.js";
import { addSourceFlags, numeric, openSource, type SourceFlags } from "./source.js";
import { catalogueHelp, formatBound, formatComparison, formatReport } from "./tables.js";
import { print, printable, printJson, withProgress } from "./text.js";

export function createProgram(engine: Engine): Command {
  const { catalogue } = engine;
  const program = new Command("classmatch")
    .description("Fair online matching: trade fairness between classes against welfare.")
    .version(manifest.version)
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(text.replace(/^error/, "classmatch")) })
    .addHelpText("after", catalogueHelp(catalogue));
  const withSource = (name: string, description: string) =>
    addSourceFlags(program.command(name).description(description), catalogue).addHelpText(
      "after",
      catalogueHelp(catalogue),
    );

  program
    .command("serve", { isDefault: true })
    .description("serve the playground on loopback")
    .option("--port <n>", `0 picks a free one (default: ${defaultPort})`, numeric("--port"))
    .allowExcessArguments()
    .action(({ port }: { port?: number }, { args }: Command) => {
      if (args.length === 0) return servePage(port);
      throw new ClassmatchError(`unknown command ${quote(args[0])}; see classmatch --help`);
    });

  program
    .command("export")
    .description("write the whole playground to DIR/index.html")
    .argument("<dir>")
    .action(exportPage);

  withSource("run", "measure one algorithm on an instance")
    .option("--json", "print the report as JSON")
    .option("--details", "add each agent's load and the assignment")
    .option("--certificate", "add the dual solution that proves the guarantee on this run")
    .action(async (source, flags: SourceFlags & Extras & { json?: true }) => {
      const { input, settings } = await openSource(engine, source, flags);
      const subject = engine.open(input, settings);
      const report = subject.report(settings, flags);
      if (flags.json) printJson(report);
      else print(printable(formatReport(report, subject.names)));
      if (!flags.json && "family" in input && input.family === "adaptive") {
        print(formatBound(engine.core.finiteBound(Object.entries(input.params ?? {}), settings)));
      }
    });

  withSource("sweep", "measure over all γ, as CSV")
    .option("--steps <n>", "values of γ from 0 to 1 (default: 21)", numeric("--steps"))
    .option("--json", "print the reports as JSON")
    .option("--csv", "print a CSV row for each γ (the default)")
    .action(async (source, flags: SourceFlags & { json?: true; steps?: number }) => {
      if (flags.gamma !== undefined) {
        throw new ClassmatchError("sweep measures every γ; for --gamma, use classmatch run");
      }
      const gammas = gammaSteps(flags.steps);
      const { input, settings } = await openSource(engine, source, flags);
      const reports = withProgress(gammas, (gamma) => {
        const at = { ...settings, gamma };
        return engine.open(input, at).report(at);
      });
      if (flags.json) printJson(reports);
      else print(figuresCsv(reports));
    });

  withSource("compare", "measure every algorithm on one instance")
    .option("--json", "print the reports as JSON")
    .option("--csv", "print a CSV row for each algorithm")
    .action(async (source, flags: SourceFlags & { json?: true; csv?: true }) => {
      const { input, settings } = await openSource(engine, source, flags);
      const subject = engine.open(input, settings);
      const reports = withProgress(catalogue.algorithms, ({ id }) =>
        subject.report({ ...settings, algorithm: id }),
      );
      if (flags.json) printJson(reports);
      else print(flags.csv ? figuresCsv(reports) : formatComparison(reports));
    });

  addHuntCommand(program, engine);

  withSource("generate", "print an instance as JSON").action(async (source, flags: SourceFlags) => {
    const { input, settings } = await openSource(engine, source, flags);
    print(formatInstance(engine.open(input, settings).instance()));
  });

  withSource("link", "print a link that opens the scene in the playground")
    .option("--base <url>", "where the playground is published", `http://localhost:${defaultPort}/`)
    .action(async (source, flags: SourceFlags & { base: string }) => {
      const { input, settings, scene } = await openSource(engine, source, flags);
      const subject = engine.open(input, settings);
      if ("family" in input) {
        scene.source = { params: {}, ...input };
      } else if (!("example" in scene.source)) {
        const { data, size } = pack(subject.instance());
        if (size > linkBytesLimit) {
          throw new ClassmatchError(
            `a link holds at most ${linkBytesLimit / 1e6} MB; share the file`,
          );
        }
        scene.source = { data };
      }
      const link = flags.base.replace(/#.*/s, "") + writeLink({ ...scene, ...settings }, catalogue);
      print(`${link}\n`);
      if (/^(file:|https?:\/\/(localhost|127\.))/.test(link)) {
        console.error("This link works on this machine only; publish the page and pass --base.");
      }
      if (link.length > safeLinkLength) {
        console.error(
          `It has ${link.length} characters, which chat programs may cut; share the file.`,
        );
      }
    });

  return program;
}
