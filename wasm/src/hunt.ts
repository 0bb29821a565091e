import type { RawReport, RunSettings } from "./core/bindings.js";
import type { Engine } from "./engine.js";
import { checkWhole } from "./error.js";
import { plainNames } from "./instance/dataset.js";
import { defaultQuarry, defaultSteps } from "./quarry.js";
import type { Catch, HuntOptions, Instance } from "./types.js";

/** `onProgress` sees the search's own figures of the worst instance so far. */
export function hunt(
  engine: Engine,
  settings: RunSettings,
  options: HuntOptions,
  onProgress?: (progress: number, figures: RawReport) => void,
): Catch {
  const { core, catalogue } = engine;
  const {
    goal = defaultQuarry.goal,
    classes = defaultQuarry.classes,
    agents = defaultQuarry.agents,
    items = defaultQuarry.items,
  } = options;
  const randomized = catalogue.algorithms.some(
    ({ id, kind }) => id === settings.algorithm && kind === "randomized",
  );
  const { steps = defaultSteps[randomized ? "randomized" : "deterministic"] } = options;
  checkWhole("steps", steps, 1, 1e9);

  const search = core.openHunt({ goal, classes, agents, items }, settings);
  try {
    const piece = randomized ? 50 : 400;
    for (let done = piece; ; done += piece) {
      const { graph, report } = core.advance(search, piece - Math.max(0, done - steps));
      onProgress?.(Math.min(1, done / steps), report);
      if (done < steps) continue;
      // An ordinary run, on trials that the search never saw.
      const subject = engine.open({ graph, names: plainNames(graph.classSizes) }, settings);
      return { instance: subject.instance() as Instance, report: subject.report(settings) };
    }
  } finally {
    search.delete();
  }
}
