// The public types of the searches for bad instances.
import type { Instance, Interval, Options, Order, Report } from "./types.js";

export interface StressOptions extends Options {
  /** The work to spend, from 0.001 to 100; 1 if left out. It never depends on the machine. */
  effort?: number;
  /** The fewest fresh trials for a witness that needs any; 1,000 if left out. */
  trials?: number;
}

/** An instance that holds the algorithm to `value`. */
export interface Witness {
  /** What a run of `link` reports. */
  value: number;
  /** The 95% interval, if trials ran. The search has not seen these trials. */
  interval?: Interval;
  trials: number;
  /** A link's fragment, with its "#", that opens in Watch it run. */
  link: string;
  /** How it works, in a sentence. */
  attack: string;
  size: { classes: number; agents: number; items: number };
  /** The mass left unassigned on this instance while a liker had room. */
  wasted: number;
}

/** The worst that a search found. The algorithm can promise no better, and may do worse. */
export interface Stress {
  algorithm: string;
  gamma: number;
  seed: number;
  order: Order;
  effort: number;
  /** How many were tried. */
  instances: number;
  uswRatio: Witness;
  worstCef: Witness;
  /** The most that was wasted on any of them. */
  wasted: number;
  /** The link of that instance, if anything was wasted. */
  wastedOn?: string;
}

export interface HuntOptions extends Options {
  /** The figure to lower; "uswRatio" if left out. */
  goal?: "uswRatio" | "worstCef" | "cef" | "cef1" | "cprop";
  /** The size of the instances: 2 classes, 8 agents and 8 items if left out. */
  classes?: number;
  agents?: number;
  items?: number;
  /** Candidates to try. */
  steps?: number;
}

/** The worst instance that a hunt found, measured on trials that the search never saw. */
export interface HuntResult {
  instance: Instance;
  report: Report;
}

/** @deprecated Use `HuntResult`. */
export type Catch = HuntResult;
