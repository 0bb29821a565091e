// The plot's text grows with the window, so that it can be read from the back of a lecture hall.
import { signal } from "@preact/signals";

/** 1 up to a laptop's window, and 1.5 in a window of 1920 by 1080. */
const measure = () => Math.max(1, Math.min(innerWidth / 1280, innerHeight / 700));

export const magnification = signal(measure());

addEventListener("resize", () => {
  magnification.value = measure();
});
