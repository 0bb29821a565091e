import temml from "temml";
import { defineConfig, type Plugin } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { asciiScripts } from "./ascii.ts";
import { browserModule } from "./browser-module.ts";
import { subsetFonts } from "./fonts.ts";
import { inlineWorker } from "./inline-worker.ts";
import { noteBundled, writeLicences } from "./licences.ts";
import { manual } from "./manual.ts";

/** Turns a .tex file, whose formulas each follow a "%% name" line, into MathML by name. */
const formulas: Plugin = {
  name: "formulas",
  transform(source, id) {
    if (!id.endsWith(".tex")) return;
    const entries = [...source.matchAll(/^%% (\w+)\s+(.+)/gm)].map(([, name, tex]) => [
      name,
      temml.renderToString(`\\displaystyle ${tex}`, { throwOnError: true }),
    ]);
    return {
      code: `export default ${JSON.stringify(Object.fromEntries(entries))}`,
      moduleType: "js",
    };
  },
};

// One file with a classic inline worker: nothing else runs from file:// and in a sandboxed frame.
export default defineConfig({
  root: import.meta.dirname,
  plugins: [
    formulas,
    manual(),
    inlineWorker(),
    noteBundled(),
    writeLicences(),
    subsetFonts(),
    asciiScripts(),
    viteSingleFile(),
    browserModule(),
  ],
  build: { outDir: "../dist", emptyOutDir: false, modulePreload: false },
});
