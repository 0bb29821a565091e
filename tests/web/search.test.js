import { expect, test } from "vitest";
import { button, figures, open, text } from "./browser.js";
import { small } from "./small-scene.js";

test("a hunt ends in an instance that can be stepped through and shared", async () => {
  const page = await open(`${small}&panel=hunt&algorithm=greedy`);
  await button(page, "Hunt").click();
  await button(page, "Step through it").click();
  await text(page, ".explanation").toContain("Item 1 goes to");
  expect((await figures(await open(new URL(page.url()).hash))).uswRatio).toBe(0.5);
});
