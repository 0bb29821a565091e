// The text in the editor, of which nothing may be lost. Edits belong to the rule that they were made
// on, so Back and a reload bring them back with it. What is replaced goes on a shelf.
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
export const shelf = new StoredList("localStorage", "classmatch-drafts");

export const base = computed(() => ownRule.value ?? "");
/** With the line ends that a text field has. */
export const baseText = computed(() =>
  base.value ? unpackRule(base.value).replace(/\r\n?/g, "\n") : firstStarter.source,
);
export const text = computed(
  () => edits.value.find(([rule]) => rule === base.value)?.[1] ?? baseText.value,
);

/** The latest text, if the reader has had a hand in it. */
let written: string | undefined;

function shelve(): void {
  const kept = written;
  written = undefined;
  if (!kept?.trim() || starters.some(({ source }) => source === kept)) return;
  const time = new Date().toISOString();
  shelf.update((old) =>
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

/** From the first time that the editor is shown. */
export function followDraft(): void {
  if (following) return;
  following = true;
  addEventListener("pagehide", shelve);
  effect(() => {
    const now = text.value;
    if (now !== written) untracked(shelve);
    if (now !== baseText.value) written = now;
  });
}

export function edit(typed: string): void {
  written = typed;
  store(typed === baseText.peek() ? undefined : typed);
}

/** Puts an earlier draft in the editor. */
export function restore(earlier: string): void {
  shelve();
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

/** A starter is our own code, and runs at once. Edits stay with the rule that Back returns to. */
export function start(source: string): void {
  batch(() => runSource(source, true));
}

/** Choosing the rule is not pressing Run: one that has not been run still waits. */
export function chooseAlgorithm(algorithm: string): void {
  const rule = ownRule.peek();
  if (algorithm !== ruleId) change({ algorithm });
  else if (rule !== null) change({ algorithm, rule });
  else batch(() => runSource(text.peek(), true));
}
