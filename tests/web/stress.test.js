// The quick checks of the panel Stress test. stress.slow.test.js runs the whole stress test.
import { expect, test } from "vitest";
import { button, figures, open, text } from "./browser.js";
import { small } from "./small-scene.js";

test("a search for one size ends in an instance that can be stepped through and shared", async () => {
  const page = await open(`${small}&panel=hunt&algorithm=greedy&hunt=uswRatio:1:2:2`);
  await button(page, "Search this size").click();
  await text(page, ".story").toContain("Item 2, which only A1 likes, is lost because A1 is full.");
  await button(page, "Open in Watch it run").click();
  await text(page, ".explanation").toContain("Item 1 goes to");
  expect((await figures(await open(new URL(page.url()).hash))).uswRatio).toBe(0.5);
});

test.each([
  ["hindsight", "must see all the items before it places any"],
  ["forecast", "needs a forecast of the items"],
])("%s is refused, with the reason", async (algorithm, reason) => {
  const page = await open(`${small}&panel=hunt&algorithm=${algorithm}&worst=1`);
  await text(page, ".hunt-panel").toContain(reason);
  expect(await button(page, "Run the stress test").count()).toBe(0);
  expect(await page.getByRole("alert").allTextContents()).not.toContainEqual(
    expect.stringContaining("cannot use"),
  );
});
