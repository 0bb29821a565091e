// The lowest welfare and fairness over the instances tried since the page was opened.
import { computed, effect, signal } from "@preact/signals";
import { type Report, recipeKey } from "../../../wasm/src/page.js";
import type { Job } from "../compute/job.js";
import type { Figures } from "../compute/surveys.js";
import { result } from "./results.js";
import { algorithmInfo, catalogue, scene } from "./scene.js";

const seen = new Map<string, Map<string, Figures>>();
const changes = signal(0);

export function lowestOf(all: Figures[]): Figures {
  const lowest = (name: keyof Figures) => all.reduce((low, one) => Math.min(low, one[name]), 1);
  return {
    uswRatio: lowest("uswRatio"),
    worstCef: lowest("worstCef"),
    cef: lowest("cef"),
    cprop: lowest("cprop"),
  };
}

const keyOf = ({ algorithm, gamma }: Pick<Job, "algorithm" | "gamma">) =>
  algorithmInfo(algorithm).usesGamma ? `${algorithm} ${gamma}` : algorithm;

export function noteSeen(job: Job, report: Report): void {
  const { source } = job;
  // Packed data ends in its checksum.
  const instance =
    "family" in source
      ? recipeKey(source, job, catalogue)
      : "data" in source
        ? source.data.slice(-16)
        : source.example;
  const instances = seen.get(keyOf(report)) ?? new Map<string, Figures>();
  seen.set(keyOf(report), instances.set(instance, lowestOf([report])));
  changes.value = changes.peek() + 1;
}

/** For the scene's algorithm and γ, once there is more than one instance to take it over. */
export const worstSeen = computed(() => {
  changes.value;
  const all = [...(seen.get(keyOf(scene.value))?.values() ?? [])];
  return all.length > 1 ? { ...lowestOf(all), instances: all.length } : undefined;
});

export function noteResults(): void {
  effect(() => {
    const measured = result.current;
    if (measured && result.progress === 1) noteSeen(measured.job, measured.report);
  });
}
