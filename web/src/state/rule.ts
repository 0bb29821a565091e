// The user's rule in the scene.
import { computed, signal } from "@preact/signals";
import { ruleId } from "../../../wasm/src/page.js";
import { allowed } from "../compute/rule-session.js";
import { sceneField } from "./scene.js";

let lastRule: string | null = null;

/** The scene's rule. A scene with a built-in algorithm has none, and the previous rule is then kept. */
export const ownRule = computed(() => {
  lastRule = sceneField("rule") ?? lastRule;
  return lastRule;
});

/** The same rule, if the reader has allowed it to run. */
export const readyRule = computed(() =>
  ownRule.value !== null && allowed.value.has(ownRule.value) ? ownRule.value : undefined,
);

/** The scene asks for a rule that the reader has yet to run. Nothing is computed meanwhile. */
export const ruleWaits = computed(
  () => sceneField("algorithm") === ruleId && sceneField("rule") !== readyRule.value,
);

/** This is true from a rule's failure until the next result. */
export const ruleFailed = signal(false);

/** Whether the editor must be shown, even if the scene names another panel. */
export const ruleNeedsReader = computed(
  () => ruleWaits.value || (ruleFailed.value && sceneField("algorithm") === ruleId),
);
