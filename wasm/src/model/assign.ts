// The public shapes of `assign` and `audit`.
import type { Report } from "./types.js";

/** One copy of an item that an agent gets. */
export interface Placement {
  agent: string;
  class: string;
  /** An item without a name has its number, from 1. Items that share a name are "Art #3" and so on. */
  item: string;
  /** Null if the item has no scores. */
  score: number | null;
}

export interface AssignResult {
  /** In agent order. */
  placements: Placement[];
  /** The agents who got nothing. */
  unplaced: string[];
  /** The copies that went to nobody. */
  unfilled: { item: string; count: number }[];
  /** Exactly the items of which one more copy would raise the optimum. */
  moreCopiesOf: string[];
  /** Exactly the agents for whom one more unit of capacity would raise the optimum. */
  moreCapacityFor: string[];
  /** The exact figures of this one assignment. */
  report: Report;
  /** Sentences about the pairs that an audit left out. */
  notes: string[];
}

/** A row of an assignment to audit. A row without an agent or without an item places nothing. */
export interface GivenPlacement {
  agent?: string | null;
  item?: string | null;
}
