import { load } from "classmatch";
import { expect, test } from "vitest";
import { button, open, text } from "./browser.js";
import { small, smallFamily } from "./small-scene.js";

const cm = await load();

test("Watch it run steps both ways, says why, plays to the end, and stops with its slide", async () => {
  const page = await open(`${small}&panel=run&step=0`);
  await button(page, "Next item").click();
  await text(page, ".explanation").toContain("Item 1 is split equally between the 3 classes");
  await page.fill('[name="step"]', "9");
  await text(page, ".explanation").toContain("Item 9 is lost: everyone who likes it is full");
  await button(page, "Back").click();
  await text(page, ".explanation").toContain("Item 8 has no liker below γ");
  await text(page, ".timeline").toContain("worst moment, 50%");

  await button(page, "Play").click();
  await page.evaluate(() => postMessage("slide:stop", "*"));
  await button(page, "Play").click();
  await page.waitForURL(/step=12/);
  await button(page, "Play").waitFor();
});

test("it shows ranks and the drawn class, the city's map, and 40,000 agents in few columns", async () => {
  const ranked = await open(`${small}&panel=run&step=1&algorithm=hybrid-ranking&gamma=1`);
  const [{ agent }] = cm.run(smallFamily, { algorithm: "hybrid-ranking", gamma: 1, details: true })
    .assignment[0];
  await text(ranked, ".explanation").toContain(
    `goes to ${agent}: class ${agent[0]} was drawn from the 3`,
  );
  await text(ranked, ".class-name.drawn").toContain(`class ${agent[0]}`);
  expect((await ranked.getAttribute(".ranks", "d")).match(/M/g)).toHaveLength(12);

  const city = await open("#v=1&family=rideshare&panel=run");
  await expect.poll(() => city.locator(".driver").count()).toBe(80);
  const large = await open("#v=1&family=two-phase&k=100&q=200&panel=run");
  expect((await large.getAttribute(".tank", "d")).match(/M/g).length).toBeLessThanOrEqual(400);
});
