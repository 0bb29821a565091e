// The commands that run algorithms on SOURCE.
import type { Engine } from "../engine.js";
import { ClassmatchError } from "../error.js";
import { figuresCsv } from "../figures.js";
import { gammaSteps, isAdaptive, rivalsOf } from "../recipe.js";
import type { Report } from "../types.js";
import { Crew } from "./crew.js";
import type { Errand } from "./jobs.js";
import { measureAll } from "./measure.js";
import { whileWorking } from "./progress.js";
import { type Form, formatBound, formatComparison, formatShortfalls } from "./report-text.js";
import { checkRunnable, openSource, type SourceFlags, withoutRule } from "./source.js";
import { print, printable, printData, printJson, warn } from "./text.js";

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
  await Crew.hire(opened, flags, async (crew) => {
    if (flags.assignment) {
      const note = await whileWorking(crew.run("assignment", [settings], { hear: printData }));
      return warn(`${note}\n`);
    }
    const errand: Errand = { settings, keep: details ? "loads" : undefined };
    await measureAll(crew, engine.catalogue, [errand], async (report) => {
      await crew.run("describe", [report, settings, { json, details, certificate }], {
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
  const errands = gammas.map(
    (gamma): Errand => ({ settings: { ...opened.settings, gamma }, keep }),
  );
  await Crew.hire(opened, flags, (crew) =>
    measureAll(crew, engine.catalogue, errands, async (report, index) => {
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
  const errands = rivalsOf(against, catalogue).map(
    (settings): Errand => ({ settings, against, keep }),
  );
  const reports: Report[] = [];
  await Crew.hire(opened, flags, (crew) =>
    measureAll(crew, catalogue, errands, (report) => reports.push(report)),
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
    await Crew.hire(opened, flags, (crew) => whileWorking(crew.run("generate", [settings]))),
  );
};
