import { defineConfig } from "vite";

// Builds the package: the API, the command, and the programs of the threads and processes that the
// command starts. The compiled core is bundled, and the dependencies are not.
export default defineConfig({
  root: import.meta.dirname,
  build: {
    ssr: true,
    outDir: "../dist",
    emptyOutDir: true,
    rolldownOptions: {
      input: {
        index: "src/index.ts",
        cli: "src/cli/main.ts",
        thread: "src/cli/thread.ts",
        grade: "src/cli/grade/child.ts",
      },
      output: {
        chunkFileNames: "[name].js",
        // On its own, the core's large file is plain ASCII, which Node reads much faster.
        codeSplitting: { groups: [{ name: "core", test: /core\.mjs$/ }] },
      },
    },
  },
});
