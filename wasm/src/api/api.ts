import { rowsOfPlacements } from "../assign/audit.js";
import { assignSteps, bestAlgorithm } from "../assign/steps.js";
import type { RunSettings } from "../core/bindings.js";
import { familyFrom, inputFrom, settingsFrom } from "../engine/arguments.js";
import type { Engine, Input } from "../engine/engine.js";
import { openMatcher } from "../engine/matcher.js";
import { gammaSteps } from "../engine/recipe.js";
import type { AssignResult, GivenPlacement } from "../model/assign.js";
import type { Rule } from "../model/rule.js";
import type {
  DefaultGoal,
  Goal,
  HuntOptions,
  HuntResult,
  Stress,
  StressOptions,
} from "../model/search.js";
import type {
  Agent,
  AgentClass,
  Extras,
  Family,
  Instance,
  Matcher,
  MatcherOptions,
  Options,
  Report,
} from "../model/types.js";
import { createRead, type Read } from "../read/api.js";
import { huntPlan, stressPlan } from "../search/plans.js";
import { searchSteps } from "../search/steps.js";
import { stepsOf, type Work } from "../work/plan.js";
import { comparisonPlans } from "../work/report-plans.js";
import { reportSteps } from "../work/report-steps.js";
import { runSync } from "../work/run.js";
import { contextOf, createStepRunner, type StepContext } from "../work/steps.js";

const extras = { details: "boolean", certificate: "boolean", forecast: "object" };

const steps = {
  ...reportSteps,
  ...assignSteps,
  ...searchSteps,
  report: ({ open }: StepContext, settings: RunSettings, wanted: Extras) =>
    open(settings).report(settings, wanted),
};
const step = stepsOf<typeof steps>();

/** Every call is synchronous, and throws a ClassmatchError on bad input. */
export interface Classmatch {
  /** An instance of a family. `params` may also hold `seed`, `gamma` and `algorithm`. */
  generate(family: string, params?: Readonly<Record<string, number | string | Rule>>): Instance;
  read: Read;
  run(instance: Instance<Agent> | Family, options?: Options & Extras): Report;
  /** Reports at `steps` values of γ from 0 to 1. The default is 21 steps. */
  sweep(
    instance: Instance<Agent> | Family,
    options?: Options & Extras & { steps?: number },
  ): Report[];
  /** A report for every algorithm on one instance. If `algorithm` is a rule, its report comes last. */
  compare(instance: Instance<Agent> | Family, options?: Options): Report[];
  /** One assignment of whole items. The algorithm is "hindsight" unless another one is named. */
  assign(instance: Instance<Agent> | Family, options?: Options): AssignResult;
  /** Measures a given assignment. The options are needed only to generate a family again. */
  audit(
    instance: Instance<Agent> | Family,
    placements: readonly GivenPlacement[],
    options?: Options,
  ): AssignResult;
  /** Searches small instances for the one on which the algorithm does worst. */
  hunt(options?: HuntOptions): HuntResult;
  /** Searches large and small instances for the lowest welfare and the lowest fairness. */
  stress<Goals extends Goal = DefaultGoal>(options?: StressOptions<Goals>): Stress<Goals>;
  /** An algorithm that is given items one at a time. Its random choices are those of the first trial. */
  matcher(classes: readonly AgentClass<Agent>[], options?: MatcherOptions): Matcher;
}

export function createApi(engine: Engine): Classmatch {
  const releasing = <T>(work: () => T): T => {
    try {
      return work();
    } finally {
      engine.release();
    }
  };

  /** Runs steps or plans on the calling thread, and then frees their instance. */
  function complete<Result>(work: readonly Work<Result>[], input?: Input): Result[] {
    const runStep = createStepRunner(steps);
    const context = contextOf(engine, input);
    return releasing(() => work.map((one) => runSync(one, (step) => runStep(step, context))));
  }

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
      return complete(
        [step("report", settings, options)],
        inputFrom(engine, instance, options.forecast),
      )[0];
    },
    sweep(instance, options = {}) {
      const settings = settingsFrom(engine, options, { ...extras, steps: "number" });
      const reports = gammaSteps(options.steps).map((gamma) =>
        step("report", { ...settings, gamma }, options),
      );
      return complete(reports, inputFrom(engine, instance, options.forecast));
    },
    assign(instance, options = {}) {
      const settings = settingsFrom(engine, options, { forecast: "object" });
      if (options.algorithm === undefined) settings.algorithm = bestAlgorithm;
      return complete([step("assign", settings)], inputFrom(engine, instance, options.forecast))[0];
    },
    audit(instance, placements, options = {}) {
      const audit = step("audit", settingsFrom(engine, options), rowsOfPlacements(placements));
      return complete([audit], inputFrom(engine, instance))[0];
    },
    compare(instance, options = {}) {
      const settings = settingsFrom(engine, options, { forecast: "object" });
      const plans = comparisonPlans(settings, engine.catalogue, {
        hasForecast: !!options.forecast,
      });
      return complete(plans, inputFrom(engine, instance, options.forecast)).map(
        ({ report }) => report,
      );
    },
    hunt(options = {}) {
      const sizes = { classes: "number", agents: "number", items: "number", steps: "number" };
      const settings = settingsFrom(engine, options, { goal: "string", ...sizes });
      const [{ instance, report }] = complete([huntPlan(settings, options)]);
      return { instance, report };
    },
    stress<Goals extends Goal>(options: StressOptions<Goals> = {}) {
      const settings = settingsFrom(engine, options, { effort: "number", goals: "object" });
      return complete([stressPlan(settings, options)])[0] as Stress<Goals>;
    },
    matcher: (classes, options = {}) => openMatcher(engine, classes, options),
  };
}
