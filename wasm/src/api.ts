import { familyFrom, inputFrom, settingsFrom } from "./arguments.js";
import type { Engine } from "./engine.js";
import { openMatcher } from "./matcher.js";
import { gammaSteps } from "./recipe.js";
import type { AgentClass, Family, Instance, Matcher, Options, Report } from "./types.js";

export interface RunOptions extends Options {
  /** Adds `loads` and `assignment` to the report. */
  details?: boolean;
}

/** Every call is synchronous, and throws a ClassmatchError on bad input. */
export interface Classmatch {
  /** An instance of a family. `params` may also hold `seed`, `gamma` and `algorithm`. */
  generate(family: string, params?: Readonly<Record<string, number | string>>): Instance;
  run(instance: Instance | Family, options?: RunOptions): Report;
  /** Reports at `steps` values of γ from 0 to 1; 21 if left out. */
  sweep(instance: Instance | Family, options?: RunOptions & { steps?: number }): Report[];
  /** An algorithm to feed live, with the coins of a report's first trial. */
  matcher(classes: readonly AgentClass[], options?: Options): Matcher;
}

export function createApi(engine: Engine): Classmatch {
  const releasing = <T>(work: () => T): T => {
    try {
      return work();
    } finally {
      engine.release();
    }
  };

  return {
    generate(family, params) {
      const { seed, gamma, algorithm, ...own } = params ?? {};
      const settings = settingsFrom(engine, { seed, gamma, algorithm });
      return releasing(() => engine.open(familyFrom(engine, family, own), settings).instance());
    },
    run(instance, options = {}) {
      const settings = settingsFrom(engine, options, { details: "boolean" });
      const input = inputFrom(engine, instance);
      return releasing(() => engine.open(input, settings).report(settings, options.details));
    },
    sweep(instance, options = {}) {
      const settings = settingsFrom(engine, options, { details: "boolean", steps: "number" });
      const steps = gammaSteps(options.steps).map((gamma) => ({ ...settings, gamma }));
      const input = inputFrom(engine, instance);
      return releasing(() => steps.map((at) => engine.open(input, at).report(at, options.details)));
    },
    matcher: (classes, options = {}) => openMatcher(engine, classes, settingsFrom(engine, options)),
  };
}
