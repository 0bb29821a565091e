// The commands `run`, `sweep` and `generate`.

import { ClassmatchError } from "../common/error.js";
import type { Engine } from "../engine/engine.js";
import { gammaSteps, isAdaptive } from "../engine/recipe.js";
import { figuresCsv } from "../report/csv.js";
import { stepsOf } from "../work/plan.js";
import { reportPlan, sweepPlans } from "../work/report-plans.js";
import type { commandSteps } from "./jobs.js";
import { type Form, formatBound, formatShortfalls } from "./report-text.js";
import { checkRunnable, openSource, type SourceFlags, withoutRule } from "./source.js";
import { exitIfUnread, print, warn } from "./text.js";
import { ThreadPool } from "./thread-pool.js";

const step = stepsOf<typeof commandSteps>();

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
    if (flags.assignment) return warn(`${await pool.complete(step("assignment", settings))}\n`);
    const { report } = await pool.complete(
      reportPlan(settings, { threads: pool.threads, detail: details ? "loads" : undefined }),
    );
    await pool.complete(step("describe", settings, report, { json, details, certificate }));
    if (json) warn(formatShortfalls(report, engine.catalogue.metrics));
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
  const detail = flags.json ? undefined : "figures";
  await ThreadPool.start(opened, flags, (pool) =>
    pool.completeEach(
      sweepPlans(opened.settings, gammas, { threads: pool.threads, detail }),
      async ({ report }, index) => {
        const first = index === 0;
        await print(
          flags.json
            ? (first ? "[" : ",") + JSON.stringify(report)
            : figuresCsv([report], engine.catalogue.metrics, first),
        );
        exitIfUnread();
        if (!flags.json)
          warn(formatShortfalls(report, engine.catalogue.metrics, `At γ = ${report.gamma}, `));
      },
    ),
  );
  if (flags.json) await print("]\n");
};

export const generate: Action<unknown> = async (engine, source, flags) => {
  const opened = await openSource(engine, source, flags);
  const { catalogue } = engine;
  const adaptive = "family" in opened.input && isAdaptive(opened.input, catalogue);
  if (adaptive) checkRunnable(opened);
  const settings = adaptive ? opened.settings : withoutRule(opened.settings, catalogue);
  await print(
    await ThreadPool.start(opened, flags, (pool) => pool.complete(step("generate", settings))),
  );
};
