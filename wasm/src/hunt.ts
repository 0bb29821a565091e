import type { RawReport, RunSettings } from "./core/bindings.js";
import type { Engine } from "./engine.js";
import { checkWhole } from "./error.js";
import { plainNames } from "./instance/dataset.js";
import { defaultQuarry, defaultSteps } from "./quarry.js";
import type { Catch, HuntOptions, Instance } from "./types.js";

/** Yields the search's own figures of the worst instance so far, after each short piece of work. */
export function* hunting(
  engine: Engine,
  settings: RunSettings,
  options: HuntOptions,
): Generator<{ progress: number; report: RawReport }, Catch> {
  const { core } = engine;
  const {
    goal = defaultQuarry.goal,
    classes = defaultQuarry.classes,
    agents = defaultQuarry.agents,
    items = defaultQuarry.items,
  } = options;
  if (options.steps !== undefined) checkWhole("steps", options.steps, 1, 1e9);

  const search = core.openHunt({ goal, classes, agents, items }, settings);
  try {
    // A rule may toss its first coin on any candidate, and from then on gets fewer of them.
    let { graph, report, trials } = core.advance(search, 0);
    for (let done = 0; ; ) {
      const steps = options.steps ?? defaultSteps[trials ? "randomized" : "deterministic"];
      if (done >= steps) break;
      const piece = Math.min(trials ? 10 : 400, steps - done);
      ({ graph, report, trials } = core.advance(search, piece));
      done += piece;
      yield { progress: done / steps, report };
    }
    // An ordinary run, on trials that the search never saw.
    const subject = engine.open({ graph, names: plainNames(graph.classSizes) }, settings);
    return { instance: subject.instance() as Instance, report: subject.report(settings) };
  } finally {
    search.delete();
  }
}

export function hunt(
  engine: Engine,
  settings: RunSettings,
  options: HuntOptions,
  onProgress?: (progress: number, figures: RawReport) => void,
): Catch {
  for (const search = hunting(engine, settings, options); ; ) {
    const { done, value } = search.next();
    if (done) return value;
    onProgress?.(value.progress, value.report);
  }
}
