// A scene is all that the page shows, and all that a link holds.
import type { Settings } from "../core/bindings.js";
import type { ExampleId } from "../examples/table.js";
import { defaultHunt, type HuntSettings } from "../model/hunt-defaults.js";
import type { Family, Report } from "../model/types.js";

/** A family, a built-in example, or an instance as `pack` writes it, with the name of its file. */
export type Source = Required<Family> | { example: ExampleId } | { data: string; file?: string };

export const measures = ["worstCef", "cef", "cprop"] as const;
export const orders = ["given", "shuffled", "iid"] as const;
export const zooms = ["auto", "paper", "fit", "results"] as const;
export const views = ["auto", "instance", "all"] as const;

export const panels = [
  "none",
  "run",
  "envy",
  "adversary",
  "why",
  "compare",
  "hunt",
  "data",
  "rule",
  "assignment",
  "exercises",
] as const;

/** The parts of the page, other than the panels, that an embed can show. */
export const controls = ["instance", "algorithm", "gamma", "picture", "plot", "readouts"] as const;
/** The metrics that a link can ask the search for a small instance to lower. */
export const goals = ["uswRatio", "worstCef", "cef", "cef1", "cprop", "cmms"] as const;
export const tourLength = 9;
export const mostPins = 8;

export type Part = (typeof controls)[number] | Exclude<PanelId, "none">;
/** A result that the user has kept on the plot for comparison. */
export type Pin = Pick<Report, "algorithm" | "gamma" | "uswRatio" | Measure>;
export type PanelId = (typeof panels)[number];
export type Measure = (typeof measures)[number];

export interface View {
  /** The measure of fairness on the plot's horizontal axis. */
  x: Measure;
  /** Whether the axes fit the paper's curves ("paper"), the results, or both ("fit"). */
  zoom: (typeof zooms)[number];
  /** Whether the plot is of results on this instance, or of promises over all instances. */
  view: (typeof views)[number];
  /** Whether the plot shows single runs, other seeds, and the worst cases over γ. */
  runs: boolean;
  seeds: boolean;
  worst: boolean;
  pins: readonly Pin[];
  /** The algorithms whose results over all γ the comparison draws. */
  trails: readonly string[];
  /** The fairness that the comparison's advice asks for. */
  minFairness: number;
  panel: PanelId;
  /** A second algorithm, which Watch it run draws beside the scene's own. */
  beside: string | null;
  /** Whether Watch it run outlines what hindsight would have done. */
  outline: boolean;
  /** Arrivals so far; null for all of them, "worst" for those up to the worst moment. */
  step: number | "worst" | null;
  /** Classes by their place, from 0; null for the pair with the most envy. */
  pair: { envious: number; envied: number } | null;
  hunt: HuntSettings;
  /** The id of the open exercise. The page checks that there is such an exercise. */
  exercise: string | null;
  /** The stop of the tour, from 1; 0 outside it. */
  tour: number;
  embed: boolean;
  /** The parts to keep; null for the usual ones. */
  show: readonly Part[] | null;
}

export interface Scene extends Settings, View {
  source: Source;
  /** The source of the user's rule, as `packRule` writes it. It runs if `algorithm` is "rule". */
  rule: string | null;
}

export const defaultView: View = {
  x: "worstCef",
  zoom: "auto",
  view: "auto",
  runs: false,
  seeds: true,
  worst: false,
  pins: [],
  trails: [],
  minFairness: 0.9,
  panel: "none",
  beside: null,
  outline: false,
  step: null,
  pair: null,
  hunt: defaultHunt,
  exercise: null,
  tour: 0,
  embed: false,
  show: null,
};

/** This is large enough to lie near the bound, and small enough to recompute while γ is dragged. */
export const openingSource: Source = { family: "two-phase", params: { k: 50, q: 50 } };
