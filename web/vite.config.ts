import { defineConfig } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";

// One file with a classic inline worker: nothing else runs from file:// and in a sandboxed frame.
export default defineConfig({
  root: import.meta.dirname,
  plugins: [viteSingleFile()],
  worker: { format: "iife" },
  build: { outDir: "../dist", emptyOutDir: false, modulePreload: false },
});
