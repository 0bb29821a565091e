import { useLayoutEffect } from "preact/hooks";
import { ruleId } from "../../../../wasm/src/page.js";
import { editorShown, fault, printed } from "../../compute/rule-session.js";
import { result } from "../../state/results.js";
import { ruleWaits } from "../../state/rule.js";
import { sceneField } from "../../state/scene.js";
import { percent, shorten } from "../../text/format.js";
import { WithTerms } from "../../ui/term.js";
import { logLimits } from "../../worker/rule-protocol.js";
import {
  base,
  baseText,
  edit,
  followDraft,
  restore,
  run,
  savedDrafts,
  start,
  text,
} from "./draft.js";
import { Editor } from "./editor.js";
import { Reference } from "./reference.js";
import { starters } from "./starters.js";

const ownFault = () => (fault.value?.rule === base.value ? fault.value : undefined);
const lineCount = (source: string) => source.split("\n").length;

function draftName([time, source]: [string, string]): string {
  const name = /default\s+function\s+([\w$]+)/.exec(source)?.[1] ?? "rule";
  const when = new Date(time).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
  return `${shorten(name, 20)}, ${lineCount(source)} lines, ${when}`;
}

function Starters() {
  const drafts = savedDrafts.value;
  const choose = (select: HTMLSelectElement) => {
    const starter = starters.find(({ id }) => id === select.value);
    if (starter) start(starter.source);
    else restore(drafts[Number(select.value)][1]);
    select.value = "";
  };
  return (
    <select
      name="starter"
      aria-label="Start from"
      onChange={(event) => choose(event.currentTarget)}
    >
      <option value="" selected disabled>
        Start from…
      </option>
      {starters.map(({ id, name, puzzle }) => (
        <option key={id} value={id}>
          {puzzle ? `${name} (a puzzle)` : name}
        </option>
      ))}
      {drafts.length > 0 && (
        <optgroup label="Your earlier drafts">
          {drafts.map((draft, n) => (
            <option key={draft[1]} value={n}>
              {draftName(draft)}
            </option>
          ))}
        </optgroup>
      )}
    </select>
  );
}

function Status() {
  const chosen = sceneField("algorithm") === ruleId;
  const report = chosen ? result.current?.report : undefined;
  const said =
    chosen && text.value !== baseText.value
      ? "You have edited the rule since it last ran."
      : report
        ? `Welfare ${percent(report.uswRatio)}, fairness ${percent(report.worstCef)}.`
        : chosen && result.busy
          ? "Running…"
          : chosen
            ? ""
            : "Press Run to see the rule on the plot.";
  return <span class="hint">{said}</span>;
}

function Fault() {
  const failure = ownFault();
  if (!failure) return null;
  const { message, gamma } = failure;
  const elsewhere = gamma !== undefined && gamma !== sceneField("gamma");
  const said = elsewhere ? `at γ = ${gamma}, ${message}` : message;
  return (
    <p class="fault" role="alert">
      {said[0]?.toUpperCase() + said.slice(1).replace(/\.?$/, ".")}
    </p>
  );
}

function Printed() {
  const lines = printed.value?.rule === base.value ? printed.value.lines : [];
  if (lines.length === 0) return null;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it.
    <section class="printed" aria-label="What the rule printed" tabIndex={0}>
      <pre>{lines.slice(0, logLimits.lines).join("\n")}</pre>
      {lines.length > logLimits.lines && (
        <p class="hint">Only the first {logLimits.lines} lines of a run are shown.</p>
      )}
    </section>
  );
}

function Waiting() {
  if (!ruleWaits.value || ownFault()) return null;
  return (
    <p class="waiting">
      {sceneField("rule") === null ? (
        <>
          <b>This link is about a rule, but does not hold it.</b> Paste the rule here, and press
          Run.
        </>
      ) : (
        <>
          <b>This rule waits for you to press Run.</b> Read it first. It will run in isolation, with
          no access to the network, to storage or to this page.
        </>
      )}
    </p>
  );
}

export function RulePanel() {
  useLayoutEffect(() => {
    followDraft();
    editorShown.value = true;
    return () => {
      editorShown.value = false;
    };
  }, []);
  const source = text.value;
  const puzzle = starters.find((starter) => starter.source === baseText.value)?.puzzle;
  // The failing line stays marked while it is edited, but not once lines are added or removed.
  const faulty = lineCount(source) === lineCount(baseText.value) ? ownFault()?.line : undefined;
  return (
    <div class="rule-desk">
      <div class="stack">
        <Waiting />
        <p class="actions">
          <button type="button" class="primary" name="run-rule" onClick={run}>
            Run
          </button>
          <Starters />
          <Status />
        </p>
        <Fault />
        <Editor text={source} faulty={faulty} onEdit={edit} onRun={run} />
        <p class="hint" id="rule-keys">
          {/Mac/.test(navigator.platform) ? "⌘" : "Ctrl"}+Enter runs the rule. Tab indents. To leave
          the editor by keyboard, press Esc and then Tab.
        </p>
        {puzzle && (
          <p>
            <WithTerms>{puzzle}</WithTerms>
          </p>
        )}
        <Printed />
      </div>
      <Reference />
    </div>
  );
}
