// The ways in that need no panel: a file chooser, and a drop anywhere on the page.
import type { ComponentChildren } from "preact";
import { scene } from "../../state/scene.js";
import { useLasting } from "../../ui/use-lasting.js";
import { openFile, progress, stopReading } from "./draft.js";

export function FileLink(props: { children: ComponentChildren; onFile(file: File): void }) {
  const take = (input: HTMLInputElement) => {
    const file = input.files?.[0];
    if (file) props.onFile(file);
    // So that the same file, once mended, can be chosen again.
    input.value = "";
  };
  return (
    <label class="file-link">
      {props.children}
      <input type="file" onChange={(event) => take(event.currentTarget)} />
    </label>
  );
}

export function ReadProgress() {
  const done = progress.value;
  if (!useLasting(done !== undefined, undefined) || done === undefined) return null;
  return (
    <div class="status working">
      <span>{done < 1 ? "Reading" : "Preparing"}</span>
      <progress aria-label="Reading the file" {...(done > 0 && done < 1 && { value: done })} />
      <button type="button" class="quiet" onClick={stopReading}>
        Stop
      </button>
    </div>
  );
}

export function followDrops(): () => void {
  const listening = new AbortController();
  const follow = (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dropping", event.type === "dragover");
    const [file] = event.dataTransfer.files;
    if (event.type !== "drop" || !file) return;
    openFile(file, (event.target as Element).closest?.(".data-panel") ? "no" : "if plain");
  };
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    addEventListener(type, follow, { signal: listening.signal });
  }
  return () => listening.abort();
}

export function OpenFile() {
  return (
    <>
      <FileLink onFile={(file) => openFile(file, "if plain")}>Open a file…</FileLink>
      {scene.value.panel !== "data" && <ReadProgress />}
    </>
  );
}
