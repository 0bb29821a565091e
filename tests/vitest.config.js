import { defineConfig } from "vitest/config";

export default defineConfig({
  root: import.meta.dirname,
  cacheDir: "../node_modules/.vite",
  test: {
    include: ["{wasm,web,install}/**/*.test.js"],
    // No test is timed. These only keep a hang from lasting for ever on a slow machine.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 30_000 } },
    execArgv: ["--expose-gc"],
    maxWorkers: 2,
  },
});
