// The steps from which reports are made. report-plans.ts puts them together.
import type { Outline, RawReport } from "../core/bindings.js";
import type { LoadedInstance } from "../engine/loaded-instance.js";
import type { Report } from "../model/types.js";
import type { StepContext, StepSettings } from "./steps.js";

/** A report can have each agent's load added, or its k × k matrix left out. */
export type Detail = "loads" | "figures" | undefined;

export interface Measured {
  report: Report;
  outline: Outline;
}

export interface FirstTrials {
  /** The final report, or else an estimate if one was asked for. */
  measured?: Measured;
  /** This is absent if no trials are left to run. */
  unfinished?: { trials: number; tally: Uint8Array; millisecondsPerTrial: number };
}

/** A tally grows with the square of the classes. Beyond this, one for each thread costs too much. */
const mostClassesToShare = 300;
/** An estimate from fewer trials would have no useful interval. */
const fewestTrials = 8;

function named(loaded: LoadedInstance, raw: RawReport, settings: StepSettings, detail: Detail) {
  const report = loaded.name(detail === "figures" ? { ...raw, optimistic: [] } : raw, settings);
  if (detail === "loads") report.loads = Array.from(raw.loads);
  return { report, outline: loaded.outline };
}

/** Runs trials in chunks of a few milliseconds. Between them, it reports progress and may stop. */
function runTrials(
  { open, onProgress }: StepContext,
  settings: StepSettings,
  [first, count]: [first: number, count: number],
  isTimeUp = (_now: number) => false,
) {
  const { core, handle } = open(settings);
  let [done, size, last] = [0, 1, Number.NEGATIVE_INFINITY];
  return core.sampleClaimed(handle, settings, () => {
    const now = performance.now();
    if (done === count || (done > 0 && isTimeUp(now) && done >= fewestTrials)) return undefined;
    if (done > 0) onProgress(done / count);
    if (now - last < 3) size *= 2;
    last = now;
    const chunk: [number, number] = [first + done, Math.min(size, count - done)];
    done += chunk[1];
    return chunk;
  });
}

function merge(
  { open }: StepContext,
  settings: StepSettings,
  tallies: Uint8Array[],
  detail: Detail,
): { measured: Measured; tally: Uint8Array } {
  const loaded = open(settings);
  const { tally, report } = loaded.core.merge(loaded.handle, settings, tallies);
  return { measured: named(loaded, report, settings, detail), tally };
}

export const reportSteps = {
  /** Gives the exact report if there is one, and otherwise runs trials for `milliseconds`. */
  firstTrials(
    context: StepContext,
    settings: StepSettings,
    options: { milliseconds: number; estimate: boolean; detail: Detail },
  ): FirstTrials {
    const { milliseconds, estimate, detail } = options;
    const begun = performance.now();
    const loaded = context.open(settings);
    const exact = loaded.core.exact(loaded.handle, settings);
    if (exact) return { measured: named(loaded, exact, settings, detail) };

    const start = performance.now();
    let deadline = estimate ? start + milliseconds : undefined;
    const isTimeUp = (now: number) => {
      // Another thread would have to repeat all that came before the second trial, such as the
      // plan of `forecast`. Sharing pays only if the trials take longer than that did.
      deadline ??= now + Math.max(milliseconds, now - begun);
      return now > deadline && (estimate || loaded.outline.size.classes <= mostClassesToShare);
    };
    const done = runTrials(context, settings, [0, settings.trials], isTimeUp);
    if (!("tally" in done)) return { measured: named(loaded, done, settings, detail) };
    const millisecondsPerTrial = (performance.now() - start) / done.trials;
    return {
      measured: estimate ? merge(context, settings, [done.tally], detail).measured : undefined,
      unfinished: { ...done, millisecondsPerTrial },
    };
  },

  moreTrials(context: StepContext, settings: StepSettings, first: number, count: number) {
    context.open(settings);
    const start = performance.now();
    const done = runTrials(context, settings, [first, count]);
    // These are never all of the trials, so the core returns a tally and not a report.
    const { tally } = done as { tally: Uint8Array };
    return { tally, millisecondsPerTrial: (performance.now() - start) / count };
  },

  merge,
};
