// The instance on the board, and the moves that can be undone.
import { signal } from "@preact/signals";
import { pack, type Source } from "../../../../wasm/src/page.js";
import { Task } from "../../compute/task.js";
import { openJob } from "../../state/results.js";
import { algorithmInfo, sceneField, showInstance } from "../../state/scene.js";
import { oneJob } from "../../state/work.js";
import type { Job } from "../../worker/job.js";
import type { Instance } from "./edits.js";

export const board = new Task(
  "the algorithm’s decisions",
  () => (algorithmInfo(sceneField("algorithm")).online ? openJob() : undefined),
  oneJob((worker, job: Job) => worker.board(job), true),
);

/** The instances that the reader made. A quick second click needs one before a worker unpacks it. */
const made = new WeakMap<Source, Instance>();
export const earlier = signal<Source[]>([]);

/** The scene's instance. It is null if it is too large to edit, and undefined until that is known. */
export function onBoard(): Instance | null | undefined {
  const latest = board.shown?.value;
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
