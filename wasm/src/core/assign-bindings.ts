// The types of wasm/bindings/assign.cpp. core/src/offline/overview.hpp describes the fields.
import type { Handle, RawReport, RunSettings } from "./bindings.js";

export interface ClassFigures {
  placed: number;
  mostAlone: number;
  meanScore?: number;
  envied?: number;
  enviedValue: number;
}

export interface RawOverview {
  agents: Uint32Array;
  items: Uint32Array;
  amounts: Float64Array;
  scores: Float64Array;
  prefer: "none" | "low" | "high";
  unplaced: Uint32Array;
  unfilled: Float64Array;
  moreCopiesOf: Uint32Array;
  moreCapacityFor: Uint32Array;
  classes: ClassFigures[];
  worstClass?: number;
  largestLoad: number;
  squaredLoads: number;
  whole: boolean;
  report: RawReport;
}

export interface RawPlacements {
  items: Uint32Array;
  agents: Uint32Array;
  copies: Uint32Array;
}

export interface PlacementFault {
  kind: "distinct" | "count" | "capacity";
  position: number;
  limit: number;
}

export interface AssignBindings {
  /** With `wholeOnly`, an algorithm that splits items is refused. */
  overview(instance: Handle<"instance">, settings: RunSettings, wholeOnly: boolean): RawOverview;
  audit(
    instance: Handle<"instance">,
    placements: RawPlacements,
  ): { fault: PlacementFault } | { overview: RawOverview; notLiked: Uint32Array };
}
