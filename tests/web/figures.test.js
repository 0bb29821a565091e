// Random orders, places and estimates, as the page gives them.
import { readFileSync } from "node:fs";
import { load } from "classmatch";
import { expect, test } from "vitest";
import { classmatch } from "../support.js";
import { button, figures, idle, open, ratiosOf } from "./browser.js";

const cm = await load();

test("a random order gives the API's figures, beside those of the given order", async () => {
  const page = await open("#v=1&family=two-phase&k=4&q=4&panel=run&step=1");
  await page.selectOption("#order", "iid");
  const source = { family: "two-phase", params: { k: 4, q: 4 } };
  expect(await figures(page)).toEqual(ratiosOf(cm.run(source, { order: "iid" })));
  await idle(page);
  expect(page.url()).toContain("order=iid");
  expect(await page.textContent("figcaption")).toContain(
    `in its given order ${(100 * cm.run(source).uswRatio).toFixed(1)}%`,
  );
  expect(await page.textContent(".run-panel")).toContain("One order is shown");
});

test("an estimate below its promise is shown as measured, and explained", async () => {
  const page = await open("#v=1&family=lone-agent&algorithm=hybrid-ranking&gamma=0.02&trials=200");
  expect((await figures(page)).cef).toBe(0);
  expect(await page.textContent(".shortfall")).toContain("Noise explains it");
});

test("the saved assignment is the command's, and says that it is one draw", async () => {
  const link = "#v=1&example=flights&algorithm=ranking&order=shuffled&trials=10&seed=7";
  const page = await open(link);
  await button(page, "Share").click();
  const download = page.waitForEvent("download");
  await button(page, "Assignment, CSV").click();
  expect(readFileSync(await (await download).path(), "utf8")).toBe(
    `\ufeff${classmatch(["run", link, "--assignment"]).stdout}`,
  );
  expect(await page.textContent("dialog[open]")).toContain("one draw, with seed 7");
});
