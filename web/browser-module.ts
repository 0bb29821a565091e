// Builds dist/browser.js: the API with its dependencies in one file, which a page can import
// without a bundler.
import { join } from "node:path";
import { build, type Plugin } from "vite";
import { licencesOf, noteBundled } from "./licences.ts";

export function browserModule(): Plugin {
  const packages = new Set<string>();
  const appendLicences: Plugin = {
    name: "append-licences",
    generateBundle(_, bundle) {
      for (const file of Object.values(bundle)) {
        if (file.type !== "chunk") continue;
        // Tools that guess a file's format, such as publint, miss an export in the middle of a line.
        const code = file.code.replace(/export\{[^}]*\};?\s*$/, "\n$&");
        file.code = `${code}\n/*!\n${licencesOf(packages)}\n*/\n`;
      }
    },
  };
  return {
    name: "browser-module",
    async closeBundle() {
      await build({
        configFile: false,
        logLevel: "warn",
        plugins: [noteBundled(packages), appendLicences],
        build: {
          outDir: join(import.meta.dirname, "../dist"),
          emptyOutDir: false,
          modulePreload: false,
          chunkSizeWarningLimit: 2000,
          rolldownOptions: {
            input: join(import.meta.dirname, "../wasm/src/index.ts"),
            preserveEntrySignatures: "strict",
            output: { entryFileNames: "browser.js" },
          },
        },
      });
    },
  };
}
