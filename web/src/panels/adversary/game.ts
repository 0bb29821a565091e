// The instance on the board, and the moves that can be undone.
import { signal } from "@preact/signals";
import { pack } from "../../../../wasm/src/link/data.js";
import type { Source } from "../../../../wasm/src/link/scene.js";
import type { Instance } from "../../../../wasm/src/types.js";
import type { Job } from "../../compute/worker.js";
import { openPanel } from "../../state/parts.js";
import { openJob } from "../../state/results.js";
import { sceneField, showInstance } from "../../state/scene.js";
import { inBackground, oneJob } from "../../state/work.js";

export const board = inBackground(
  "the algorithm’s answers",
  () => (openPanel.value === "adversary" ? openJob() : undefined),
  oneJob((worker, job: Job) => worker.board(job), true),
);

/** Instances made here are known at once, so that a quick second click builds on the first. */
const made = new WeakMap<Source, Instance>();
export const earlier = signal<Source[]>([]);

/** Null if the scene's instance is too large for the board; undefined until that is known. */
export function onBoard(): Instance | null | undefined {
  const latest = board.latest.value;
  return made.get(sceneField("source")) ?? (latest === null ? null : latest?.instance);
}

export function play(instance: Instance): void {
  const source = pack(instance);
  made.set(source, instance);
  earlier.value = [...earlier.value, sceneField("source")];
  showInstance(source);
}

export function undo(): void {
  const source = earlier.value.at(-1);
  earlier.value = earlier.value.slice(0, -1);
  if (source) showInstance(source);
}
