// Takes out of the page's fonts what it has no use for, which is a third of their size.
import subsetFont from "subset-font";
import type { Plugin } from "vite";

const span = (first: number, last: number) =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, n) => first + n));

/** Latin-1 and Greek, for users' names too. The reader's own fonts draw the rest. */
const kept = `${span(0x20, 0xff)}${span(0x386, 0x3ce)}Œœ–—‘’“”•…′€−`;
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
