// Tells which changes of the scene belong together, so that Back undoes them as one: a drag, and a
// run of keys or steps on one control.

/** A run ends after a pause of so many milliseconds. */
const pause = 1500;
const steppingKeys = /^(Arrow|Page)/;

let dragging = false;
let keyHeld = false;
let run: { fields: string; until: number } | undefined;

/** `ongoing` says that the change is not the last of its drag. */
export function noteChange(changed: string[], ongoing: boolean) {
  const fields = changed.join();
  const stepping = keyHeld || fields === "step";
  const now = performance.now();
  const continues = dragging || (stepping && run?.fields === fields && now < run.until);
  dragging = ongoing;
  if (!stepping) run = undefined;
  else if (fields) run = { fields, until: now + pause };
  return { continues, moreToCome: ongoing || keyHeld };
}

export const isDragging = () => dragging;

export function endGesture(): void {
  dragging = false;
  run = undefined;
}

export function followKeys(onRelease: () => void): void {
  const press = ({ key, repeat }: KeyboardEvent) => {
    keyHeld = repeat || steppingKeys.test(key);
    // A busy page may handle a repeated key late, and that delay must not count as a pause.
    if (repeat && run) run.until = performance.now() + pause;
  };
  const release = () => {
    if (keyHeld) onRelease();
    keyHeld = false;
  };
  addEventListener("keydown", press, true);
  addEventListener("keyup", release, true);
  addEventListener("pointerdown", release, true);
  addEventListener("blur", release);
}
