// What a search among instances of one size looks for, unless it is told otherwise.
import type { Goal, Size } from "./search.js";

export interface HuntSettings extends Size {
  goal: Goal;
}

export const defaultHunt: HuntSettings = { goal: "uswRatio", classes: 2, agents: 8, items: 8 };
