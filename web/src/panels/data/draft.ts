// The file that is being mapped. It outlives the panel, and joins the scene only when it is run.
import { batch, computed, signal } from "@preact/signals";
import { proxy } from "comlink";
import type { FileInfo, Scene } from "../../../../wasm/src/page.js";
import { submit } from "../../compute/pool.js";
import { messageOf, notice } from "../../state/notice.js";
import { change, sceneField, showInstance } from "../../state/scene.js";
import type { Choices, Outcome, Request } from "../../worker/read.js";

export interface Draft extends Partial<Outcome> {
  file: File;
  choices: Choices;
  /** Whether the outcome is of earlier choices, while the new ones are being read. */
  isStale?: boolean;
}

export interface MappingProps {
  info: FileInfo;
  /** The user's choices, with what was proposed for the rest. */
  mapping: Choices;
}

export const draft = signal<Draft | undefined>(undefined);
/** What is typed or pasted into the panel. */
export const typed = signal("");
/** From 0 to 1 while a file is being read. */
export const progress = signal<number | undefined>(undefined);
/** It is set when a file needs the user's attention, until the panel has come into view. */
export const needsAttention = signal(false);

/** The last few files that were run, with their packed data, so that Back finds them too. */
const opened = signal<{ data: string; file: File; info: FileInfo }[]>([]);

export const fileOnShow = computed(() => {
  const source = sceneField("source");
  return "data" in source ? opened.value.find(({ data }) => data === source.data) : undefined;
});

/** Whether the figures on the page are of this file, but were made with other choices. */
export const figuresAreOld = computed(() => {
  const [now, shown] = [draft.value, fileOnShow.value];
  return !!now && now.file === shown?.file && (!!now.isStale || now.source?.data !== shown.data);
});

/** What the scene needs in order to show the best assignment. */
export const assigning: Partial<Scene> = { panel: "assignment", algorithm: "hindsight" };

let controller = new AbortController();

export function stopReading(): void {
  controller.abort();
  progress.value = undefined;
}

/** It gives undefined if it was stopped, or overtaken by a newer reading. */
async function read(request: Request, patch?: Partial<Scene>): Promise<Draft | undefined> {
  stopReading();
  controller = new AbortController();
  const { signal } = controller;
  const { file, choices } = request;
  const report = proxy((done: number) => {
    if (!signal.aborted) progress.value = done;
  });
  progress.value = 0;
  const outcome: Partial<Outcome> = await submit((worker) => worker.read(request, report), {
    signal,
  }).catch((error) => ({ problem: signal.aborted ? "" : messageOf(error).slice(0, -1) }));
  if (signal.aborted) return undefined;
  // A file that fails before its shape is known keeps its controls, so that a choice can be undone.
  const before = draft.value?.file === file ? draft.value.info : undefined;
  const hasShape = outcome.info?.format || outcome.info?.sheets.length;
  const info = hasShape ? outcome.info : (before ?? outcome.info);
  const next = { file, choices, ...outcome, info };
  batch(() => {
    stopReading();
    draft.value = next;
    notice.value = "";
    if (!outcome.isToRun || !outcome.source || !info) return;
    opened.value = [{ data: outcome.source.data, file, info }, ...opened.value.slice(0, 3)];
    showInstance({ ...outcome.source, file: file.name }, patch);
  });
  return next;
}

export async function openFile(file: File, run: Request["run"]): Promise<void> {
  const next = await read({ file, choices: {}, run });
  if (!next) return;
  typed.value = "";
  if (next.problem && !next.info?.needsChoice) {
    notice.value = `${file.name} cannot be read: ${next.problem}.`;
  } else if (!next.isToRun) {
    needsAttention.value = true;
    change({ panel: "data" });
  }
}

export function openText(text: string): void {
  if (text.trim()) {
    read({ file: new File([text], "Pasted text"), choices: {}, run: "no" });
    return;
  }
  stopReading();
  draft.value = undefined;
}

export function choose(patch: Choices): void {
  if (!draft.value) return;
  const choices = { ...draft.value.choices, ...patch };
  draft.value = { ...draft.value, choices, isStale: true };
  read({ file: draft.value.file, choices, run: "no" });
}

/** Makes the file the scene's instance, and tells whether that succeeded. */
export async function runDraft(patch?: Partial<Scene>): Promise<boolean> {
  if (!draft.value) return false;
  const { file, choices } = draft.value;
  return !!(await read({ file, choices, run: "yes" }, patch))?.isToRun;
}
