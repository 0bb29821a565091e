import { load } from "classmatch";
import { expect, test } from "vitest";
import { idle, open, setGamma, text } from "./browser.js";
import { small } from "./small-scene.js";

const cm = await load();

/** The lost items that the picture reports to a screen reader. */
async function lostIn(page, selector) {
  await idle(page);
  const label = await page.getAttribute(`${selector} .instance-picture`, "aria-label");
  return Number(label.match(/loses ([\d,.]+)\.$/)[1].replaceAll(",", ""));
}

/** The cells of the first picture that a path covers, as "agent item", read off the drawing. */
const cellsUnder = (page, selector) =>
  page.$eval(
    ".instance-picture",
    (svg, selector) => {
      const labels = [...svg.querySelectorAll("text")];
      const agents = labels.filter((label) => /^[A-Z]\d$/.test(label.textContent));
      const items = labels.filter((label) => /^\d+$/.test(label.textContent));
      const at = (label, name) => Number(label.getAttribute(name));
      const paths = [...svg.querySelectorAll(selector)];
      return items.flatMap((item) =>
        agents
          .filter((agent) => {
            const point = new DOMPoint(at(item, "x"), at(agent, "y"));
            return paths.some((path) => path.isPointInFill(point));
          })
          .map((agent) => `${agent.textContent} ${item.textContent}`),
      );
    },
    selector,
  );

test("the first screen's picture stands above the plot, and its losses follow γ", async () => {
  const page = await open();
  for (const gamma of [0.5, 0.9]) {
    await setGamma(page, gamma);
    const { size, usw } = cm.run({ family: "two-phase", params: { k: 50, q: 50 } }, { gamma });
    await expect.poll(() => lostIn(page, ".overview")).toBeCloseTo(size.items - usw, 1);
  }
  await text(page, ".overview").toContain("3 classes are enlarged");
  const [picture, plot] = await Promise.all(
    [".overview", ".figure"].map((part) => page.locator(part).boundingBox()),
  );
  expect(picture.y + picture.height).toBeLessThanOrEqual(plot.y);
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(800);
});

test("its cells are the instance's likes and the run's matches", async () => {
  const page = await open(`${small}&algorithm=greedy&panel=run`);
  await idle(page);
  const instance = cm.generate("two-phase", { k: 3, q: 3, alpha: 0.5 });
  const likers = instance.items.flatMap(({ likedBy, count = 1 }) => Array(count).fill(likedBy));
  expect(await cellsUnder(page, ".liked path")).toEqual(
    likers.flatMap((agents, n) => agents.map((agent) => `${agent} ${n + 1}`)),
  );
  // Greedy gives the six common items to the small classes, and then loses all six of theirs.
  expect(await cellsUnder(page, "g.given path")).toEqual(
    ["A1", "A2", "A3", "B1", "B2", "B3"].map((agent, n) => `${agent} ${n + 1}`),
  );
  expect(await lostIn(page, ".run-picture")).toBe(6);
});

test("a click on a column goes to that arrival, and a lost item points to its causes", async () => {
  const page = await open(`${small}&panel=run&step=0`);
  await page.locator(".instance-picture text", { hasText: /^9$/ }).click();
  await page.waitForURL(/step=9/);
  await text(page, ".explanation").toContain("given earlier: items 1–5 and 7–8.");
  await page.waitForSelector(".instance-picture .cause", { state: "attached" });
  await page.goBack();
  await text(page, ".explanation").toContain("Nothing has arrived yet");
  expect(await page.locator(".instance-picture .cause").count()).toBe(0);
});

test("a second algorithm runs on the same random order, and the run fits the window", async () => {
  const scene = { family: "random", params: {} };
  const page = await open("#v=1&family=random&order=shuffled&algorithm=greedy&panel=run");
  await page.selectOption('[name="beside"]', "eftt");
  await page.waitForURL(/beside=eftt/);
  for (const [n, algorithm] of ["greedy", "eftt"].entries()) {
    const { size, usw } = cm.run(scene, { algorithm, order: "shuffled", trials: 1 });
    const figure = `.side-by-side figure:nth-child(${n + 1})`;
    expect(await lostIn(page, figure)).toBeCloseTo(size.items - usw, 1);
  }
  await text(page, ".picture-key").toContain("One random order");
  for (const part of [".tanks", ".timeline", 'output[name="uswRatio"]']) {
    const { y, height } = await page.locator(part).boundingBox();
    expect(y + height, part).toBeLessThanOrEqual(800);
  }
});

test("an embed shows the picture only if its link asks for it", async () => {
  const size = { viewport: { width: 700, height: 500 } };
  const usual = await open("#v=1&embed=1", size);
  expect(await usual.locator(".overview").count()).toBe(0);
  const asked = await open(`${small}&algorithm=greedy&embed=1&show=picture,gamma`, size);
  expect(await lostIn(asked, ".overview")).toBe(6);
});
