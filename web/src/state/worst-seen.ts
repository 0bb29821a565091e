// The lowest welfare and fairness over all that has been tried since the page was opened.
import { effect, signal } from "@preact/signals";
import { type Report, recipeKey, ruleId, type Stress } from "../../../wasm/src/page.js";
import type { Job } from "../worker/job.js";
import type { Figures } from "../worker/plot-jobs.js";
import { result } from "./results.js";
import { algorithmInfo, catalogue, jobOf, scene, sceneField } from "./scene.js";

type Sighting = Omit<Figures, "cprop"> &
  Partial<Figures> & { intervals?: Partial<Report["intervals"]>; instances?: number };
type Runner = Pick<Job, "algorithm" | "gamma" | "rule">;

const seen = new Map<string, Map<string, Sighting>>();
const changes = signal(0);

/** Estimates compete by their upper limits, or the noisiest would win. */
function lowestOf(all: Sighting[]): Figures {
  const lowest = (name: keyof Figures) => {
    const limit = (one: Sighting) => one.intervals?.[name]?.[1] ?? one[name] ?? 1;
    return all.reduce((low, one) => (limit(one) < limit(low) ? one : low))[name] ?? 1;
  };
  return {
    uswRatio: lowest("uswRatio"),
    worstCef: lowest("worstCef"),
    cef: lowest("cef"),
    cprop: lowest("cprop"),
  };
}

/** Equal for two jobs if they run the same algorithm. Packed text ends in its checksum. */
export const subjectOf = ({ algorithm, gamma, rule }: Runner) =>
  [
    algorithm === ruleId ? rule?.slice(-16) : algorithm,
    algorithmInfo(algorithm).usesGamma && gamma,
  ].join();

function note(runner: Runner, instance: string, sighting: Sighting): void {
  const subject = subjectOf(runner);
  seen.set(subject, (seen.get(subject) ?? new Map()).set(instance, sighting));
  changes.value = changes.peek() + 1;
}

export function noteSeen(job: Job, report: Report): void {
  const { source } = job;
  const instance =
    "family" in source
      ? recipeKey(source, job, catalogue)
      : "data" in source
        ? source.data.slice(-16)
        : source.example;
  const sighting = { ...lowestOf([report]), intervals: report.intervals };
  note({ ...job, algorithm: report.algorithm }, `${instance} ${job.order}`, sighting);
}

export function noteFound(runner: Runner, found: Stress): void {
  const { uswRatio, worstCef, instances, seed, effort } = found;
  // An instance can end at its worst moment, so that is a figure for the end too.
  note(runner, `stress ${seed} ${effort}`, {
    uswRatio: uswRatio.value,
    worstCef: worstCef.value,
    cef: worstCef.value,
    intervals: { uswRatio: uswRatio.interval, worstCef: worstCef.interval, cef: worstCef.interval },
    instances,
  });
}

/** Once more than one instance has been tried for the fairness that the plot shows. */
export function worstSeen(runner: Runner = jobOf(scene.value)) {
  changes.value;
  const all = [...(seen.get(subjectOf(runner))?.values() ?? [])].filter(
    (sighting) => sceneField("x") in sighting,
  );
  const instances = all.reduce((sum, one) => sum + (one.instances ?? 1), 0);
  return instances > 1 ? { ...lowestOf(all), instances } : undefined;
}

export function noteResults(): void {
  effect(() => {
    const measured = result.current;
    if (measured && result.progress === 1) noteSeen(measured.job, measured.report);
  });
}
