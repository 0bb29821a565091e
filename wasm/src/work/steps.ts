// What a thread does with a step. The calling thread, Node's threads and the page's workers all
// run their steps through `createStepRunner`.
import type { RunSettings } from "../core/bindings.js";
import type { Engine, Input } from "../engine/engine.js";
import type { LoadedInstance } from "../engine/loaded-instance.js";
import type { Rule } from "../model/rule.js";
import { ruleId } from "../model/rule-id.js";
import type { Step } from "./plan.js";
import { checkSameResult, type LoadedRule, recordBehaviour } from "./repeatability.js";

/** The first parameter of every function in a table of steps. */
export interface StepContext {
  engine: Engine;
  /** Opens the instance that the work is about. A thread keeps it from one step to the next. */
  open(settings: StepSettings): LoadedInstance;
  /** Reports the part of this step that is done, from 0 to 1. */
  onProgress(progress: number): void;
}

/**
 * A step that runs an algorithm takes these as its first argument. The thread puts the user's rule
 * in place of the id "rule" there, and the page sends such a step to an isolated worker.
 */
export interface StepSettings extends RunSettings {
  /** The settings with which the instance is generated, if they are not these. */
  against?: RunSettings;
}

const namesRule = (settings: unknown) => Object(settings).algorithm === ruleId;

/** Whether these arguments of a step ask for the user's rule. */
export const usesRule = ([settings]: readonly unknown[]) =>
  namesRule(settings) || namesRule(Object(settings).against);

/** Puts the rule in place of its id in the first argument of a step. */
function withRule(args: readonly unknown[], rule: Rule | undefined): readonly unknown[] {
  if (!usesRule(args)) return args;
  const [settings, ...rest] = args as [StepSettings];
  const resolve = (given: RunSettings) =>
    namesRule(given) ? { ...given, algorithm: rule } : given;
  return [
    { ...resolve(settings), against: settings.against && resolve(settings.against) },
    ...rest,
  ];
}

/** Returns the function that runs steps on this thread. All of them must be about the same rule. */
export function createStepRunner<Context extends StepContext>(
  steps: Record<string, (context: Context, ...args: never[]) => unknown>,
  loaded?: LoadedRule,
) {
  let checkRule: ((rule: Rule) => void) | undefined;
  let [searchTasks, nextRepeated] = [0, 0];
  return <Result>(step: Step<Result>, context: Context): Result => {
    const args = withRule(step.args, loaded?.rule);
    const run = (values = args) => steps[step.name](context, ...(values as never[])) as Result;
    const { algorithm: rule } = Object(args[0]);
    if (typeof rule !== "function") return run();
    // With a copy, the real work goes first, so a rule that hangs does so on the user's instance.
    // A function that was passed to the API cannot be copied, and is fresh only before the work.
    if (!loaded) checkRule ??= recordBehaviour(context.engine, rule);
    const result = run();
    checkRule ??= recordBehaviour(context.engine, (loaded as LoadedRule).copy);
    checkRule(rule);
    // Ever fewer of a search's tasks are done twice, which tries instances of many sizes at little cost.
    if (step.name === "searchTask" && ++searchTasks >= nextRepeated) {
      nextRepeated = 1.25 * searchTasks;
      checkSameResult(result, () => run(withRule(step.args, loaded?.copy)));
    }
    return result;
  };
}

/**
 * The least time between two reports of progress, in milliseconds. Each report wakes another
 * thread, which takes processor time from the work.
 */
const progressInterval = 100;

/**
 * Makes the context for steps on one input. Searches make their own instances, and need no input.
 * It also passes on the progress of long calls of the core.
 */
export function contextOf(engine: Engine, input?: Input, listener = (_: number) => {}) {
  let reportedAt = performance.now();
  const onProgress = (progress: number) => {
    const now = performance.now();
    if (now - reportedAt <= progressInterval) return;
    reportedAt = now;
    listener(progress);
  };
  engine.onProgress = onProgress;
  const open = (settings: StepSettings) =>
    engine.open(input as Input, settings.against ?? settings);
  return { engine, open, onProgress } satisfies StepContext;
}
