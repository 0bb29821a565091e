// Removes the characters and features that the page does not need from its fonts.
import subsetFont from "subset-font";
import type { Plugin } from "vite";

const span = (first: number, last: number) =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, n) => first + n));

/** The page's own signs, and the accented letters of Latin-1 for users' names. The reader's fonts draw the rest. */
const kept = `${span(0x20, 0x7e)}${span(0xc0, 0xff)}\u00a0§²³·±½Σαγδεθμρτ–—‘’“”•…′−`;
const options = { targetFormat: "woff2", keepFeatures: ["kern", "liga", "tnum"] } as const;

export const subsetFonts = (): Plugin => ({
  name: "subset-fonts",
  enforce: "post",
  async generateBundle(_, bundle) {
    for (const file of Object.values(bundle)) {
      if (file.type !== "asset" || !file.fileName.endsWith(".css")) continue;
      let css = String(file.source);
      for (const [, font] of css.matchAll(/data:font\/woff2;base64,([\w+/=]+)/g)) {
        const subset = await subsetFont(Buffer.from(font, "base64"), kept, options);
        css = css.replace(font, subset.toString("base64"));
      }
      file.source = css;
    }
  },
});
