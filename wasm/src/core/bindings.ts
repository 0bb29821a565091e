// The types of the functions that wasm/bindings exports, and of their results.
import type {
  Certificate,
  Guarantee,
  Interval,
  Metric,
  Options,
  Phase,
  Report,
} from "../model/types.js";

/** Options with the defaults filled in. A forecast is kept with its instance instead. */
export type RunSettings = Required<Omit<Options, "forecast">>;

/** Settings as plain data, for links and workers. A user's rule has the id "rule" here. */
export interface Settings extends RunSettings {
  algorithm: string;
}

export interface AlgorithmInfo {
  id: string;
  name: string;
  summary: string;
  /** It never splits an item. */
  whole: boolean;
  /** It makes random choices, and so needs trials. */
  randomized: boolean;
  usesGamma: boolean;
  /** It places each item before it sees the next. */
  online: boolean;
  /** It uses a forecast, which is the instance itself unless another is given. */
  needsForecast: boolean;
  /** It is ours, and not from the paper or its sources. Its promise holds with distinct copies. */
  ours: boolean;
  /** It has a dual solution to show. */
  certified: boolean;
  /** What it promises at γ = 0, 0.01, …, 1. This is empty unless it was asked for. */
  guarantees: Guarantee[];
}

export interface ParameterInfo {
  id: string;
  label: string;
  /** What the parameter does, in a sentence or two. */
  help: string;
  /** Its heading in a family that has many parameters, and otherwise empty. */
  group: string;
  /** The part of the instance that it changes. An empty `phase` stands for all the arrivals. */
  phase: string;
  classes: "all" | "small" | "large";
  min: number;
  max: number;
  /** A parameter with no default takes the value of γ. */
  default?: number;
  whole: boolean;
  /** The value at which its slider ends, which may be below `max`. */
  comfortable: number;
}

export interface FamilyInfo {
  id: string;
  name: string;
  lookFor: string;
  nature: "typical" | "hard" | "adaptive";
  parameters: ParameterInfo[];
}

/** A ratio from 0 to 1 in a report, where higher is better. */
export interface MetricInfo {
  id: Metric;
  name: string;
  /** One sentence. */
  definition: string;
  /** The field of a report's guarantee that bounds it, or "" if there is none. */
  guarantee: keyof Guarantee | "";
  /** Trials estimate it, with an interval. Otherwise only a single run has it. */
  estimated: boolean;
  /** What it divides by: the optimum, what a class could use of another's bundle, or its share. */
  denominator: "optimum" | "envy" | "share";
  /** It is the lowest over all arrivals, and not the figure at the end. */
  everyMoment: boolean;
}

export type Limits = Record<
  "agents" | "classes" | "arrivals" | "storedLikes" | "trials" | "huntAgents" | "huntItems",
  number
>;

export interface Catalogue {
  algorithms: AlgorithmInfo[];
  families: FamilyInfo[];
  metrics: MetricInfo[];
  /** The price of fairness and the earlier bound, at α = 0, 0.01, …, 1. */
  bound: number[];
  olderBound: number[];
  defaults: Settings;
  limits: Limits;
}

/** An instance without names. Item n is liked by `likers[offsets[n]]` up to `offsets[n + 1]`. */
export interface Graph {
  classSizes: Uint32Array;
  /** The capacity of each agent. It is absent if all are 1. */
  capacities?: Uint32Array;
  offsets: Uint32Array;
  likers: Uint32Array;
  counts: Uint32Array;
  /** By item: 1 if no agent may get more than one copy of it. Absent if no item is distinct. */
  distinct?: Uint8Array;
  /** The score of each like, parallel to `likers`; NaN throughout an item that has no scores. */
  scores?: Float64Array;
  /** Which scores are the better ones. It is present exactly when `scores` is. */
  prefer?: "low" | "high";
  phases: readonly Phase[];
}

