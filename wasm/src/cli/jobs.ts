// What a thread can be asked to do. Arguments and results are plain data.
import { assignmentCsv } from "../assign/shares-csv.js";
import type { RawReport, RunSettings, Settings } from "../core/bindings.js";
import type { Engine, Input } from "../engine/engine.js";
import type { LoadedInstance } from "../engine/loaded-instance.js";
import { formatInstance } from "../instance/json.js";
import type { Rule } from "../model/rule.js";
import { ruleId } from "../model/rule-id.js";
import type { HuntOptions } from "../model/search.js";
import type { Report } from "../model/types.js";
import { hunt } from "../search/hunt.js";
import type { StressTask } from "../search/stress.js";
import { describeReport, type Form } from "./report-text.js";

/** One report to make. */
export interface ReportJob {
  settings: Settings;
  /** The settings that the instance is made with, if they are others. */
  against?: Settings;
  /** Adds the loads, or leaves out the matrix. */
  keep?: "loads" | "figures";
}

/** Trials that one thread ran, for `merge`. */
export interface Part {
  trials: number;
  tally: Uint8Array;
}

interface Workplace {
  engine: Engine;
  input?: Input;
  rule?: Rule;
  /** Passes a value to the job's `hear`, and waits for that. */
  tell(told: unknown): void;
}

export type Jobs = ReturnType<typeof createJobs>;

/** Hands out trials by a counter that threads share, in batches of some milliseconds. */
function claimer(claimed: Int32Array, trials: number): () => [number, number] | undefined {
  let size = 1;
  let last = Number.NEGATIVE_INFINITY;
  return () => {
    const now = performance.now();
    if (now - last < 5) size *= 2;
    last = now;
    const first = Atomics.add(claimed, 0, size);
    return first < trials ? [first, Math.min(size, trials - first)] : undefined;
  };
}

export function createJobs({ engine, input, rule, tell }: Workplace) {
  const { core } = engine;
  const live = (settings: Settings): RunSettings =>
    rule && settings.algorithm === ruleId ? { ...settings, algorithm: rule } : settings;
  const open = (settings: Settings) => engine.open(input as Input, live(settings));

  function finish(loaded: LoadedInstance, raw: RawReport, { settings, keep }: ReportJob): Report {
    const report = loaded.name(keep === "figures" ? { ...raw, optimistic: [] } : raw, settings);
    return keep === "loads" ? { ...report, loads: Array.from(raw.loads) } : report;
  }

  /** Tells text in pieces, so that it is never all in memory. */
  function stream(pieces: Iterable<string>): void {
    let text = "";
    for (const piece of pieces) {
      text += piece;
      if (text.length < 2 ** 18) continue;
      tell(text);
      text = "";
    }
    tell(text);
  }

  return {
    /** Before it runs any trials, it tells how many classes there are. */
    measure(job: ReportJob, claimed: Int32Array): Report | Part {
      const loaded = open(job.against ?? job.settings);
      const settings = live(job.settings);
      const exact = Atomics.load(claimed, 0) === 0 && core.exact(loaded.handle, settings);
      if (exact) return finish(loaded, exact, job);
      tell(loaded.outline.size.classes);
      const done = core.sampleClaimed(loaded.handle, settings, claimer(claimed, settings.trials));
      return "tally" in done ? done : finish(loaded, done, job);
    },
    merge(job: ReportJob, parts: Part[]): Report {
      const loaded = open(job.against ?? job.settings);
      const tallies = parts.map(({ tally }) => tally);
      return finish(loaded, core.merge(loaded.handle, live(job.settings), tallies).report, job);
    },
    describe(report: Report, settings: Settings, form: Form): void {
      stream(describeReport(report, open(settings), live(settings), form));
    },
    /** Returns the note that goes with it. */
    assignment(settings: Settings): string {
      const { lines, note } = assignmentCsv(open(settings), live(settings));
      stream(lines);
      return note;
    },
    generate: (settings: Settings): string => formatInstance(open(settings).instance()),
    stressTask: (settings: Settings, task: StressTask) => core.runStressTask(task, live(settings)),
    hunt: (settings: Settings, options: HuntOptions) =>
      hunt(engine, live(settings), options, (progress, figures) =>
        tell({ progress, lowest: figures[options.goal ?? "uswRatio"] }),
      ),
  };
}
