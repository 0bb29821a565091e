// Checks the types of what callers pass. The core checks the ranges.

import { ClassmatchError, checkKnown, quote, within } from "../common/error.js";
import type { RunSettings } from "../core/bindings.js";
import type { Dataset } from "../instance/dataset.js";
import { fromInstance } from "../instance/json.js";
import type { Family } from "../model/types.js";
import type { Engine, Input } from "./engine.js";
import { settingTypes } from "./settings.js";

function entriesOf(what: string, value: unknown): [string, unknown][] {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw new ClassmatchError(`${what} must be an object, not ${quote(value)}`);
  }
  return Object.entries(value).filter(([, entry]) => entry !== undefined);
}

function checkType(name: string, value: unknown, ...types: readonly string[]): void {
  if (types.includes(typeof value)) return;
  throw new ClassmatchError(`${name} must be a ${types.join(" or a ")}, not ${quote(value)}`);
}

/** Fills in the defaults. `others` gives the types of the further options that a call takes. */
export function settingsFrom(
  engine: Engine,
  options: unknown,
  others: Record<string, string> = {},
): RunSettings {
  const settings = { ...engine.catalogue.defaults };
  for (const [name, value] of entriesOf("options", options)) {
    checkKnown("option", name, Object.keys({ ...settingTypes, ...others }));
    if (name in others) {
      checkType(name, value, others[name]);
    } else {
      checkType(name, value, ...settingTypes[name as keyof RunSettings]);
      Object.assign(settings, { [name]: value });
    }
  }
  engine.core.checkOptions(settings);
  return settings;
}

export function familyFrom(engine: Engine, family: unknown, params: unknown = {}): Family {
  checkType("family", family, "string");
  const entries = entriesOf("params", params) as [string, number][];
  for (const [name, value] of entries) checkType(name, value, "number");
  engine.core.checkFamily(family as string, entries);
  return { family: family as string, params: Object.fromEntries(entries) };
}

export function forecastFrom({ catalogue }: Engine, forecast: unknown): Dataset | undefined {
  if (forecast === undefined) return undefined;
  return within("the forecast", () => fromInstance(forecast, catalogue.limits));
}

/** A caller's instance or family, with the option `forecast` if that was given. */
export function inputFrom(engine: Engine, source: unknown, forecast?: unknown): Input {
  const { family, params, classes, instance } = (source ?? {}) as Record<string, unknown>;
  if (instance !== undefined && classes === undefined) {
    throw new ClassmatchError("this holds an instance and is not one; pass its .instance");
  }
  const input =
    family !== undefined && classes === undefined
      ? familyFrom(engine, family, params)
      : fromInstance(source, engine.catalogue.limits);
  return forecast === undefined ? input : { ...input, forecast: forecastFrom(engine, forecast) };
}
