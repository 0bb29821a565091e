// A program that was written against a release must work in every later one.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cases, expectFigures, root } from "../support.js";

const pathOf = (commit) => join(root, `tests/install/program-${commit}.js`);
const outputOf = (commit) => JSON.parse(execFileSync(process.execPath, [pathOf(commit)]));

/** Checks that every expected field has its value. There may be further fields. */
function expectKept(actual, expected, path) {
  if (typeof expected === "number")
    return expectFigures(actual, expected, { absolute: 1e-12 }, path);
  if (typeof expected !== "object" || expected === null) return expect(actual, path).toBe(expected);
  if (Array.isArray(expected)) expect(actual, path).toHaveLength(expected.length);
  for (const key in expected) expectKept(actual[key], expected[key], `${path}/${key}`);
}

test("the program for 0ef08f3 prints what it did", () => {
  const printed = outputOf("0ef08f3");
  const { caught, compare, ...expected } = cases("program-0ef08f3");
  expectKept(printed, expected, "");
  // A comparison may gain algorithms at its end.
  expectKept(printed.compare.slice(0, compare.length), compare, "compare");
  // A search may find another instance, but here it should find one that is as bad.
  expect(printed.caught.report.cef).toBe(caught.report.cef);
  expect(Object.keys(printed.caught.report)).toEqual(
    expect.arrayContaining(Object.keys(caught.report)),
  );
  expect(printed.caught.instance.classes).toHaveLength(caught.instance.classes.length);
});

test("the program for 2ad20d0 prints what it did", () => {
  expectKept(outputOf("2ad20d0"), cases("program-2ad20d0"), "");
});

test("both programs still pass the type checker", () => {
  const strictly = "--ignoreConfig --noEmit --checkJs --strict --module nodenext --target es2022";
  const programs = ["0ef08f3", "2ad20d0"].map(pathOf);
  execFileSync(join(root, "node_modules/.bin/tsc"), [...strictly.split(" "), ...programs]);
});
