// The search's part of wasm/bindings, as TypeScript sees it. The headers in core/src/search explain
// each field. Fields that only the core reads are left out.
import type { Goal, Size } from "../model/search.js";
import type { Interval } from "../model/types.js";
import type { RawEnvy, RunSettings } from "./bindings.js";

export interface SmallInstance {
  classSizes: Uint32Array;
  /** Bit a of an item is set if agent a likes it. */
  items: Uint32Array;
}

/** A gauntlet if it has proportions, and otherwise `small`. */
export interface Candidate {
  proportions?: object;
  small: SmallInstance;
}

export interface Measurement {
  value: number;
  interval?: Interval;
  trials: number;
  wasted: number;
  size: Size;
  envy: RawEnvy;
  worstCefExact?: boolean;
}

/** An item with a figure for each agent, or a phase with a figure for each class. */
export interface ObservedPart {
  arrivals: number;
  likers: Float64Array;
  firstLikers: Float64Array;
  lastLikers: Float64Array;
  given: Float64Array;
  hindsight: Float64Array;
}

export interface Observation {
  classSizes: Uint32Array;
  parts: ObservedPart[];
  trials: number;
  randomized: boolean;
  value: number;
  denominator: number;
  worstClass?: number;
  proportionalShare?: number;
  reachable: Float64Array;
}

export interface RawWitness {
  candidate: Candidate;
  measurement: Measurement;
  observation?: Observation;
}

export interface SearchOptions {
  goal: Goal;
  effort: number;
  seed: number;
  trials: number;
  size?: Size;
  steps?: number;
}

export interface SearchTask {
  candidate: Candidate;
}

export interface TaskResult {
  measurement: Measurement;
}

export interface SearchState {
  options: SearchOptions;
  tasks: SearchTask[];
  progress: number;
  instances: number;
  worst?: RawWitness;
  small: RawWitness[];
  wasteful?: RawWitness;
  cutShort: boolean;
  randomized: boolean;
}

export interface SearchBindings {
  startSearch(options: SearchOptions): SearchState;
  advanceSearch(search: SearchState, results: TaskResult[]): SearchState;
  /** Of these calls, only this one runs the algorithm. */
  runSearchTask(settings: RunSettings, task: SearchTask): TaskResult;
  gauntletParameters(candidate: Candidate): Record<string, number>;
}
