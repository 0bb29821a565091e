// Gathers all that the plot draws from the page's state, so that the marks never read that state.
import { computed } from "@preact/signals";
import type { Report } from "../../../wasm/src/page.js";
import type { Task } from "../compute/task.js";
import { comparison, trails } from "../state/comparison.js";
import { hunt } from "../state/hunt.js";
import { boundInForce, givenOrder, otherSeeds, singleRuns, trail } from "../state/overlays.js";
import { openPanel } from "../state/parts.js";
import { result } from "../state/results.js";
import { algorithmInfo, catalogue, sceneField } from "../state/scene.js";
import { worstCurves } from "../state/stress.js";
import { worstSeen } from "../state/worst-seen.js";
import type { Figures } from "../worker/plot-jobs.js";
import { type Place, windowFor, zoomFor } from "./window.js";

export interface Layer<Value> {
  value: Value;
  stale: boolean;
}

/** Worst cases are drawn over all instances, so whoever asks for them gets that view. */
export const usualView = () =>
  sceneField("worst") || (openPanel.value === "hunt" && !hunt.current) ? "all" : "instance";

export const view = computed(() => {
  const chosen = sceneField("view");
  return chosen === "auto" ? usualView() : chosen;
});

/** A `stale` layer is that of an earlier scene. A saved picture leaves those out. */
export function drawing({ stale = true } = {}) {
  const layer = <Value>({ shown }: Pick<Task<object, Value>, "shown">): Layer<Value> | undefined =>
    shown && (stale || !shown.stale) ? shown : undefined;
  const measure = sceneField("x");
  const own = layer(result);
  const rivals = layer(comparison);
  const bound = boundInForce();
  const results =
    view.value === "instance"
      ? {
          own,
          rivals,
          trails: layer(trails),
          trail: rivals ? undefined : layer(trail),
          givenOrder: layer(givenOrder),
          seeds: rivals ? undefined : layer(otherSeeds),
          runs: layer(singleRuns),
          hunted: hunt.current?.best,
          pins: sceneField("pins"),
          finiteBound:
            bound?.applies && measure !== "cprop" && sceneField("order") === "given"
              ? bound
              : undefined,
        }
      : undefined;
  const worst = results ? undefined : { corner: worstSeen(), curves: worstCurves() };

  const isOnline = (report: Report) => algorithmInfo(report.algorithm).online;
  const placesOf = (all: (Figures | undefined)[]) =>
    all.flatMap((figures): Place[] => (figures ? [[figures[measure], figures.uswRatio]] : []));
  const places = placesOf(
    [
      results?.own?.value.report,
      results?.rivals?.value.filter(isOnline),
      results?.trails?.value,
      results?.trail?.value,
      results?.givenOrder?.value,
      results?.seeds?.value,
      results?.runs?.value,
      results?.hunted,
      results?.pins,
      worst?.corner,
      worst?.curves.map(({ points }) => points),
    ].flat(2),
  );
  // Hindsight would squeeze the curves into a corner, so it only counts when they are left out.
  const offline = placesOf(results?.rivals?.value.filter((report) => !isOnline(report)) ?? []);
  const chosen = sceneField("zoom");
  const zoom = chosen === "auto" ? zoomFor(places, !!results?.rivals) : chosen;
  return {
    catalogue,
    algorithmInfo,
    algorithm: algorithmInfo(sceneField("algorithm")),
    measure,
    zoom,
    window: windowFor(zoom, zoom === "results" ? [...places, ...offline] : places),
    own,
    results,
    worst,
  };
}

export type Drawing = ReturnType<typeof drawing>;
