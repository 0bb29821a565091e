// The command `compare`, which runs every algorithm on one instance and says which one to use.
import type { Command } from "commander";
import { ClassmatchError } from "../common/error.js";
import type { Engine } from "../engine/engine.js";
import { isAdaptive } from "../engine/recipe.js";
import type { Report } from "../model/types.js";
import { defaultMinFairness, type Question } from "../report/advice.js";
import { adviceSentences } from "../report/advice-text.js";
import { figuresCsv } from "../report/csv.js";
import { advicePlan } from "../work/advice-plan.js";
import { comparisonPlans } from "../work/report-plans.js";
import { figure } from "./columns.js";
import { formatComparison } from "./compare-text.js";
import { formatShortfalls } from "./report-text.js";
import { checkRunnable, numeric, openSource, type SourceFlags } from "./source.js";
import { print, printable, printJson, warn } from "./text.js";
import { ThreadPool } from "./thread-pool.js";

type Flags = SourceFlags & { json?: true; csv?: true; minFairness?: number };

function parseMinFairness(text: string): number {
  const value = numeric("--min-fairness")(text);
  if (value >= 0 && value <= 1) return value;
  throw new ClassmatchError(`--min-fairness must be a number from 0 to 1, not ${value}`);
}

async function compare(engine: Engine, source: string | undefined, flags: Flags): Promise<void> {
  const opened = await openSource(engine, source, flags);
  checkRunnable(opened);
  const { catalogue } = engine;
  const { input, settings } = opened;
  const asText = !flags.json && !flags.csv;
  const detail = flags.json ? undefined : "figures";
  await ThreadPool.start(opened, flags, async (pool) => {
    const { threads } = pool;
    const reports: Report[] = [];
    await pool.completeEach(
      comparisonPlans(settings, catalogue, { threads, detail, hasForecast: !!input.forecast }),
      ({ report }) => reports.push(report),
    );
    if (flags.json) await printJson(reports);
    else
      await print(
        asText
          ? printable(formatComparison(reports, catalogue))
          : figuresCsv(reports, engine.catalogue.metrics),
      );
    const say = asText ? print : warn;
    for (const report of reports)
      await say(formatShortfalls(report, catalogue.metrics, `${report.algorithm}: `));
    if (asText && "family" in input && isAdaptive(input, catalogue)) {
      await say(
        `This instance was built against ${settings.algorithm}; the others only replay it.\n`,
      );
    }

    // Programs that read JSON or CSV do not wait for advice unless they ask for it.
    if (!asText && flags.minFairness === undefined) return;
    const question: Question = {
      algorithms: catalogue.algorithms.filter(({ id }) =>
        reports.some(({ algorithm }) => algorithm === id),
      ),
      hasRule: !!opened.rule,
      measure: "worstCef",
      minFairness: flags.minFairness ?? defaultMinFairness,
      trials: settings.trials,
    };
    const plan = advicePlan(question, settings, reports[0].size, { threads, known: reports });
    const advice = await pool.complete(plan);
    const sentences = adviceSentences(advice, question, { name: ({ id }) => id, ratio: figure });
    await say(`\n${sentences.join("\n")}\n`);
  });
}

export function defineCompareCommand(command: Command, engine: Engine): void {
  command
    .option("--json", "print the reports as JSON")
    .option("--csv", "print a CSV row for each algorithm")
    .option(
      "--min-fairness <ratio>",
      `the fairness at the worst moment that the advice asks for (default: ${defaultMinFairness}); with --json or --csv, advice is given only with this flag, on standard error`,
      parseMinFairness,
    )
    .action((source, flags) => compare(engine, source, flags));
}
