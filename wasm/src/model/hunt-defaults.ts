// What a hunt looks for unless it is told otherwise.
import type { HuntOptions } from "./search.js";

export type HuntSettings = Required<Pick<HuntOptions, "goal" | "classes" | "agents" | "items">>;

export const defaultHunt: HuntSettings = { goal: "uswRatio", classes: 2, agents: 8, items: 8 };

/** Candidates to try. One of a randomized algorithm costs many trials, so it gets fewer. */
export const defaultSteps = { deterministic: 40_000, randomized: 6_000 };
