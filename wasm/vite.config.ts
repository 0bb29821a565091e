import { defineConfig } from "vite";

// The package: dist/index.js, and dist/cli.js with its threads, with the compiled core inside and dependencies outside.
export default defineConfig({
  root: import.meta.dirname,
  build: {
    ssr: true,
    outDir: "../dist",
    emptyOutDir: true,
    rolldownOptions: {
      input: { index: "src/index.ts", cli: "src/cli/main.ts", thread: "src/cli/thread.ts" },
      output: { chunkFileNames: "[name].js" },
    },
  },
});
