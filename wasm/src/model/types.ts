// The public shapes. Each name here is a promise to programs and stored files.
import type { Rule } from "./rule.js";

/** An agent of capacity c counts as c agents with the same likes, and is named once in results. */
export type Agent = string | { name: string; capacity?: number };

export interface AgentClass<Member extends Agent = string> {
  name: string;
  agents: readonly Member[];
}

export interface Item {
  name?: string;
  likedBy: readonly string[];
  /** The number of identical copies that arrive in a row; 1 if left out. */
  count?: number;
  /** No agent may get more than one copy of it, whatever its capacity. */
  distinct?: boolean;
  /** A number for each entry of `likedBy`, such as a rank or a bid. The instance needs `prefer`. */
  scores?: readonly number[];
}

/** A named stretch of arrivals that ends after `end` of them. `worstCef` always looks there. */
export interface Phase {
  name: string;
  end: number;
}

/** `Instance<Agent>` may have capacities. */
export interface Instance<Member extends Agent = string> {
  classes: readonly AgentClass<Member>[];
  items: readonly Item[];
  phases?: readonly Phase[];
  /** Which scores are the better ones. */
  prefer?: "low" | "high";
}

/** An instance given by its family and parameters. Unless `params` sets `alpha`, it equals γ. */
export interface Family {
  family: string;
  params?: Readonly<Record<string, number>>;
}

/**
 * The items arrive as listed, in a new random order in each trial, or drawn from the list with
 * replacement.
 */
export type Order = "given" | "shuffled" | "iid";

export interface Options {
  /** An id, or a rule of your own; "eftt" if left out. */
  algorithm?: string | Rule;
  /** The threshold γ in [0, 1]; 0.5 if left out. */
  gamma?: number;
  /** Seeds the algorithm, a random order and a random family; 1 if left out. */
  seed?: number;
  /** Runs to average over, if the algorithm or the order is random; 1,000 if left out. */
  trials?: number;
  /** The order of the arrivals; "given" if left out. */
  order?: Order;
  /** What the algorithm "forecast" expects, on the same agents; the instance itself if left out. */
  forecast?: Instance<Agent>;
}

export interface MatcherOptions extends Options {
  /** Which scores are the better ones, if items will have any. */
  prefer?: Instance["prefer"];
}

/** Parts of a report that cost nothing unless they are asked for. */
export interface Extras {
  /** Adds `loads` and `assignment`. */
  details?: boolean;
  /** Adds `certificate`. Only EFTT, Hybrid Ranking and their special cases have one. */
  certificate?: boolean;
}

export interface Share {
  agent: string;
  share: number;
}

/** What is proved for every instance. For a randomized algorithm it holds in expectation. */
export interface Guarantee {
  usw?: number;
  cef?: number;
  cprop?: number;
  cef1?: number;
}

/** After `arrival` arrivals, class `envious` would rather have the bundle of class `envied`. */
export interface Envy {
  arrival: number;
  envious: string;
  envied: string;
}

/** The two sides of a ratio of envy. */
export interface EnvyValues {
  /** What the envious class holds. */
  value: number;
  /** What it could use of the envied class's bundle. */
  optimistic: number;
}

/** How well the placed items suit those who got them. Items without scores are left out. */
export interface Scores {
  total: number;
  /** For each placed item; 0 if none was placed. */
  mean: number;
  /** The scores at which anything was placed, the best first. */
  counts: { score: number; placed: number }[];
}

/** The ratios in a report. */
export type Metric = "uswRatio" | "worstCef" | "cef" | "cef1" | "cprop" | "cmms";

export type Interval = [low: number, high: number];

/** With a random algorithm or order, values are means over the trials and ratios are ratios of means. */
export interface Report {
  /** The algorithm's id, or "rule" for a rule of your own. */
  algorithm: string;
  gamma: number;
  seed: number;
  /** The number of trials, which is 1 if the run made no random choice. */
  trials: number;
  order: Order;
  classes: string[];
  /** Every copy of a repeated item is counted, and each agent once whatever its capacity. */
  size: { classes: number; agents: number; items: number; edges: number };
  classValues: number[];
  usw: number;
  opt: number;
  uswRatio: number;
  /** The mass that was left unassigned while a liker had room. Only a rule can waste any. */
  wasted: number;
  /** `optimistic[i][j]` is the most that class i could make of class j's bundle. */
  optimistic: number[][];
  cef: number;
  /** Null when no envy was found. */
  cefAt: Envy | null;
  worstCef: number;
  worstCefAt: Envy | null;
  /** The figures behind `cef` and `worstCef`, where there is envy. */
  cefValues?: EnvyValues;
  worstCefValues?: EnvyValues;
  /** False if `worstCef` looked at some of the arrivals only. */
  worstCefExact: boolean;
  /** Of a single run that split no item. */
  cef1?: number;
  propShares: number[];
  cprop: number;
  /** As `cprop`, with each share rounded down to whole items. */
  cmms: number;
  /** If the instance has scores. */
  scores?: Scores;
  guarantee: Guarantee;
  /** 95% confidence intervals, if the algorithm or the order was random. */
  intervals?: Record<Exclude<Metric, "cef1">, Interval>;
  /** With `details`: each agent's value, in agent order. */
  loads?: number[];
  /** With `details`: who got each item, and so all its repeats, in the first trial. */
  assignment?: Share[][];
  /** With `certificate`. */
  certificate?: Certificate;
}

/**
 * The proof of the guarantees, applied to this run. For Hybrid Ranking its figures are means over
 * trials.
 */
export interface Certificate {
  /** δ(γ), which the two ends of every edge must reach together. */
  delta: number;
  /** The sum of all dual values, which is the welfare. */
  total: number;
  /** The dual value of each agent, and of each item's last repeat. */
  agents: number[];
  items: number[];
  /** The like with the least slack, or null if there is no like. `item` is an index. */
  tightest: { item: number; agent: string; slack: number; interval?: Interval } | null;
  /** Hybrid Ranking's marking scheme, for the pair of classes with the most envy. */
  marking?: {
    envious: string;
    envied: string;
    marks: number;
    value: number;
    /** Edges with no marked end, over all trials. */
    uncovered: number;
    /** min(1, value / marks) − γ/2 */
    slack: number;
    interval: Interval;
  };
}

export interface Matcher {
  /** Assigns one item, or all its copies, for good. The list is empty if every liker is full. */
  arrive(likedBy: readonly string[], item?: Pick<Item, "count" | "distinct" | "scores">): Share[];
}
