// The links and files that a release made must open in every later one.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cases, classmatch, expectFigures, scratch } from "../support.js";
import { button, figures, newPage, pageUrl } from "./browser.js";

const releases = ["0ef08f3", "2ad20d0"].map((commit) => ({
  commit,
  ...cases(`released-${commit}`),
}));
const links = releases.flatMap((release) => release.links);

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
