// "Your data": a file comes in, its columns are mapped, and it is previewed before it runs.
import { useEffect, useRef } from "preact/hooks";
import { notice } from "../../state/notice.js";
import { scene } from "../../state/scene.js";
import {
  beckoning,
  type Draft,
  draft,
  openFile,
  openText,
  progress,
  runDraft,
  typed,
} from "./draft.js";
import { MappingControls } from "./mapping-controls.js";
import { FileLink, ReadProgress } from "./open-file.js";
import { Preview } from "./preview.js";

/** A text box with more than this would make the page stutter. */
const longestTyped = 50_000;
const typingPause = 350;
const sample = "item,agent,class\nride 1,ana,North\nride 1,cy,South\nride 2,bo,North";

/** Never scrolls the host of a frame. */
function reveal(element: Element | null | undefined, block: ScrollLogicalPosition): void {
  if (window.top === window) element?.scrollIntoView({ block });
}

function Intake() {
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
    <dl class="formats">
      <dt>Edge list</dt>
      <dd>
        A row for each like: an agent, an item, and perhaps a class and a time. CSV, TSV or xlsx.
      </dd>
      <dt>Matrix</dt>
      <dd>A row for each agent and a column for each item, with 0 and 1 or ratings.</dd>
      <dt>Lists</dt>
      <dd>A row for each agent with its first, second and third choice, as a form exports it.</dd>
      <dt>Research data</dt>
      <dd>Matrix Market, PrefLib, KONECT and instance JSON.</dd>
      <dt>Privacy</dt>
      <dd>
        The file is read in this browser and sent nowhere. A link that you share holds its data.
      </dd>
    </dl>
  );
}

function Result({ file, survey, problem, summary, source }: Draft) {
  const run = async () => {
    if (await runDraft()) reveal(document.querySelector("main"), "start");
  };
  const isOnShow = source !== undefined && source === scene.value.source;
  return (
    <div class="data-result" aria-busy={progress.value !== undefined}>
      <div class="data-title">
        <h2>
          {file.name} <span class="hint">{survey?.format}</span>
        </h2>
        <button type="button" class="primary" disabled={!!problem || isOnShow} onClick={run}>
          {isOnShow ? "Shown above" : "Run this data"}
        </button>
      </div>
      {problem && (
        <p
          class={survey?.undecided ? "data-note" : "data-note fault"}
          role={notice.value ? undefined : "alert"}
        >
          {problem[0].toUpperCase() + problem.slice(1)}
          {problem.endsWith("?") ? "" : "."}
        </p>
      )}
      {survey && <Preview survey={survey} summary={summary} />}
    </div>
  );
}

export function DataPanel() {
  const root = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (beckoning.value) reveal(root.current?.closest(".panels"), "start");
    beckoning.value = false;
  }, [beckoning.value]);
  const current = draft.value;
  return (
    <div class="data" ref={root}>
      <div class="data-choices">
        <Intake />
        <ReadProgress />
        {current?.survey && <MappingControls survey={current.survey} choices={current.choices} />}
      </div>
      {current ? <Result {...current} /> : <Formats />}
    </div>
  );
}
