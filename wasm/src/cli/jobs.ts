// What a thread can be asked to do. Arguments and results are plain data.
import { assignmentCsv } from "../assignment.js";
import type { RawReport, RunSettings, Settings } from "../core/bindings.js";
import type { Engine, Input } from "../engine.js";
import { hunt } from "../hunt.js";
import { formatInstance } from "../instance/json.js";
import { ruleId } from "../rule/id.js";
import type { Rule } from "../rule/types.js";
import type { StressTask } from "../stress/search.js";
import type { Subject } from "../subject.js";
import type { HuntOptions, Report } from "../types.js";
import { describeReport, type Form } from "./report-text.js";

/** One report to make. */
export interface Errand {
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

  function finish(subject: Subject, raw: RawReport, { settings, keep }: Errand): Report {
    const report = subject.name(keep === "figures" ? { ...raw, optimistic: [] } : raw, settings);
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
    measure(errand: Errand, claimed: Int32Array): Report | Part {
      const subject = open(errand.against ?? errand.settings);
      const settings = live(errand.settings);
      const exact = Atomics.load(claimed, 0) === 0 && core.exact(subject.handle, settings);
      if (exact) return finish(subject, exact, errand);
      tell(subject.outline.size.classes);
      const done = core.sampleClaimed(subject.handle, settings, claimer(claimed, settings.trials));
      return "tally" in done ? done : finish(subject, done, errand);
    },
    merge(errand: Errand, parts: Part[]): Report {
      const subject = open(errand.against ?? errand.settings);
      const tallies = parts.map(({ tally }) => tally);
      return finish(
        subject,
        core.merge(subject.handle, live(errand.settings), tallies).report,
        errand,
      );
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
