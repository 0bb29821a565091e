import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { expect, onTestFinished } from "vitest";

fc.configureGlobal({ seed: 1 });

export const root = fileURLToPath(new URL("..", import.meta.url));

export const cases = (name) => JSON.parse(readFileSync(join(root, `tests/cases/${name}.json`)));

/** The path of a real data file. These are not in the repository, so the test may be skipped. */
export function realFile({ skip }, name) {
  const path = join(root, "../shared/data", name);
  if (!existsSync(path)) skip(`../shared/data/${name} is absent`);
  return path;
}

/** The README and the pages of the manual. */
export const manualPages = () =>
  ["README.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)]
    .filter((name) => name.endsWith(".md"))
    .map((name) => ({ name, text: readFileSync(join(root, name), "utf8") }));

/** A folder that is removed when the test ends. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "classmatch-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs the built command. */
export const classmatch = (args, input) =>
  spawnSync(process.execPath, [join(root, "dist/cli.js"), ...args], {
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });

/** Every number in `expected`, however deep, is within absolute + relative × its size. */
export function expectFigures(actual, expected, { absolute = 0, relative = 0 }, path = "") {
  if (typeof expected === "number") {
    const error = Math.abs(actual - expected);
    const allowed = absolute + relative * Math.abs(expected);
    expect(error, `${path} is ${actual}, not ${expected}`).toBeLessThanOrEqual(allowed);
    return;
  }
  if (Array.isArray(expected)) expect(actual, path).toHaveLength(expected.length);
  for (const [key, value] of Object.entries(expected)) {
    expectFigures(actual[key], value, { absolute, relative }, `${path}/${key}`);
  }
}

export const rides = {
  classes: [
    { name: "North", agents: ["ana", "bo"] },
    { name: "South", agents: ["cy"] },
  ],
  items: [
    { name: "ride 1", likedBy: ["ana", "cy"] },
    { likedBy: ["bo"], count: 2 },
  ],
};

/** Small instances with any text for names. */
export const instances = fc
  .uniqueArray(fc.string({ unit: "grapheme", maxLength: 8 }), { minLength: 2, maxLength: 9 })
  .chain((names) =>
    fc.record(
      {
        classes: fc
          .integer({ min: 1, max: Math.min(3, names.length) })
          .map((k) =>
            names
              .slice(0, k)
              .map((name, i) => ({ name, agents: names.filter((_, a) => a % k === i) })),
          ),
        items: fc.array(
          fc.record(
            {
              name: fc.string(),
              likedBy: fc.subarray(names),
              count: fc.integer({ min: 2, max: 4 }),
            },
            { requiredKeys: ["likedBy"], noNullPrototype: true },
          ),
          { maxLength: 7 },
        ),
      },
      { noNullPrototype: true },
    ),
  );
