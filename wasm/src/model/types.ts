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
  /** So many identical arrivals in a row; 1 if left out. */
  count?: number;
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
}

/** An instance by its recipe. Unless `params` sets it, `alpha` follows γ. */
export interface Family {
  family: string;
  params?: Readonly<Record<string, number>>;
}

/** As listed; permuted anew in each trial; or drawn from the list, with replacement. */
export type Order = "given" | "shuffled" | "iid";

export interface Options {
  /** An id, or a rule of your own; "eftt" if left out. */
  algorithm?: string | Rule;
  /** The threshold γ in [0, 1]; 0.5 if left out. */
  gamma?: number;
  /** Of the coins, and of a random family; 1 if left out. */
  seed?: number;
  /** Runs to average over, when there are coins or the order is random; 1,000 if left out. */
  trials?: number;
  /** Of the arrivals; "given" if left out. */
  order?: Order;
}

/** Parts of a report that cost nothing unless they are asked for. */
export interface Extras {
  /** Adds `loads` and `assignment`. */
  details?: boolean;
  /** Adds `certificate`; of EFTT, Hybrid Ranking and their named cases. */
  certificate?: boolean;
}

export interface Share {
  agent: string;
  share: number;
}

/** What is proved on every instance; in expectation, for a randomized algorithm. */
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

export type Interval = [low: number, high: number];

/** With coins or a random order, values are means over the trials and ratios are ratios of means. */
export interface Report {
  /** The id, or "rule". */
  algorithm: string;
  gamma: number;
  seed: number;
  /** 1 if nothing was left to chance. */
  trials: number;
  order: Order;
  classes: string[];
  /** With repeats counted, and an agent once whatever its capacity. */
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
  /** False if `worstCef` looked at some of the arrivals only. */
  worstCefExact: boolean;
  /** Of an exact run that split no item. */
  cef1?: number;
  propShares: number[];
  cprop: number;
  guarantee: Guarantee;
  /** 95% confidence intervals, if there were coins or the order was random. */
  intervals?: Record<"uswRatio" | "cef" | "worstCef" | "cprop", Interval>;
  /** With `details`: each agent's value, in agent order. */
  loads?: number[];
  /** With `details`: who got each item, and so all its repeats, in the first trial. */
  assignment?: Share[][];
  /** With `certificate`. */
  certificate?: Certificate;
}

/** The proof of the guarantees, on this run. For Hybrid Ranking its figures are means. */
export interface Certificate {
  /** δ(γ), which the two ends of every edge must reach together. */
  delta: number;
  /** The sum of all dual values, which is the welfare. */
  total: number;
  /** The dual value of each agent, and of each item's last repeat. */
  agents: number[];
  items: number[];
  /** The edge with the least to spare; `item` is an index. Null if there is no edge. */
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
  /** Assigns one item for good. The list is empty if every liker is full. */
  arrive(likedBy: readonly string[]): Share[];
}
