// The one list of settings. Each table that is keyed by them must have them all, or does not compile.
import type { RunSettings } from "../core/bindings.js";

/** The types that a caller may pass for each. */
export const settingTypes: Record<keyof RunSettings, readonly string[]> = {
  algorithm: ["string", "function"],
  gamma: ["number"],
  seed: ["number"],
  trials: ["number"],
  order: ["string"],
};

/** The settings alone, of something that has more. */
export function settingsOf<Given extends RunSettings>(
  given: Given,
): Pick<Given, keyof RunSettings> {
  const names = Object.keys(settingTypes) as (keyof RunSettings)[];
  return Object.fromEntries(names.map((name) => [name, given[name]])) as never;
}
