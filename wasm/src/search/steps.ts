// The steps from which a search is made. plans.ts puts them together.
import type { Settings } from "../core/bindings.js";
import type {
  SearchOptions,
  SearchState,
  SearchTask,
  SmallInstance,
  TaskResult,
} from "../core/search-bindings.js";
import type { FoundInstance, HuntResult, Witness } from "../model/search.js";
import type { Instance } from "../model/types.js";
import type { StepContext, StepSettings } from "../work/steps.js";
import { datasetOf, foundInstance, witnessOf } from "./witness.js";

/** The search for one goal, between two batches. */
export interface GoalStatus {
  state: SearchState;
  /**
   * `state.worst` with its link. Until the search ends, an estimate comes from the trials that
   * chose this instance, and so may be too low.
   */
  lowest?: FoundInstance;
  /** The instance on which the algorithm has wasted most so far. */
  wasteful?: FoundInstance;
  /** This is present once the search is done. */
  witness?: Witness;
}

export const searchSteps = {
  startSearch: ({ engine }: StepContext, options: SearchOptions): GoalStatus => ({
    state: engine.core.startSearch(options),
  }),

  searchTask: ({ engine }: StepContext, settings: StepSettings, task: SearchTask) =>
    engine.core.runSearchTask(settings, task),

  /**
   * Takes in a batch of results and plans the next batch. The settings are needed only to write
   * links. A step whose first argument is its settings runs the user's rule, so here they come last.
   */
  advanceSearch(
    { engine }: StepContext,
    before: SearchState,
    results: TaskResult[],
    settings: Settings,
  ): GoalStatus {
    const state = engine.core.advanceSearch(before, results);
    return {
      state,
      lowest: state.worst && foundInstance(engine, settings, state.worst),
      wasteful: state.wasteful && foundInstance(engine, settings, state.wasteful),
      witness: witnessOf(engine, settings, state),
    };
  },

  reportSmallInstance(
    { engine }: StepContext,
    settings: StepSettings,
    small: SmallInstance,
  ): HuntResult {
    const loaded = engine.open(datasetOf(small), settings);
    return { instance: loaded.instance() as Instance, report: loaded.report(settings) };
  },
};
