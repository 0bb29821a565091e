// The shape of wasm/bindings/picture.cpp. core/src/picture.hpp says what each figure means.
import type { Handle, RunSettings } from "./bindings.js";

/** Bin n runs from `cuts[n]` up to `cuts[n + 1]`. */
type Cuts = Uint32Array;
type Grid = [instance: Handle<"instance">, settings: RunSettings, rows: Cuts, columns: Cuts];

export interface PictureBindings {
  picture(...grid: Grid): {
    columns: Cuts;
    likes: Float64Array;
    given: Float64Array;
    lost: Float64Array;
    filled: Float64Array;
    drawn: boolean;
  };
  givenToLikers(...grid: [...Grid, arrival: number]): Float64Array;
  arrivalsOnlyFor(
    instance: Handle<"instance">,
    agents: number,
  ): { first: number; end: number } | undefined;
}
