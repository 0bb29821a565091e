// The search's part of wasm/bindings, as TypeScript sees it.
import type { HuntSettings } from "../model/hunt-defaults.js";
import type { Witness } from "../model/search.js";
import type { Graph, Handle, RawEnvy, RawReport, RunSettings } from "./bindings.js";

export type GauntletParams = Record<
  | ("k" | "q" | "large" | "shared" | "rounds" | "taper" | "band" | "window" | "decoys" | "baits")
  | ("depth" | "triangles" | "last" | "stairs" | "probes" | "flip" | "front"),
  number
>;

export type RawWitness = ({ params: GauntletParams } | { graph: Graph }) &
  Omit<Witness, "link" | "attack"> & { envy: RawEnvy };

export interface SearchBindings {
  openHunt(huntSettings: HuntSettings, settings: RunSettings): Handle<"hunt">;
  /** `trials` says whether any candidate so far has needed them. */
  advance(
    hunt: Handle<"hunt">,
    steps: number,
  ): { graph: Graph; report: RawReport; trials: boolean };

  /** `results` are those of all earlier tasks, end to end. */
  planStress(
    effort: number,
    seed: number,
    trials: number,
    results: number[],
  ): { tasks: number[][]; progress: number; instances: number } & Partial<
    Record<"welfare" | "fairness" | "waste", RawWitness>
  >;
  runStressTask(task: number[], settings: RunSettings): number[];
}
