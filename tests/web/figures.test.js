// Random orders, places and estimates, as the page gives them.
import { readFileSync } from "node:fs";
import { load } from "classmatch";
import { expect, test } from "vitest";
import { classmatch, realFile } from "../support.js";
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
  expect(await page.textContent(".run-panel")).toContain("one drawn order");
});

test("an estimate below its promise is shown as measured, and explained", async () => {
  const page = await open("#v=1&family=lone-agent&algorithm=hybrid-ranking&gamma=0.02&trials=200");
  expect((await figures(page)).cef).toBe(0);
  expect(await page.textContent(".shortfall")).toContain("Noise explains it");
});

test("the AAMAS bids with places give the command's optimum and assignment", async (context) => {
  const file = realFile(context, "aamas-2021-bids.csv");
  const page = await open("#v=1&panel=data&order=shuffled&trials=10");
  await page.setInputFiles(".data-panel input[type=file]", file);
  await page.fill('[name="capacity"]', "2");
  await page.keyboard.press("Enter");
  await page.fill('[name="count"]', "3");
  await page.keyboard.press("Enter");
  await idle(page);
  await button(page, "Run this data").click();
  await expect.poll(() => page.textContent(".readouts .reading")).toContain("could place 1,298");

  await button(page, "Share").click();
  const download = page.waitForEvent("download");
  await button(page, "Assignment, CSV").click();
  const flags = ["--capacity", "2", "--count", "3", "--order", "shuffled", "--assignment"];
  expect(readFileSync(await (await download).path(), "utf8")).toBe(
    `\ufeff${classmatch(["run", file, ...flags]).stdout}`,
  );
  expect(await page.textContent("dialog[open]")).toContain("one draw, with seed 1");
});
