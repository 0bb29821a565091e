import type { Catalogue, RunSettings } from "./core/bindings.js";
import { checkWhole } from "./error.js";
import type { Family } from "./types.js";

/** Whether a parameter was left to follow γ, so that the instance changes with it. */
export function followsGamma({ family, params = {} }: Family, catalogue: Catalogue): boolean {
  const parameters = catalogue.families.find(({ id }) => id === family)?.parameters ?? [];
  return parameters.some((row) => row.default === undefined && !(row.id in params));
}

/** Equal for two recipes and settings only if they give the same instance. */
export function recipeKey(recipe: Family, settings: RunSettings, catalogue: Catalogue): string {
  const { family, params = {} } = recipe;
  const adaptive = catalogue.families.find(({ id }) => id === family)?.nature === "adaptive";
  return JSON.stringify([
    family,
    params,
    settings.seed,
    (followsGamma(recipe, catalogue) || adaptive) && settings.gamma,
    adaptive && settings.algorithm,
  ]);
}

/** `steps` values of γ, evenly from 0 to 1. */
export function gammaSteps(steps = 21): number[] {
  checkWhole("steps", steps, 2, 1001);
  return Array.from({ length: steps }, (_, step) => step / (steps - 1));
}