export interface Outline extends Pick<Graph, "classSizes" | "capacities" | "prefer" | "phases"> {
  size: Report["size"];
  storedLikes: number;
}

export type RawEnvy = Record<"arrival" | "envious" | "envied", number> | null;

/** The fields of a report that the core computes. The caller adds the settings and the names. */
type Measured = Omit<
  Report,
  Exclude<keyof Settings, "trials"> | "classes" | "size" | "assignment" | "certificate"
>;

interface Unnamed {
  loads: Float64Array;
  classValues: Float64Array;
  optimistic: Float64Array[];
  propShares: Float64Array;
  cefAt: RawEnvy;
  worstCefAt: RawEnvy;
}

export type RawReport = Omit<Measured, keyof Unnamed> & Unnamed;

/**
 * Who got what in the first trial. The shares of stored item n are those from `offsets[n]` up to
 * `offsets[n + 1]`.
 */
export interface Assignment {
  offsets: Uint32Array;
  shares: RawShares;
  /** By stored item: how much of it arrived and went to nobody. */
  lost: Float64Array;
  /** True if another trial could give a different assignment. */
  drawn: boolean;
}

export interface RawShares {
  agents: Uint32Array;
  amounts: Float64Array;
}

/** The state of the first trial after some arrivals, and what happened to the latest one. */
export interface Moment {
  loads: Float64Array;
  /**
   * The threshold, if the algorithm has one. `fair` is the part of each load that was given for the
   * sake of fairness.
   */
  threshold?: number;
  fair: Float64Array;
  /**
   * Each agent's random rank, if the algorithm draws ranks. An agent with a capacity has several,
   * and this is the one that took the latest item, or else the lowest.
   */
  ranks: Float64Array;
  item: number;
  likers: Uint32Array;
  /** The likers who already held a copy of this distinct item. */
  holders: Uint32Array;
  shares: RawShares;
  rule:
    | "unassigned"
    | "equal-filling"
    | "water-filling"
    | "drawn-class"
    | "lowest-rank"
    | "selected"
    | "first-in-queue"
    | "first-free"
    | "own"
    // The guard allowed the most preferred liker, passed over it for one in a safe class, or found
    // no class safe and drew a poorest one.
    | ("preferred" | "falling-behind" | "poorest")
    // Hindsight had fixed the whole assignment in advance.
    | "planned";
  contenders: number;
  /** If the guard stepped in, the class that would have fallen behind. */
  behind: number;
  /** The reason that a user's rule gave for the latest arrival, if any. */
  said: string;
}

/** Places in the unit square, as x, y, x, y, … */
export interface Places {
  agents: Float64Array;
  items: Float64Array;
  radius: number;
}

export interface History {
  arrivals: Uint32Array;
  uswRatio: Float64Array;
  cef: Float64Array;
  /** The 95% interval of each CEF. Both are empty if the history is of one exact run. */
  cefLow: Float64Array;
  cefHigh: Float64Array;
}

/**
 * The best use of another class's bundle. `bundle` is the amount of each stored item in it, and
 * share n is a share of `items[n]`.
 */
export interface Rematching {
  bundle: Float64Array;
  items: Uint32Array;
  shares: RawShares;
  value: number;
}

export interface Dual extends Pick<Certificate, "delta" | "total"> {
  threshold: number;
  /** The algorithm has a marking scheme too. */
  marked: boolean;
  /**
   * Each agent's dual value. For an agent with a capacity, this and its slacks are the lowest over
   * its seats.
   */
  agents: Float64Array;
  items: Float64Array;
  /** Absent if there is no like. */
  tightest?: { item: number; agent: number; slack: number; interval?: Interval };
  /** The slack of each stored like, or NaN if its item was never drawn. */
  slacks: Float64Array;
  /** Half the width of the 95% interval of each slack. Empty if the run is exact. */
  margins: Float64Array;
  /** The number of stored likes whose slack lies in each of some equal parts of [0, 1]. */
  histogram: Float64Array;
  /** g(z) at z = 0, 0.01, …, 1. */
  potential: number[];
}

