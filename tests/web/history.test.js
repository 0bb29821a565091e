import { expect, test } from "vitest";
import { button, newPage, open, pageUrl, setGamma, settled } from "./browser.js";

const small = "#v=1&family=two-phase&k=3&q=3&algorithm=eftt&gamma=0.5&seed=1";
const entries = (page) => page.evaluate("history.length");
const address = (page) => expect.poll(() => page.evaluate("location.hash"));

async function holdKey(page, key, repeats) {
  for (let n = 0; n < repeats; n++) await page.keyboard.down(key);
  await page.keyboard.up(key);
}

test("a held key, and a run of keys, is one change that the address follows", async () => {
  const page = await open(small);
  const before = await entries(page);
  await page.focus('[name="gamma"]');
  await holdKey(page, "ArrowRight", 50);
  await holdKey(page, "ArrowLeft", 70);
  for (let n = 0; n < 2; n++) await page.keyboard.press("ArrowRight");
  await address(page).toContain("gamma=0.32&");
  expect(await entries(page)).toBe(before + 1);

  await page.focus('[name="q"]');
  await holdKey(page, "ArrowUp", 6);
  await address(page).toContain("q=9&");
  await page.goBack();
  await address(page).toMatch(/q=3&.*gamma=0.32&/);
  await page.goBack();
  await address(page).toBe(small);
});

test("steps are one change, but two settings of the dial are two", async () => {
  const page = await open(`${small}&panel=run&step=0`);
  const before = await entries(page);
  await button(page, "Next item").evaluate(async (next) => {
    for (let n = 0; n < 5; n++) await Promise.resolve(next.click());
  });
  await address(page).toContain("step=5");
  expect(await entries(page)).toBe(before + 1);
  for (const gamma of [0.2, 0.7]) await setGamma(page, gamma);
  expect(await entries(page)).toBe(before + 3);
});

test.each(["throws", "is silent"])(
  "the address catches up after a refusal that %s",
  async (way) => {
    const page = await newPage();
    await page.addInitScript((throws) => {
      for (const name of ["pushState", "replaceState"]) {
        const write = history[name].bind(history);
        history[name] = (...values) => {
          if (!window.refusing) write(...values);
          else if (throws) throw new DOMException("too often", "SecurityError");
        };
      }
    }, way === "throws");
    await page.goto(pageUrl + small);
    await settled(page);
    await page.evaluate("refusing = true");
    await setGamma(page, 0.7);
    expect(await page.evaluate("location.hash")).toBe(small);
    await page.evaluate("refusing = false");
    await address(page).toContain("gamma=0.7&");
    await page.goBack();
    await address(page).toBe(small);
  },
);
