// The search for bad instances as a plan, and the two ways to call it: `stress` searches instances of
// every size for several goals, and `hunt` searches instances of one size for one goal.
import { ClassmatchError, checkWhole } from "../common/error.js";
import type { RunSettings } from "../core/bindings.js";
import type { SearchOptions } from "../core/search-bindings.js";
import { defaultHunt } from "../model/hunt-defaults.js";
import { idOf } from "../model/rule-id.js";
import type { Goal, HuntOptions, HuntResult, Witness } from "../model/search.js";
import { all, one, type Plan, stepsOf } from "../work/plan.js";
import { type AnyStress, isBrokenForGood, type Requirement } from "./requirement.js";
import type { GoalStatus, searchSteps } from "./steps.js";

const step = stepsOf<typeof searchSteps>();

export const defaultEffort = 1;
export const defaultGoals: readonly Goal[] = ["uswRatio", "worstCef"];

/** A plan shows this after each batch, with an entry for each goal. */
export type SearchStatus = GoalStatus[];

export interface StressPlanOptions {
  goals?: readonly Goal[];
  effort?: number;
  /** Every metric that these name is searched as well. */
  requirements?: readonly Requirement[];
  /**
   * Once a requirement has failed for certain, "failed" shortens the search for that metric, and
   * "all" shortens every search. After "all", a pass of another requirement means little.
   */
  stopEarly?: "failed" | "all";
  /** Searches with the same settings and effort that were begun earlier, and now go on. */
  resume?: SearchStatus;
}

export const instancesOf = (status: SearchStatus) =>
  status.reduce((total, { state }) => total + state.instances, 0);

/** The instance on which most was wasted, among those of all goals. */
export const mostWasteful = (status: SearchStatus) =>
  status.flatMap(({ wasteful }) => wasteful ?? []).sort((a, b) => b.wasted - a.wasted)[0];

const start = ({ seed, trials }: RunSettings, options: Omit<SearchOptions, "seed" | "trials">) =>
  one(step("startSearch", { ...options, seed, trials }));

/** Runs the searches side by side, so that each batch has enough tasks for all threads. */
function* finish(
  settings: RunSettings,
  started: SearchStatus,
  shouldStop: (goal: Goal, status: SearchStatus) => boolean = () => false,
): Plan<SearchStatus, SearchStatus> {
  const forLinks = { ...settings, algorithm: idOf(settings.algorithm) };
  for (let status = started; ; ) {
    const open = status.filter(({ state }) => state.tasks.length > 0);
    if (open.length === 0) return status;
    const progress = status.reduce((sum, { state }) => sum + state.progress, 0) / status.length;
    const tasks = open.flatMap(({ state }) => state.tasks);
    const results = yield* all(
      tasks.map((task) => step("searchTask", settings, task)),
      { progress, partial: status },
    );
    const advanced = yield* all(
      open.map(({ state }) => {
        const next = { ...state, cutShort: shouldStop(state.options.goal, status) };
        return step("advanceSearch", next, results.splice(0, state.tasks.length), forLinks);
      }),
    );
    status = status.map((goal) => advanced[open.indexOf(goal)] ?? goal);
  }
}

/** Only exact figures are certain, so a search that has needed trials proves nothing here. */
function hasFailed(requirement: Requirement, status: SearchStatus): boolean {
  return status.some(({ state, lowest, wasteful }) => {
    const { figure } = requirement;
    const value =
      figure === "wasted" ? wasteful?.wasted : figure === state.options.goal && lowest?.value;
    return !state.randomized && typeof value === "number" && isBrokenForGood(requirement, value);
  });
}

export function* searchGoalsPlan(
  settings: RunSettings,
  options: StressPlanOptions = {},
): Plan<SearchStatus, SearchStatus> {
  const { goals = defaultGoals, effort = defaultEffort, requirements = [], stopEarly } = options;
  if (!Array.isArray(goals) || goals.length === 0 || goals.some((id) => typeof id !== "string")) {
    throw new ClassmatchError('goals must be a list of metrics, such as ["cprop"]');
  }
  const required = requirements.flatMap(({ figure }) => (figure === "wasted" ? [] : figure));
  const status: SearchStatus = [];
  for (const goal of new Set([...goals, ...required])) {
    const begun = options.resume?.find(({ state }) => state.options.goal === goal);
    status.push(begun ?? (yield* start(settings, { goal, effort })));
  }
  const shouldStop = (goal: Goal, status: SearchStatus) =>
    requirements.some(
      (one) =>
        (stopEarly === "all" || (stopEarly === "failed" && one.figure === goal)) &&
        hasFailed(one, status),
    );
  return yield* finish(settings, status, shouldStop);
}

export function* stressPlan(
  settings: RunSettings,
  options: StressPlanOptions = {},
): Plan<AnyStress, SearchStatus> {
  const status = yield* searchGoalsPlan(settings, options);
  const { gamma, seed, order } = settings;
  const wasteful = mostWasteful(status);
  return {
    algorithm: idOf(settings.algorithm),
    gamma,
    seed,
    order,
    effort: options.effort ?? defaultEffort,
    instances: instancesOf(status),
    ...Object.fromEntries(status.map(({ state, witness }) => [state.options.goal, witness])),
    wasted: wasteful ? wasteful.wasted : 0,
    ...(wasteful && { wastedOn: wasteful.link }),
  };
}

export function* huntPlan(
  settings: RunSettings,
  options: HuntOptions = {},
): Plan<HuntResult & { witness?: Witness }, SearchStatus> {
  const {
    goal = defaultHunt.goal,
    classes = defaultHunt.classes,
    agents = defaultHunt.agents,
    items = defaultHunt.items,
    steps,
  } = options;
  if (steps !== undefined) checkWhole("steps", steps, 1, 1e9);
  const search = { goal, effort: defaultEffort, size: { classes, agents, items }, steps };
  const [{ state, witness }] = yield* finish(settings, [yield* start(settings, search)]);
  const found = yield* one(step("reportSmallInstance", settings, state.small[0].candidate.small));
  // The report of a randomized algorithm has no figure of a single run, so that of the search is added.
  const report = { ...found.report, [goal]: found.report[goal] ?? witness?.value };
  return { instance: found.instance, report, witness };
}
