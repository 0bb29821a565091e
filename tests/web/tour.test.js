import { expect, test } from "vitest";
import { button, figures, open, setGamma, text } from "./browser.js";

test("the tour's scenes bear out its words", async () => {
  const page = await open();
  const next = async () => {
    await button(page, "Next").click();
    return figures(page);
  };
  await button(page, "Tour").click();
  expect((await figures(page)).worstCef).toBe(0);
  await next();
  await text(page, ".envy-panel .reading").toMatch(/Class B has 0.*make 4/);
  const equal = await next();
  expect(equal.worstCef).toBe(1);
  await page.selectOption("#algorithm", "water-filling");
  expect((await figures(page)).uswRatio).toBeGreaterThan(equal.uswRatio + 0.1);
  await next();
  await next();
  await setGamma(page, 1);
  expect((await figures(page)).worstCef).toBeGreaterThan(0.9);
  await next();
  await text(page, ".tour h2").toBe("No algorithm can promise more");
  await next();
  await button(page, "Finish").click();
  expect(page.url()).not.toContain("tour");
});