export type Marking = Omit<NonNullable<Certificate["marking"]>, "envious" | "envied">;
/** An object in WebAssembly memory. */
export interface Handle<Kind extends string> {
  readonly kind?: Kind;
  delete(): void;
}

type InstanceHandle = Handle<"instance">;
type Entries = [name: string, value: number][];

export interface Bindings {
  /** The curves of the guarantees would delay every start, and only the page's plot needs them. */
  catalogue(withGuarantees: boolean): Catalogue;
  checkOptions(settings: RunSettings): void;
  checkFamily(family: string, parameters: Entries): void;
  /**
   * The size of WebAssembly's memory and the part in use, in bytes. Tests and the benchmark read
   * it.
   */
  memory(): { size: number; used: number };

  /** Loads an instance. A rule sees the names in `names`, or generated ones if there are none. */
  openGraph(graph: Graph, names: object): InstanceHandle;
  openFamily(family: string, parameters: Entries, settings: RunSettings): InstanceHandle;
  /** It must have the classes of the instance, and be set before any run. */
  setForecast(instance: InstanceHandle, forecast: Graph): void;
  outline(instance: InstanceHandle): Outline;
  graph(instance: InstanceHandle): Graph;

  report(instance: InstanceHandle, settings: RunSettings): RawReport;
  /** The report of one exact run, or undefined if the algorithm or the order is random. */
  exact(instance: InstanceHandle, settings: RunSettings): RawReport | undefined;
  /**
   * Runs some trials and returns their tally. Tallies can be merged only if their settings are the
   * same.
   */
  sample(instance: InstanceHandle, settings: RunSettings, first: number, count: number): Uint8Array;
  /** Runs the trials that `claim` hands out. If those were all of them, it returns the report. */
  sampleClaimed(
    instance: InstanceHandle,
    settings: RunSettings,
    claim: () => [first: number, count: number] | undefined,
  ): RawReport | { trials: number; tally: Uint8Array };
  merge(
    instance: InstanceHandle,
    settings: RunSettings,
    tallies: Uint8Array[],
  ): { tally: Uint8Array; report: RawReport };
  assignment(instance: InstanceHandle, settings: RunSettings): Assignment;

  /** A view of the instance in which every run stops after this many arrivals. */
  openPrefix(instance: InstanceHandle, arrivals: number): InstanceHandle;
  moment(instance: InstanceHandle, settings: RunSettings, arrivals: number): Moment;
  /** Each agent's share of each stored item, with a row for each item. */
  shares(instance: InstanceHandle, settings: RunSettings): Float64Array;
  map(instance: InstanceHandle): Places | undefined;
  history(instance: InstanceHandle, settings: RunSettings): History;
  singleRun(instance: InstanceHandle, settings: RunSettings, trial: number): RawReport;
  /** The fairness min(1, V_i / V*_i(y_j)) of each pair of classes, row by row. */
  envyRatios(report: Pick<Report, "optimistic">): Float64Array;
  rematch(instance: InstanceHandle, settings: RunSettings, i: number, j: number): Rematching;
  dual(instance: InstanceHandle, settings: RunSettings): Dual;
  marking(instance: InstanceHandle, settings: RunSettings, i: number, j: number): Marking;
  /**
   * The price of fairness that the adaptive adversary proves at its k and q, and as they grow
   * without limit.
   */
  finiteBound(
    parameters: Entries,
    settings: RunSettings,
  ): Record<"alpha" | "finite" | "limit", number>;

  /** `classes` is a graph with no items. */
  openMatcher(
    classes: Graph,
    names: object,
    settings: RunSettings,
    forecast: Graph | undefined,
  ): Handle<"matcher">;
  arrive(
    matcher: Handle<"matcher">,
    item: { likers: number[]; count: number; distinct: boolean; scores: readonly number[] },
  ): RawShares;
}
