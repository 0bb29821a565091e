// The file that is being mapped. It outlives the panel, and joins the scene only when it is run.
import { batch, signal } from "@preact/signals";
import { proxy } from "comlink";
import { submit } from "../../compute/pool.js";
import { messageOf, notice } from "../../state/notice.js";
import { change, showInstance } from "../../state/scene.js";
import type { Choices, Outcome, Request } from "../../worker/read.js";

export interface Draft extends Partial<Outcome> {
  file: File;
  choices: Choices;
}

export interface MappingProps {
  survey: Outcome["survey"];
  choices: Choices;
}

export const draft = signal<Draft | undefined>(undefined);
/** What is typed or pasted into the panel. */
export const typed = signal("");
/** From 0 to 1 while a file is being read. */
export const progress = signal<number | undefined>(undefined);
/** Set when a file needs attention, until the panel has come into view. */
export const beckoning = signal(false);

/** The last few files that were run, by their packed data, so that Back finds them too. */
export const opened = signal<{ data: string; name: string; survey: Outcome["survey"] }[]>([]);

let controller = new AbortController();

export function stopReading(): void {
  controller.abort();
  progress.value = undefined;
}

/** Undefined if it was stopped, or overtaken by a newer reading. */
async function read(request: Request): Promise<Draft | undefined> {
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
  const before = draft.value?.file === file ? draft.value.survey : undefined;
  const survey =
    outcome.survey?.format || outcome.survey?.sheets.length
      ? outcome.survey
      : (before ?? outcome.survey);
  const next = { file, choices, ...outcome, survey };
  batch(() => {
    stopReading();
    draft.value = next;
    notice.value = "";
    if (!outcome.source || !survey) return;
    opened.value = [
      { data: outcome.source.data, name: file.name, survey },
      ...opened.value.slice(0, 3),
    ];
    showInstance(outcome.source);
  });
  return next;
}

/** With "if plain", a file with nothing to point out or to choose runs at once. */
export async function openFile(file: File, run: Request["run"]): Promise<void> {
  const next = await read({ file, choices: {}, run });
  if (!next) return;
  typed.value = "";
  if (next.problem && !next.survey?.undecided) {
    notice.value = `${file.name} cannot be read: ${next.problem}.`;
  } else if (!next.source) {
    beckoning.value = true;
    change({ panel: "data" });
  }
}

export function openText(text: string): void {
  if (text.trim())
    return void read({ file: new File([text], "Pasted text"), choices: {}, run: "no" });
  stopReading();
  draft.value = undefined;
}

export function choose(patch: Choices): void {
  if (!draft.value) return;
  const { file, survey, choices: before } = draft.value;
  const choices = { ...before, ...patch };
  // The preview is of the earlier choices, so it goes until the new one is in.
  draft.value = { file, survey, choices };
  read({ file, choices, run: "no" });
}

/** True if it is now the scene's instance. */
export async function runDraft(): Promise<boolean> {
  if (!draft.value) return false;
  const { file, choices } = draft.value;
  return (await read({ file, choices, run: "yes" }))?.source !== undefined;
}
