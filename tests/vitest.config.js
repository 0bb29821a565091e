import { defineConfig } from "vitest/config";

const slow = "**/*.slow.test.js";

export default defineConfig({
  root: import.meta.dirname,
  cacheDir: "../node_modules/.vite",
  test: {
    // `npm test` runs the first, and `npm run test:slow` the second.
    projects: [
      { extends: true, test: { name: "quick", include: ["**/*.test.js"], exclude: [slow] } },
      { extends: true, test: { name: "slow", include: [slow] } },
    ],
    // No test is timed. These only keep a hang from lasting for ever on a slow machine.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 30_000 } },
    execArgv: ["--expose-gc"],
    maxWorkers: 2,
  },
});
