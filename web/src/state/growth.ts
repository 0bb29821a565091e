// Grows the paper's instance step by step, so that the reader sees its point approach the bound.
import { batch, effect, signal } from "@preact/signals";
import { trail } from "./overlays.js";
import { result } from "./results.js";
import { change, scene } from "./scene.js";

/** The values of k and q, in the order shown. */
const sizes = [
  [8, 8],
  [12, 12],
  [18, 20],
  [28, 32],
  [42, 56],
  [64, 100],
  [100, 200],
];
/** How long each size stays on show once it is drawn, in milliseconds. */
const pause = 600;

export const growing = signal(false);
let halt = () => {};

export const stopGrowing = () => halt();

/** Back undoes the whole animation in one step, and any other change of the scene ends it. */
export function grow(): void {
  let shown = -1;
  let own = scene.value;
  let timer: number | undefined;
  const next = () => {
    if (++shown === sizes.length) return halt();
    const [k, q] = sizes[shown];
    batch(() => {
      change({ source: { family: "two-phase", params: { k, q } } }, true);
      own = scene.value;
    });
  };
  next();
  growing.value = true;
  const dispose = effect(() => {
    clearTimeout(timer);
    if (scene.value !== own || result.stopped || trail.stopped) timer = window.setTimeout(halt);
    else if (!result.busy && !trail.busy) timer = window.setTimeout(next, pause);
  });
  halt = () => {
    dispose();
    clearTimeout(timer);
    growing.value = false;
    change({});
  };
}
