import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { load } from "classmatch";
import { expect, test } from "vitest";
import { cases, expectFigures, realFile, rides } from "../support.js";
import { chooseFile, figures, open, pageFile, ratiosOf, setGamma, settled } from "./browser.js";

const cm = await load();
const fragmentOf = (page) => new URL(page.url()).hash;

test("the file is at most 450 kB gzipped", () => {
  expect(gzipSync(readFileSync(pageFile)).length).toBeLessThanOrEqual(450_000);
});

test("it opens on a result that needs no scrolling", async () => {
  const page = await open();
  expect((await figures(page)).worstCef).toBeCloseTo(0.5, 9);
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(800);
  await expect.poll(() => page.locator(".trail circle").count()).toBe(21);
});

test.each(["eftt", "hybrid-ranking"])(
  "%s: the address restores the figures, which are the API's",
  async (algorithm) => {
    const page = await open("#v=1&family=two-phase&k=10&q=20");
    await page.selectOption("#algorithm", algorithm);
    await setGamma(page, 0.75);
    const shown = await figures(page);
    expect(shown).toEqual(
      ratiosOf(
        cm.run({ family: "two-phase", params: { k: 10, q: 20 } }, { algorithm, gamma: 0.75 }),
      ),
    );
    expect(await figures(await open(fragmentOf(page)))).toEqual(shown);
  },
);

test("a drag moves the point along the bound, and Back undoes all of it", async () => {
  const page = await open();
  const before = await figures(page);
  const { x, y, width, height } = await page.locator('[name="gamma"]').boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  for (const along of [0.6, 0.75, 0.9, 0.3]) {
    await page.mouse.move(x + along * width, y + height / 2, { steps: 4 });
    const { worstCef, uswRatio } = await figures(page);
    expect(worstCef).toBeCloseTo(Number(await page.inputValue('[name="gamma"]')), 3);
    expect(Math.abs(uswRatio - (1 - Math.exp(worstCef - 1) / (1 + worstCef)))).toBeLessThan(0.01);
  }
  await page.mouse.up();
  await page.goBack();
  await expect.poll(() => figures(page)).toEqual(before);
});

test("two-phase at k = 100, q = 200 reads (50.0%, 59.9%)", async () => {
  const page = await open("#v=1&family=two-phase&k=100&q=200&algorithm=eftt&gamma=0.5&seed=1");
  expect(await page.textContent(".label.achieved")).toContain("(50.0%, 59.9%)");
  expect((await figures(page)).uswRatio).toBeCloseTo(0.599, 4);
});

test("a real file gives the reference figures, and so does its link", async (context) => {
  const { file, expected } = cases("real").find(({ gamma }) => gamma === 1);
  const page = await open("#gamma=1");
  await page.setInputFiles(".instance input[type=file]", realFile(context, file));
  await page.waitForURL(/data=/);
  const { uswRatio, cef, cprop } = expected;
  expectFigures(await figures(page), { uswRatio, cef, cprop }, { relative: 1e-7 });
  expect(await figures(await open(fragmentOf(page)))).toEqual(await figures(page));
});

test("a bad file or number gets a message and leaves the scene alone", async () => {
  const page = await open();
  const before = [page.url(), await figures(page)];
  await chooseFile(page, "rides.json", JSON.stringify({ ...rides, items: [{ likedBy: ["di"] }] }));
  expect(await page.textContent('[role="alert"]')).toMatch(/rides.json.*items\[0\].*"di"/);
  await page.fill('[name="gamma-typed"]', "7");
  await page.keyboard.press("Enter");
  await expect.poll(() => page.textContent('[role="alert"]')).toContain("from 0 to 1");
  await settled(page);
  expect([page.url(), await figures(page)]).toEqual(before);
});
