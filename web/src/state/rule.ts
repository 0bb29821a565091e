// The user's rule in the scene.
import { computed, signal } from "@preact/signals";
import { ruleId } from "../../../wasm/src/page.js";
import { allowed } from "../compute/rule-session.js";
import { sceneField } from "./scene.js";

let lastRule: string | null = null;

/** The scene's rule, or else the last one: a link to a built-in algorithm has none. */
export const ownRule = computed(() => {
  lastRule = sceneField("rule") ?? lastRule;
  return lastRule;
});

/** That rule, once it may run. */
export const readyRule = computed(() =>
  ownRule.value !== null && allowed.value.has(ownRule.value) ? ownRule.value : undefined,
);

/** The scene asks for a rule that the reader has yet to run. Nothing is computed meanwhile. */
export const ruleWaits = computed(
  () => sceneField("algorithm") === ruleId && sceneField("rule") !== readyRule.value,
);

/** The rule gave no result, and has given none since. */
export const ruleFailed = signal(false);

/** Whether the editor has to be seen, whichever panel the scene names. */
export const ruleNeedsReader = computed(
  () => ruleWaits.value || (ruleFailed.value && sceneField("algorithm") === ruleId),
);
