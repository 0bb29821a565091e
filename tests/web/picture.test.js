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
  await text(page, ".overview").toContain("3 classes are drawn larger");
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
  await text(page, ".picture-key").toContain("One order is shown");
  for (const part of [".tanks", ".timeline", 'output[name="uswRatio"]']) {
    const { y, height } = await page.locator(part).first().boundingBox();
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

test("Gauntlet's sliders are grouped by act, and each marks its part of the picture", async () => {
  const page = await open("#v=1&family=gauntlet&k=3&q=4&large=8&shared=4");
  await idle(page);
  expect(await page.locator("details .parameter .hint").count()).toBe(17);
  /** The marked part, as fractions of the picture: left, right, top and bottom. */
  const marked = async (act, name) => {
    await page.getByText(act).click();
    await page.hover(`[name="${name}"]`);
    await page.waitForSelector(".highlight", { state: "attached" });
    return page.$eval(".instance-picture", (svg) => {
      const [all, part] = [".frame", ".highlight"].map((one) => svg.querySelector(one).getBBox());
      const across = [part.x, part.x + part.width].map((x) => (x - all.x) / all.width);
      const down = [part.y, part.y + part.height].map((y) => (y - all.y) / all.height);
      return [...across, ...down].map((fraction) => Math.round(12 * fraction) / 12);
    });
  };
  // Four shared items are followed by eight for the small classes, which have half the agents.
  expect(await marked("Act 2:", "shared")).toEqual([0, 1 / 3, 0, 1]);
  expect(await marked("Act 3:", "depth")).toEqual([1 / 3, 1, 0, 1 / 2]);
  // Act 4 has no items, so only its place is marked.
  expect(await marked("Act 4:", "last")).toEqual([1, 1, 1 / 2, 1]);
});

test("hindsight's outline goes round one cell for each item of a perfect matching", async () => {
  const page = await open("#v=1&family=triangular&k=1&q=6&panel=run");
  await page.getByLabel("Outline hindsight’s choices").check();
  await page.waitForURL(/outline=1/);
  const sides = await page.getAttribute(".instance-picture .hindsight", "d");
  expect(sides.match(/M/g)).toHaveLength(4 * 6);
});
