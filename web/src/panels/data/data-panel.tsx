// "Your data": a file comes in, its columns are mapped, and it is previewed before it runs.
import { useEffect, useRef } from "preact/hooks";
import { notice } from "../../state/notice.js";
import { shows } from "../../state/parts.js";
import { showInstance } from "../../state/scene.js";
import type { Choices } from "../../worker/read.js";
import {
  assigning,
  type Draft,
  draft,
  figuresAreOld,
  fileOnShow,
  needsAttention,
  openFile,
  openText,
  progress,
  runDraft,
  typed,
} from "./draft.js";
import { MappingControls } from "./mapping-controls.js";
import { FileLink, ReadProgress } from "./open-file.js";
import { Preview } from "./preview.js";
import { RoleTable } from "./role-table.js";

/** A text box with more than this would make the page stutter. */
const longestTyped = 50_000;
const typingPause = 350;
const sample =
  "Name,Class,First choice,Second choice\nAna,7a,Art,Band\nBo,7a,Art,Chess\nCy,7b,Band,Art";

/** Scrolls to the element, unless that would scroll the host of a frame. */
function reveal(element: Element | null | undefined, block: ScrollLogicalPosition): void {
  if (window.top === window) element?.scrollIntoView({ block });
}

function FileInput() {
  const timer = useRef<number>(undefined);
  const type = (text: string) => {
    typed.value = text;
    clearTimeout(timer.current);
    timer.current = window.setTimeout(openText, typingPause, text);
  };
  const paste = (event: ClipboardEvent) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const [file] = event.clipboardData?.files ?? [];
    if (text ? text.length <= longestTyped : !file) return;
    event.preventDefault();
    clearTimeout(timer.current);
    openFile(text ? new File([text], "Pasted text") : file, "no");
  };
  return (
    <div class="intake">
      <p>
        <FileLink onFile={(file) => openFile(file, "no")}>Choose a file</FileLink>, drop one on the
        page, or <label for="pasted">paste cells here</label>:
      </p>
      <textarea
        id="pasted"
        rows={draft.value && !typed.value ? 1 : 5}
        wrap="off"
        spellcheck={false}
        placeholder={draft.value ? "" : sample}
        value={typed.value}
        onInput={(event) => type(event.currentTarget.value)}
        onPaste={paste}
      />
    </div>
  );
}

function Formats() {
  return (
    <div class="data-result">
      <dl class="formats">
        <dt>Choices</dt>
        <dd>A row for each person with a first, second and third choice, as a form exports it.</dd>
        <dt>Grid</dt>
        <dd>A row for each person and a column for each item, with ticks, ranks or ratings.</dd>
        <dt>Pairs</dt>
        <dd>A row for each like: a person, an item, and perhaps a class and a time.</dd>
        <dt>File types</dt>
        <dd>CSV, TSV and xlsx, and also Matrix Market, PrefLib, KONECT and instance JSON.</dd>
        <dt>Privacy</dt>
        <dd>
          The file is read in this browser and sent nowhere. A link that you share holds its data
          and its name.
        </dd>
      </dl>
      {shows("assignment") && (
        <p>
          No file at hand?{" "}
          <button type="button" onClick={() => showInstance({ example: "clubs" }, assigning)}>
            Try an invented example of school clubs
          </button>
        </p>
      )}
    </div>
  );
}

/** The file's name, the ways to go on with it, and what stands in the way. */
function Actions({ current }: { current: Draft }) {
  const { file, info, problem } = current;
  const run = async () => {
    if (await runDraft()) reveal(document.querySelector("main"), "start");
  };
  const assign = async () => {
    if (await runDraft(assigning))
      setTimeout(() => reveal(document.querySelector(".panel"), "start"), 100);
  };
  const isOnShow = fileOnShow.value?.file === file && !figuresAreOld.value;
  const canAssign = shows("assignment");
  return (
    <div class="data-result" aria-busy={progress.value !== undefined}>
      <div class="data-title">
        <h2>
          {file.name} <span class="hint">{info?.format}</span>
        </h2>
        <div class="data-buttons">
          <button
            type="button"
            class={canAssign ? undefined : "primary"}
            disabled={!!problem || isOnShow}
            onClick={run}
          >
            {isOnShow ? "Shown above" : "Run this data"}
          </button>
          {canAssign && (
            <button type="button" class="primary" disabled={!!problem} onClick={assign}>
              Make the assignment
            </button>
          )}
        </div>
      </div>
      {figuresAreOld.value && (
        <p class="hint">The faded figures above are from your earlier choices.</p>
      )}
      {problem && (
        <p
          class={info?.needsChoice ? "data-note" : "data-note fault"}
          role={notice.value ? undefined : "alert"}
        >
          {problem[0].toUpperCase() + problem.slice(1)}
          {problem.endsWith("?") ? "" : "."}
        </p>
      )}
    </div>
  );
}

export function DataPanel() {
  const root = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (needsAttention.value) reveal(root.current?.closest(".panel"), "start");
    needsAttention.value = false;
  }, [needsAttention.value]);
  useEffect(() => {
    document.body.classList.toggle("old-figures", figuresAreOld.value);
    return () => document.body.classList.remove("old-figures");
  }, [figuresAreOld.value]);
  const current = draft.value;
  const info = current?.info;
  // Once a reading has ended, its proposal has the user's choices in their complete form.
  const chosen = Object.entries(current?.choices ?? {}).filter(([, value]) => value !== undefined);
  const mapping: Choices = current?.isStale
    ? { ...current.info?.proposed, ...Object.fromEntries(chosen) }
    : { ...current?.choices, ...current?.info?.proposed };
  return (
    <div class="data" ref={root}>
      <div class="data-choices">
        <FileInput />
        <ReadProgress />
      </div>
      {current ? <Actions current={current} /> : <Formats />}
      {info && info.rows.length > 0 && <RoleTable info={info} mapping={mapping} />}
      {info && (
        <>
          <div class="data-choices">
            <MappingControls info={info} mapping={mapping} isDistinct={current.sizes?.isDistinct} />
          </div>
          <div class="data-preview" data-stale={current.isStale ? "" : undefined}>
            <Preview {...current} info={info} />
          </div>
        </>
      )}
    </div>
  );
}
