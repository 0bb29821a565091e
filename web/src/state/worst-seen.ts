// Remembers the lowest value of each metric for each algorithm and γ, over all the instances that
// have been run or searched since the page was opened. The plot draws these as the worst corner.
import { effect, signal } from "@preact/signals";
import {
  type FoundInstance,
  type Goal,
  type GoalStatus,
  type Report,
  recipeKey,
  ruleId,
} from "../../../wasm/src/page.js";
import type { Job } from "../worker/job.js";
import type { Figures } from "../worker/plot-jobs.js";
import { result } from "./results.js";
import { algorithmInfo, catalogue, jobOf, scene, sceneField } from "./scene.js";

/** The figures of one instance, or the lowest figure of one search and how many instances it tried. */
interface Entry {
  figures: Partial<Record<Goal, Pick<FoundInstance, "value" | "interval">>>;
  instances: number;
}
type Algorithm = Pick<Job, "algorithm" | "gamma" | "rule">;

const plotted = ["uswRatio", "worstCef", "cef", "cprop"] as const;

const entries = new Map<string, Map<string, Entry>>();
const changes = signal(0);
const numbers = new Map<string, number>();

/** Gives each different text its own number, so that a key need not repeat a long text. */
function numberOf(text: string): number {
  const number = numbers.get(text) ?? numbers.size;
  numbers.set(text, number);
  return number;
}

/** Two jobs have the same key exactly if they run the same algorithm. */
export const algorithmKey = ({ algorithm, gamma, rule = "" }: Algorithm) =>
  [
    algorithm === ruleId ? numberOf(rule) : algorithm,
    algorithmInfo(algorithm).usesGamma && gamma,
  ].join();

function note(algorithm: Algorithm, name: string, entry: Entry): void {
  const key = algorithmKey(algorithm);
  entries.set(key, (entries.get(key) ?? new Map()).set(name, entry));
  changes.value = changes.peek() + 1;
}

export function noteSeen(job: Job, report: Report): void {
  const { source } = job;
  const instance =
    "family" in source
      ? recipeKey(source, job, catalogue)
      : "data" in source
        ? numberOf(source.data)
        : source.example;
  const figures = Object.fromEntries(
    plotted.map((id) => [id, { value: report[id], interval: report.intervals?.[id] }]),
  );
  note({ ...job, algorithm: report.algorithm }, `${instance} ${job.order}`, {
    figures,
    instances: 1,
  });
}

export function noteSearch(algorithm: Algorithm, { state, lowest }: GoalStatus): void {
  const { goal, seed, effort } = state.options;
  // An instance could end at its worst moment, so that figure also holds for the end.
  const figures = { [goal]: lowest, ...(goal === "worstCef" && { cef: lowest }) };
  note(algorithm, `search ${goal} ${seed} ${effort}`, { figures, instances: state.instances });
}

/** Estimates are compared by their upper limits, because otherwise the noisiest would win. */
function lowestOf(all: Entry[], id: Goal): number {
  const upper = ({ value, interval }: Pick<FoundInstance, "value" | "interval">) =>
    interval ? interval[1] : value;
  return all
    .flatMap(({ figures }) => figures[id] ?? [])
    .reduce((lowest, one) => (upper(one) <= upper(lowest) ? one : lowest), { value: 1 }).value;
}

/** The corner, once more than one instance has been tried for the fairness that the plot shows. */
export function worstSeen(algorithm: Algorithm = jobOf(scene.value)) {
  changes.value;
  const all = [...(entries.get(algorithmKey(algorithm))?.values() ?? [])];
  const tried = (among: Entry[]) => among.reduce((sum, { instances }) => sum + instances, 0);
  if (tried(all.filter(({ figures }) => figures[sceneField("x")])) <= 1) return undefined;
  const lowest = Object.fromEntries(plotted.map((id) => [id, lowestOf(all, id)])) as Figures;
  return { ...lowest, instances: tried(all) };
}

export function noteResults(): void {
  effect(() => {
    const measured = result.current;
    if (measured && result.progress === 1) noteSeen(measured.job, measured.report);
  });
}
