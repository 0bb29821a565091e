import { familyFrom, inputFrom, settingsFrom } from "./arguments.js";
import type { Engine } from "./engine.js";
import { hunt } from "./hunt.js";
import { openMatcher } from "./matcher.js";
import { createRead, type Read } from "./read/api.js";
import { gammaSteps, rivalsOf } from "./recipe.js";
import type { Rule } from "./rule/types.js";
import { stress } from "./stress/search.js";
import type { Stress, StressOptions } from "./stress/types.js";
import type {
  Agent,
  AgentClass,
  Catch,
  Extras,
  Family,
  HuntOptions,
  Instance,
  Matcher,
  Options,
  Report,
} from "./types.js";

const extras = { details: "boolean", certificate: "boolean" };

/** Every call is synchronous, and throws a ClassmatchError on bad input. */
export interface Classmatch {
  /** An instance of a family. `params` may also hold `seed`, `gamma` and `algorithm`. */
  generate(family: string, params?: Readonly<Record<string, number | string | Rule>>): Instance;
  read: Read;
  run(instance: Instance<Agent> | Family, options?: Options & Extras): Report;
  /** Reports at `steps` values of γ from 0 to 1; 21 if left out. */
  sweep(
    instance: Instance<Agent> | Family,
    options?: Options & Extras & { steps?: number },
  ): Report[];
  /** A report of every algorithm, all on one instance; and last, of a rule if `algorithm` is one. */
  compare(instance: Instance<Agent> | Family, options?: Options): Report[];
  /** Searches small instances for the one on which the algorithm does worst. */
  hunt(options?: HuntOptions): Catch;
  /** Searches large and small instances for the lowest welfare and the lowest fairness. */
  stress(options?: StressOptions): Stress;
  /** An algorithm to feed live, with the coins of a report's first trial. */
  matcher(classes: readonly AgentClass<Agent>[], options?: Options): Matcher;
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
      return releasing(
        () => engine.open(familyFrom(engine, family, own), settings).instance() as Instance,
      );
    },
    read: createRead(engine.catalogue.limits),
    run(instance, options = {}) {
      const settings = settingsFrom(engine, options, extras);
      const input = inputFrom(engine, instance);
      return releasing(() => engine.open(input, settings).report(settings, options));
    },
    sweep(instance, options = {}) {
      const settings = settingsFrom(engine, options, { ...extras, steps: "number" });
      const steps = gammaSteps(options.steps).map((gamma) => ({ ...settings, gamma }));
      const input = inputFrom(engine, instance);
      return releasing(() => steps.map((at) => engine.open(input, at).report(at, options)));
    },
    compare(instance, options = {}) {
      const settings = settingsFrom(engine, options);
      const input = inputFrom(engine, instance);
      return releasing(() => {
        const subject = engine.open(input, settings);
        return rivalsOf(settings, engine.catalogue).map((rival) => subject.report(rival));
      });
    },
    hunt(options = {}) {
      const sizes = { classes: "number", agents: "number", items: "number", steps: "number" };
      const settings = settingsFrom(engine, options, { goal: "string", ...sizes });
      return releasing(() => hunt(engine, settings, options));
    },
    stress(options = {}) {
      const settings = settingsFrom(engine, options, { effort: "number" });
      return stress(engine, settings, options.effort);
    },
    matcher: (classes, options = {}) => openMatcher(engine, classes, settingsFrom(engine, options)),
  };
}
