import { checkWhole } from "../common/error.js";
import type { Catalogue, RunSettings } from "../core/bindings.js";
import { idOf, ruleId } from "../model/rule-id.js";
import type { Family } from "../model/types.js";

/** Whether a parameter was left to follow γ, so that the instance changes with it. */
export function followsGamma({ family, params = {} }: Family, catalogue: Catalogue): boolean {
  const parameters = catalogue.families.find(({ id }) => id === family)?.parameters ?? [];
  return parameters.some((row) => row.default === undefined && !(row.id in params));
}

export const isAdaptive = ({ family }: Family, catalogue: Catalogue): boolean =>
  catalogue.families.some(({ id, nature }) => id === family && nature === "adaptive");

/** Two equal keys mean the same instance, except that all users' rules share one key. */
export function recipeKey(recipe: Family, settings: RunSettings, catalogue: Catalogue): string {
  const { family, params = {} } = recipe;
  const adaptive = isAdaptive(recipe, catalogue);
  return JSON.stringify([
    family,
    params,
    settings.seed,
    (followsGamma(recipe, catalogue) || adaptive) && settings.gamma,
    adaptive && idOf(settings.algorithm),
  ]);
}

/** `steps` values of γ, evenly from 0 to 1. */
export function gammaSteps(steps = 21): number[] {
  checkWhole("steps", steps, 2, 1001);
  return Array.from({ length: steps }, (_, step) => step / (steps - 1));
}

/**
 * The settings of a comparison: every algorithm, and last the user's rule if there is one. The
 * algorithm that needs a forecast takes part only if one is given, or if the instance is a fair
 * forecast because the arrivals are drawn from it.
 */
export function rivalsOf<Given extends RunSettings>(
  settings: Given,
  { algorithms }: Catalogue,
  hasForecast = false,
): Given[] {
  const rivals = algorithms
    .filter(({ needsForecast }) => !needsForecast || hasForecast || settings.order === "iid")
    .map(({ id }) => ({ ...settings, algorithm: id }));
  return idOf(settings.algorithm) === ruleId ? [...rivals, settings] : rivals;
}
