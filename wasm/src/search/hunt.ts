import { checkWhole } from "../common/error.js";
import type { RawReport, RunSettings } from "../core/bindings.js";
import type { Engine } from "../engine/engine.js";
import { plainNames } from "../instance/dataset.js";
import { defaultHunt, defaultSteps } from "../model/hunt-defaults.js";
import type { HuntOptions, HuntResult } from "../model/search.js";
import type { Instance } from "../model/types.js";

/** Yields the search's own figures of the worst instance so far, after each short piece of work. */
export function* hunting(
  engine: Engine,
  settings: RunSettings,
  options: HuntOptions,
): Generator<{ progress: number; report: RawReport }, HuntResult> {
  const { core } = engine;
  const {
    goal = defaultHunt.goal,
    classes = defaultHunt.classes,
    agents = defaultHunt.agents,
    items = defaultHunt.items,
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
    const loaded = engine.open({ graph, names: plainNames(graph.classSizes) }, settings);
    return { instance: loaded.instance() as Instance, report: loaded.report(settings) };
  } finally {
    search.delete();
  }
}

export function hunt(
  engine: Engine,
  settings: RunSettings,
  options: HuntOptions,
  onProgress?: (progress: number, figures: RawReport) => void,
): HuntResult {
  for (const search = hunting(engine, settings, options); ; ) {
    const { done, value } = search.next();
    if (done) return value;
    onProgress?.(value.progress, value.report);
  }
}
