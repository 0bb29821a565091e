// What a release made or exported must work in every later one.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cases, classmatch, expectFigures, root, scratch } from "../support.js";
import { button, figures, newPage, pageUrl } from "./browser.js";

const releases = ["0ef08f3", "2ad20d0"].map((commit) => ({
  commit,
  ...cases(`released-${commit}`),
}));
const links = releases.flatMap((release) => release.links);
const program = join(root, "tests/install/program.js");

function expectReleased({ stdout }, { size, classValues, usw, opt }) {
  const report = JSON.parse(stdout);
  const first = report.classValues.slice(0, classValues.length);
  expectFigures(
    { ...report, classValues: first },
    { size, classValues, usw, opt },
    { relative: 1e-12 },
  );
  return report;
}

/** All that was there is there still. Further fields are welcome. */
function expectKept(actual, expected, path) {
  if (typeof expected === "number")
    return expectFigures(actual, expected, { absolute: 1e-12 }, path);
  if (typeof expected !== "object" || expected === null) return expect(actual, path).toBe(expected);
  if (Array.isArray(expected)) expect(actual, path).toHaveLength(expected.length);
  for (const key in expected) expectKept(actual[key], expected[key], `${path}/${key}`);
}

/** The command never runs the code in a link, so a rule is first saved to a file. */
function ruleFlags(link) {
  if (!link.includes("&rule=")) return [];
  const file = join(scratch(), "rule.js");
  writeFileSync(file, classmatch(["code", link]).stdout);
  return ["--rule", file];
}

test.each(releases)("an instance file of $commit gives its figures", ({ instance }) => {
  expectReleased(classmatch(["run", "-", "--json"], JSON.stringify(instance.json)), instance);
});

test.each(links)("$link gives its figures in the command and in the page", async (row) => {
  const flags = ruleFlags(row.link);
  const report = expectReleased(classmatch(["run", row.link, "--json", ...flags]), row);
  // An embed may leave the readouts out, so they are asked for here.
  const page = await newPage();
  await page.goto(pageUrl + row.link.replace("&show=", "&show=readouts,"));
  if (flags.length > 0) await button(page, "Run").click();
  await page.waitForSelector("output[data-value]", { state: "attached" });
  const { uswRatio, worstCef } = await figures(page);
  expectFigures(uswRatio, row.usw / row.opt, { relative: 1e-12 });
  expect(worstCef).toBe(report.worstCef);
  expect(await page.locator('[role="alert"]').count()).toBe(0);
});

test("a program written against the release compiles, and prints what it did", () => {
  const printed = JSON.parse(execFileSync(process.execPath, [program]));
  expectKept(printed, cases("program-0ef08f3"), "");
  const strictly = "--ignoreConfig --noEmit --checkJs --strict --module nodenext --target es2022";
  execFileSync(join(root, "node_modules/.bin/tsc"), [...strictly.split(" "), program]);
});
