import { load } from "classmatch";
import { expect, test } from "vitest";
import { pack } from "../../wasm/src/link/data.ts";
import { button, idle, open, text } from "./browser.js";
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

test("the timeline shows a dip that is only noise as noise", async () => {
  const page = await open("#v=1&family=triangular&algorithm=random&panel=run&step=1");
  await idle(page);
  const { worstCef, intervals } = cm.run({ family: "triangular" }, { algorithm: "random" });
  const [worst, low] = [worstCef, intervals.worstCef[0]].map((ratio) => Math.round(100 * ratio));
  await text(page, ".timeline").toContain(`worst moment, ${worst}%, or as low as ${low}%`);
  const lowest = await page.$eval(".timeline", (svg) => {
    const [zero, , one] = [...svg.querySelectorAll(".grid")].map((line) => line.getBBox().y);
    const of = (selector) => {
      const drawn = [
        ...svg
          .querySelector(selector)
          .getAttribute("d")
          .matchAll(/L[\d.]+[ ,]([\d.]+)/g),
      ];
      return Math.min(...drawn.map(([, y]) => (zero - y) / (zero - one)));
    };
    return { solid: of(".fairness:not(.uncertain)"), faint: of(".uncertain"), band: of(".noise") };
  });
  expect(lowest.faint).toBeLessThan(0.85);
  expect(lowest.band).toBeLessThan(lowest.faint);
  expect(lowest.solid).toBeGreaterThan(0.95);
});

test("it explains the guard, hindsight, and a liker who already holds a copy", async () => {
  // The juniors have the better scores, so only the guard can give the seniors an item.
  const likedBy = ["jo", "kim", "sam"];
  const { data } = pack({
    classes: [
      { name: "Juniors", agents: [{ name: "jo", capacity: 3 }, "kim"] },
      { name: "Seniors", agents: ["sam"] },
    ],
    prefer: "low",
    items: [
      { likedBy: ["jo"], scores: [1], count: 2, distinct: true },
      { likedBy, scores: [1, 2, 3] },
      { likedBy, scores: [1, 2, 3] },
    ],
  });
  const page = await open(`#v=1&algorithm=guarded&gamma=1&panel=run&step=2&data=${data}`);
  await text(page, ".explanation").toContain("already holds a copy of it");
  await button(page, "Next item").click();
  await text(page, ".explanation").toContain(
    "class Seniors was falling behind, so it goes to one of its agents: sam.",
  );
  await button(page, "Next item").click();
  await text(page, ".explanation").toContain("goes to jo, the free liker with the best score");
  await page.selectOption("#algorithm", "hindsight");
  await text(page, ".explanation").toContain("Hindsight saw all the items first");
});

test("Forecast names its forecast and its reason, and hindsight is set apart", async () => {
  const page = await open(`${small}&algorithm=forecast&gamma=0&panel=run&step=0&trials=20`);
  await text(page, ".explanation").toContain("The forecast is the instance itself.");
  await text(page, ".figure figcaption").toContain("The forecast here is the instance itself");
  await button(page, "Next item").click();
  // Only the small classes like the later items, so the forecast spares them.
  await text(page, ".explanation").toMatch(/goes to C\d, the free liker that the forecast needs/);

  await page.selectOption("#algorithm", "hindsight");
  await text(page, ".figure figcaption").toContain("it is not online");
  const group = await page.$eval("#algorithm :checked", (option) => option.parentNode.label);
  expect(group).toContain("Not online");
  expect(await page.locator(".guarantee, .promised").count()).toBe(0);
});
