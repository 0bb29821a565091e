// A scene is all that the page shows, and all that a link holds.
import type { Settings } from "../core/bindings.js";
import type { Family } from "../types.js";

/** A family, or an instance as `pack` writes it. */
export type Source = Required<Family> | { data: string };

export const measures = ["worstCef", "cef", "cprop"] as const;
export const zooms = ["auto", "paper", "fit"] as const;

export const panels = [
  "none",
  "run",
  "envy",
  "adversary",
  "why",
  "compare",
  "hunt",
  "data",
] as const;

export type PanelId = (typeof panels)[number];
export type Measure = (typeof measures)[number];

export interface View {
  /** The reading of fairness on the plot's horizontal axis. */
  x: Measure;
  zoom: (typeof zooms)[number];
  panel: PanelId;
}

export interface Scene extends Settings, View {
  source: Source;
}

export const defaultView: View = { x: "worstCef", zoom: "auto", panel: "none" };

/** Large enough to lie on the bound, small enough to follow a dragged slider. */
export const openingSource: Source = { family: "two-phase", params: { k: 60, q: 100 } };

export function settingsOf({ algorithm, gamma, seed, trials }: Settings): Settings {
  return { algorithm, gamma, seed, trials };
}
