// The list of a run's settings. A table that is keyed by them does not compile unless it has them
// all.
import type { RunSettings } from "../core/bindings.js";

/** The types that a caller may pass for each. */
export const settingTypes: Record<keyof RunSettings, readonly string[]> = {
  algorithm: ["string", "function"],
  gamma: ["number"],
  seed: ["number"],
  trials: ["number"],
  order: ["string"],
};

/** Copies only the settings from an object that has other fields too. */
export function settingsOf<Given extends RunSettings>(
  given: Given,
): Pick<Given, keyof RunSettings> {
  const names = Object.keys(settingTypes) as (keyof RunSettings)[];
  return Object.fromEntries(names.map((name) => [name, given[name]])) as never;
}
