// What a hunt looks for unless it is told otherwise.
import type { Quarry } from "./core/bindings.js";

export const defaultQuarry: Quarry = { goal: "uswRatio", classes: 2, agents: 8, items: 8 };

/** Candidates to try. One of a randomized algorithm costs many trials, so it gets fewer. */
export const defaultSteps = { deterministic: 40_000, randomized: 6_000 };
