import { expect, test } from "vitest";
import { button, figures, open, setGamma, text } from "./browser.js";

test("the tour's scenes bear out its words, and its end brings back the scene that it left", async () => {
  const page = await open("#v=1&family=triangular&k=2&q=5&algorithm=greedy&gamma=0.3&seed=4");
  const [address, before] = [page.url(), await figures(page)];
  const next = async () => {
    await button(page, "Next").click();
    return figures(page);
  };
  const choose = async (name) => {
    await page.locator(".tour").getByRole("radio", { name }).check();
    return figures(page);
  };
  await button(page, "Tour").click();
  expect((await figures(page)).worstCef).toBe(0);
  await next();
  await text(page, ".envy-panel .reading").toMatch(/Class B holds 0 items, and could use 4 /);
  const equal = await next();
  expect(equal.worstCef).toBe(1);
  expect((await choose("Water-filling")).uswRatio).toBeGreaterThan(equal.uswRatio + 0.1);
  await next();
  await next();
  await setGamma(page, 1);
  expect((await figures(page)).worstCef).toBeGreaterThan(0.9);
  await next();
  await text(page, ".tour h2").toBe("No algorithm can promise more");
  const shuffled = await next();
  expect((await choose("as given")).uswRatio).toBeLessThan(shuffled.uswRatio - 0.1);

  const typical = await next();
  const guarded = await choose("Guarded");
  expect(guarded.uswRatio).toBeGreaterThan(typical.uswRatio + 0.02);
  expect(guarded.worstCef).toBeGreaterThan(typical.worstCef + 0.1);
  const hard = await next();
  expect(hard.uswRatio).toBeLessThan(0.53);
  const ranking = await choose("Hybrid Ranking");
  expect(ranking.uswRatio).toBeGreaterThan(0.6);
  expect(ranking.worstCef).toBeLessThan(hard.worstCef);
  await text(page, ".readouts").toContain("promised 56.4%");
  await choose("Guarded");
  await setGamma(page, 0.1);
  expect((await figures(page)).uswRatio).toBeLessThan(0.53);

  await button(page, "Finish").click();
  expect(await figures(page)).toEqual(before);
  expect(page.url()).toBe(address);
});
