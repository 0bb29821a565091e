// What the tests in every browser know of the page.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../support.js";

export const pageFile = join(root, "dist/index.html");
export const pageUrl = pathToFileURL(pageFile).href;

export const settled = (frame) => frame.waitForSelector('main[aria-busy="false"]');

/** The unrounded readouts, once they are those of the present scene. */
export async function figures(frame) {
  await settled(frame);
  return frame.$$eval("output[data-value]", (outputs) =>
    Object.fromEntries(outputs.map(({ name, dataset }) => [name, Number(dataset.value)])),
  );
}

export const ratiosOf = ({ uswRatio, worstCef, cef, cprop }) => ({
  uswRatio,
  worstCef,
  cef,
  cprop,
});
