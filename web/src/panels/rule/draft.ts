// The text in the editor, which must never be lost. Edits are stored with the rule that they were
// made on, so Back and a reload restore them. Text that is replaced is saved as an earlier draft.
import { batch, computed, effect, untracked } from "@preact/signals";
import { packRule, ruleBytesLimit, ruleId, unpackRule } from "../../../../wasm/src/page.js";
import { allow, fault, RuleFault } from "../../compute/rule-session.js";
import { resumeWork } from "../../state/results.js";
import { ownRule } from "../../state/rule.js";
import { change, scene } from "../../state/scene.js";
import { StoredList } from "../../state/stored-list.js";
import { firstStarter, starters } from "./starters.js";

const mostKept = 20;

/** Pairs of a packed rule and its edited text, for this tab. */
const edits = new StoredList("sessionStorage", "classmatch-edits");
/** Pairs of a time and a text, the latest first. */
export const savedDrafts = new StoredList("localStorage", "classmatch-drafts");

export const base = computed(() => ownRule.value ?? "");
/** The scene's rule as text, with the line endings that a text field uses. */
export const baseText = computed(() =>
  base.value ? unpackRule(base.value).replace(/\r\n?/g, "\n") : firstStarter.source,
);
export const text = computed(
  () => edits.value.find(([rule]) => rule === base.value)?.[1] ?? baseText.value,
);

/** The latest text, if the reader has edited it. */
let written: string | undefined;

function saveDraft(): void {
  const kept = written;
  written = undefined;
  if (!kept?.trim() || starters.some(({ source }) => source === kept)) return;
  const time = new Date().toISOString();
  savedDrafts.update((old) =>
    [[time, kept] as [string, string], ...old.filter(([, other]) => other !== kept)].slice(
      0,
      mostKept,
    ),
  );
}

function store(edited?: string): void {
  edits.update((old) => {
    const others = old.filter(([rule]) => rule !== base.peek()).slice(-mostKept);
    return edited === undefined ? others : [...others, [base.peek(), edited]];
  });
}

let following = false;

/** Starts saving drafts. It is called whenever the editor is shown, and acts only the first time. */
export function followDraft(): void {
  if (following) return;
  following = true;
  addEventListener("pagehide", saveDraft);
  effect(() => {
    const now = text.value;
    if (now !== written) untracked(saveDraft);
    if (now !== baseText.value) written = now;
  });
}

export function edit(typed: string): void {
  written = typed;
  store(typed === baseText.peek() ? undefined : typed);
}

/** Puts an earlier draft in the editor. */
export function restore(earlier: string): void {
  saveDraft();
  edit(earlier);
}

function runSource(source: string, stayOpen: boolean): void {
  const rule = base.peek() && source === baseText.peek() ? base.peek() : packRule(source);
  const { panel, embed, show } = scene.peek();
  const stays = !embed && !show && (stayOpen || panel === "none");
  allow(rule);
  fault.value = undefined;
  change({ algorithm: ruleId, rule, ...(stays && { panel: "rule" }) });
  store(undefined);
}

/** Runs what the editor shows, and never anything else. */
export function run(): void {
  const source = text.peek();
  if (new Blob([source]).size > ruleBytesLimit) {
    const most = ruleBytesLimit / 1000;
    fault.value = new RuleFault(`the rule is longer than the limit of ${most} kB`, base.peek());
    return;
  }
  const edited = source !== baseText.peek();
  batch(() => {
    store(undefined);
    runSource(source, edited);
  });
  resumeWork();
}

/** A starter is our own code, and runs at once. The reader's edits stay with the previous rule. */
export function start(source: string): void {
  batch(() => runSource(source, true));
}

/** Choosing a rule in the list of algorithms does not run it, unless it was already allowed to run. */
export function chooseAlgorithm(algorithm: string): void {
  const rule = ownRule.peek();
  if (algorithm !== ruleId) change({ algorithm });
  else if (rule !== null) change({ algorithm, rule });
  else batch(() => runSource(text.peek(), true));
}
