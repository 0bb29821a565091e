// The public types of the search for bad instances.
import type { Instance, Interval, Metric, Options, Order, Report } from "./types.js";

/** A metric that a search tries to make low. */
export type Goal = Metric;

/** The goals of a stress test that names none. */
export type DefaultGoal = "uswRatio" | "worstCef";

export interface Size {
  classes: number;
  agents: number;
  items: number;
}

export interface StressOptions<Goals extends Goal = DefaultGoal> extends Options {
  /** The metrics to search; "uswRatio" and "worstCef" if left out. */
  goals?: readonly Goals[];
  /** The work for each goal, from 0.001 to 100; 1 if left out. It never depends on the machine. */
  effort?: number;
  /** The fewest fresh trials for a witness that needs any; 1,000 if left out. */
  trials?: number;
}

/** An instance that a search found, with the value of its goal there. */
export interface FoundInstance {
  /** What a run of `link` reports. */
  value: number;
  /** The 95% interval, if trials ran. The search did not use these trials to choose the instance. */
  interval?: Interval;
  trials: number;
  /** The fragment of a link, with its "#", that opens the instance in Watch it run. */
  link: string;
  size: Size;
  /** How much was left unassigned on this instance while a liker had room. */
  wasted: number;
  /** For a goal that is about envy, this is the field of the same name in the link's report. */
  worstCefExact?: boolean;
}

/** The worst instance found with at most 8 agents and 8 items, without any part that it can spare. */
export interface SmallWitness extends FoundInstance {
  /** What happened on it, sentence by sentence. */
  story: string[];
}

/** The worst instance found. It shows that the algorithm cannot promise more than `value`. */
export interface Witness extends FoundInstance {
  /** What happened on it, in a few sentences. */
  attack: string;
  /** It has the same link as the witness if no larger instance was worse. */
  small: SmallWitness;
}

/** What a stress test found, with a witness under the id of each goal. Worse instances may exist. */
export type Stress<Goals extends Goal = DefaultGoal> = Record<Goals, Witness> & {
  algorithm: string;
  gamma: number;
  seed: number;
  order: Order;
  effort: number;
  /** How many instances were tried. */
  instances: number;
  /** What a run of `wastedOn` reports as wasted, or 0 if no waste was seen. */
  wasted: number;
  /** The link of the instance on which the search saw the most waste, if it saw any. */
  wastedOn?: string;
};

export interface HuntOptions extends Options {
  /** The metric to lower; "uswRatio" if left out. */
  goal?: Goal;
  /** The size of the instances: 2 classes, 8 agents and at most 8 items if left out. */
  classes?: number;
  agents?: number;
  items?: number;
  /** How many instances to try: 40,000 if left out, or 6,000 if each needs trials. */
  steps?: number;
}

/** The worst instance of the given size, measured on trials that the search did not use. */
export interface HuntResult {
  instance: Instance;
  report: Report;
}

/** @deprecated Use `HuntResult`. */
export type Catch = HuntResult;
