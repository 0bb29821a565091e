// The commands that run algorithms on SOURCE.

import { ClassmatchError } from "../common/error.js";
import type { Engine } from "../engine/engine.js";
import { gammaSteps, isAdaptive, rivalsOf } from "../engine/recipe.js";
import type { Report } from "../model/types.js";
import { figuresCsv } from "../report/csv.js";
import type { ReportJob } from "./jobs.js";
import { measureAll } from "./measure.js";
import { whileWorking } from "./progress.js";
import { type Form, formatBound, formatComparison, formatShortfalls } from "./report-text.js";
import { checkRunnable, openSource, type SourceFlags, withoutRule } from "./source.js";
import { print, printable, printData, printJson, warn } from "./text.js";
import { ThreadPool } from "./thread-pool.js";

type Action<Flags> = (
  engine: Engine,
  source: string | undefined,
  flags: SourceFlags & Flags,
) => Promise<void>;

export const run: Action<Form & { assignment?: true }> = async (engine, source, flags) => {
  const opened = await openSource(engine, source, flags);
  checkRunnable(opened);
  const { input, settings } = opened;
  const { json, details, certificate } = flags;
  await ThreadPool.start(opened, flags, async (pool) => {
    if (flags.assignment) {
      const note = await whileWorking(pool.run("assignment", [settings], { hear: printData }));
      return warn(`${note}\n`);
    }
    const job: ReportJob = { settings, keep: details ? "loads" : undefined };
    await measureAll(pool, engine.catalogue, [job], async (report) => {
      await pool.run("describe", [report, settings, { json, details, certificate }], {
        hear: print,
      });
      if (json) warn(formatShortfalls(report));
    });
    if (!json && "family" in input && input.family === "adaptive") {
      const plain = withoutRule(settings, engine.catalogue);
      await print(formatBound(engine.core.finiteBound(Object.entries(input.params ?? {}), plain)));
    }
  });
};

export const sweep: Action<{ json?: true; steps?: number }> = async (engine, source, flags) => {
  if (flags.gamma !== undefined) {
    throw new ClassmatchError("sweep measures every γ; for --gamma, use classmatch run");
  }
  const gammas = gammaSteps(flags.steps);
  const opened = await openSource(engine, source, flags);
  checkRunnable(opened);
  const keep = flags.json ? undefined : "figures";
  const jobs = gammas.map(
    (gamma): ReportJob => ({ settings: { ...opened.settings, gamma }, keep }),
  );
  await ThreadPool.start(opened, flags, (pool) =>
    measureAll(pool, engine.catalogue, jobs, async (report, index) => {
      const first = index === 0;
      await print(
        flags.json ? (first ? "[" : ",") + JSON.stringify(report) : figuresCsv([report], first),
      );
      if (!flags.json) warn(formatShortfalls(report, `At γ = ${report.gamma}, `));
    }),
  );
  if (flags.json) await print("]\n");
};

export const compare: Action<{ json?: true; csv?: true }> = async (engine, source, flags) => {
  const opened = await openSource(engine, source, flags);
  checkRunnable(opened);
  const { catalogue } = engine;
  const { input, settings: against } = opened;
  const keep = flags.json ? undefined : "figures";
  const jobs = rivalsOf(against, catalogue).map(
    (settings): ReportJob => ({ settings, against, keep }),
  );
  const reports: Report[] = [];
  await ThreadPool.start(opened, flags, (pool) =>
    measureAll(pool, catalogue, jobs, (report) => reports.push(report)),
  );
  if (flags.json) await printJson(reports);
  else await print(flags.csv ? figuresCsv(reports) : printable(formatComparison(reports)));
  if (flags.json || flags.csv) {
    for (const report of reports) warn(formatShortfalls(report, `${report.algorithm}: `));
  } else if ("family" in input && isAdaptive(input, catalogue)) {
    await print(
      `This instance was built against ${against.algorithm}; the others only replay it.\n`,
    );
  }
};

export const generate: Action<unknown> = async (engine, source, flags) => {
  const opened = await openSource(engine, source, flags);
  const { catalogue } = engine;
  const adaptive = "family" in opened.input && isAdaptive(opened.input, catalogue);
  if (adaptive) checkRunnable(opened);
  const settings = adaptive ? opened.settings : withoutRule(opened.settings, catalogue);
  await print(
    await ThreadPool.start(opened, flags, (pool) => whileWorking(pool.run("generate", [settings]))),
  );
};
