// The exercises, and how the page opens one.
import { effect, signal, untracked } from "@preact/signals";
import exercises from "../../../../docs/exercises.md";
import {
  packRule,
  readLink,
  ruleId,
  type Scene,
  starterSources,
} from "../../../../wasm/src/page.js";
import { allow } from "../../compute/rule-session.js";
import { notice } from "../../state/notice.js";
import { catalogue, change, fallBackTo, scene, sceneField } from "../../state/scene.js";
import type { Exercise } from "../../text/manual-types.js";

export { exercises };

export const openExercise = () => exercises.find(({ id }) => id === sceneField("exercise"));

/** The ids of the exercises that were solved since the page was opened. */
export const solved = signal<ReadonlySet<string>>(new Set());

/** The scene in which an exercise starts. The parameters in `overrides` replace its own. */
export function startingScene(exercise: Exercise, overrides = ""): Scene {
  const link = `#${exercise.scene}&exercise=${exercise.id}&${overrides}`;
  const start = readLink(link, catalogue);
  if (!exercise.starter || start.rule !== null) return start;
  // A starter is our own code, so it may run without the reader's consent.
  const rule = packRule(starterSources[exercise.starter as keyof typeof starterSources]);
  allow(rule);
  return { ...start, algorithm: ruleId, rule };
}

/** An embed has room for only the parts that the exercise needs. */
const partsFor = (exercise: Exercise, embed: boolean) => (embed ? `show=${exercise.show}` : "");

export function startExercise(exercise: Exercise): void {
  const { embed, show } = scene.value;
  const start = startingScene(exercise, partsFor(exercise, embed));
  // A lecturer who embeds the list of exercises wants the reader to be able to return to it.
  const list = show?.filter((part) => part === "exercises") ?? [];
  change({ ...start, embed, show: start.show && [...start.show, ...list] });
}

/**
 * Completes a link that names an exercise but no instance, with that exercise's scene. A link that
 * the page wrote always names its instance, and so keeps the work that the reader has done.
 */
export function followExerciseLinks(): void {
  effect(() => {
    const { exercise: id, embed } = scene.value;
    if (id === null) return;
    untracked(() => {
      const exercise = openExercise();
      const given = new URLSearchParams(location.hash.slice(1));
      const namesInstance = ["family", "data", "example"].some((name) => given.has(name));
      if (!exercise) {
        fallBackTo({ ...scene.value, exercise: null, panel: "exercises" });
        // The page clears its notice after reading an address, so this one has to come later.
        queueMicrotask(() => {
          notice.value = `There is no exercise “${id}”. Choose one from the list.`;
        });
      } else if (given.get("exercise") === id && !namesInstance) {
        fallBackTo(startingScene(exercise, `${partsFor(exercise, embed)}&${given}`));
      }
    });
  });
}
