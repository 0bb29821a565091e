// The plot as a newcomer meets it.
import { expect, test } from "vitest";
import { classmatch } from "../support.js";
import { button, figures, idle, open } from "./browser.js";

const text = (page, selector) => expect.poll(() => page.locator(selector).first().textContent());
const choose = (page, name) => page.getByRole("radio", { name, exact: true }).check();
const bound = (alpha) => 1 - Math.exp(alpha - 1) / (1 + alpha);

async function expectNoOverlap(page, selector) {
  const boxes = await page.$$eval(selector, (all) =>
    all.map((one) => ({ name: one.textContent, ...one.getBoundingClientRect().toJSON() })),
  );
  expect(boxes.length).toBeGreaterThan(4);
  // A text's box is taller than its letters.
  const meet = (a, b) => a.left < b.right && b.left < a.right && Math.abs(a.top - b.top) < 11;
  for (const [n, box] of boxes.entries())
    expect(boxes.slice(0, n).find((other) => meet(box, other))?.name, box.name).toBeUndefined();
}

test("a result and the impossible area are never drawn together", async () => {
  const page = await open();
  await idle(page);
  expect((await page.locator(".frontier .label").allTextContents()).sort()).toEqual([
    "A result may lie above the red line. The line limits only what can be promised on every instance.",
    "EFTT on this instance (50.0%, 60.4%)",
    "EFTT’s promise: it never does worse",
    "bound: no promise can be higher",
    "open problem",
    "results at other γ",
  ]);
  expect(await page.locator(".impossible").count()).toBe(0);
  await choose(page, "All instances");
  await text(page, ".frontier").toMatch(/no algorithm can promise.*older bound.*Hybrid Ranking/);
  expect(await page.locator(".impossible").count()).toBe(1);
  expect(await page.locator(".point, .trail").count()).toBe(0);
});

test("the opening scene says why it is above the bound, and closes in on it as one change", async () => {
  const page = await open();
  const gap = async () => 100 * ((await figures(page)).uswRatio - bound(0.5));
  const first = await gap();
  await text(page, ".figure figcaption").toContain(
    `${first.toFixed(1)} points above the red line. Larger instances of this kind are harder`,
  );
  await button(page, "Grow the instance").click();
  await page.waitForURL(/k=100&q=200/);
  await button(page, "Grow the instance").waitFor();
  expect(await gap()).toBeLessThan(first / 2);
  await page.goBack();
  await expect.poll(gap).toBe(first);
});

test("points answer to the pointer, the keyboard and a finger", async () => {
  const page = await open("#v=1&family=two-phase&k=10&q=20", { hasTouch: true });
  await idle(page);
  const centre = async (locator) => {
    const { x, y, width, height } = await locator.boundingBox();
    return [x + width / 2, y + height / 2];
  };
  const { uswRatio } = await figures(page);
  const own = `EFTT, γ = 0.5 fairness 50.0%, welfare ${(100 * uswRatio).toFixed(1)}%`;
  await page.mouse.move(...(await centre(page.locator(".promised"))));
  await text(page, ".spot").toBe("Promise of EFTT, γ = 0.5 fairness 39.3%, welfare 59.6%");
  await page.touchscreen.tap(...(await centre(page.locator(".trail .step").nth(16))));
  await text(page, ".spot").toContain("γ = 0.8 fairness 80.0%");
  await page.getByRole("radio", { name: "This instance" }).focus();
  await page.keyboard.press("Tab");
  await text(page, ".spot").toBe(own);
  await page.keyboard.press("ArrowRight");
  await text(page, ".spot").toContain("γ = 0 fairness");
});

test("on real data the plot zooms to the results, and no name covers another", async () => {
  const page = await open("#v=1&example=flights&panel=compare&trials=40");
  await idle(page);
  expect(await page.getByRole("radio", { name: "Results" }).isChecked()).toBe(true);
  await expectNoOverlap(page, ".frontier .label text");
  await button(page, "Who envies whom").click();
  await idle(page);
  await expectNoOverlap(page, ".rematching text");
});

test("a trail that zigzags is not joined up, and a dial that does nothing looks so", async () => {
  const page = await open("#v=1&family=two-phase&k=3&q=3");
  await idle(page);
  expect(await page.locator(".trail .step").count()).toBe(21);
  expect(await page.locator(".trail .joined, .dial.unused").count()).toBe(0);
  await page.selectOption("#algorithm", "greedy");
  await text(page, ".dial").toContain("moving γ still rebuilds the instance");
  await page.selectOption("#instance", "triangular");
  await page.waitForSelector(".dial.unused");
});

test("a click opens a panel at its telling moment, and a link at the end", async () => {
  const page = await open("#v=1&family=two-phase&k=3&q=3&panel=envy");
  await text(page, ".envy-panel").toContain("After the last item");
  await button(page, "Watch it run").click();
  await text(page, ".explanation").toContain("Nothing has arrived yet");
  await button(page, "Who envies whom").click();
  await text(page, ".envy-panel").toMatch(
    /After 6 arrivals.*Class A holds 1.5 items, and could use 3 .*is 50%/,
  );
  await page.selectOption("#instance", "adaptive");
  await button(page, "Compare").click();
  await text(page, ".compare-panel").toContain("built against EFTT");
});

test("labels grow with the window", async () => {
  const page = await open("#v=1&family=two-phase&k=4&q=8", {
    viewport: { width: 1920, height: 1080 },
  });
  await idle(page);
  const labels = "main svg text, figcaption, .legend, .plot-tools label";
  const sizes = await page.$$eval(labels, (all) =>
    all.map((one) => {
      const { a = 1, b = 0 } = one.getScreenCTM?.() ?? {};
      return Number.parseFloat(getComputedStyle(one).fontSize) * Math.hypot(a, b);
    }),
  );
  expect(sizes.length).toBeGreaterThan(15);
  expect(Math.min(...sizes)).toBeGreaterThanOrEqual(18);
});

test("a promise that distinct copies break is not drawn", async () => {
  const instance = (distinct) => ({
    classes: ["a", "b"].map((name) => ({ name, agents: [{ name, capacity: 2 }] })),
    items: [{ likedBy: ["a", "b"], count: 3, distinct }],
  });
  for (const distinct of [false, true]) {
    const link = classmatch(["link", "-"], JSON.stringify(instance(distinct))).stdout.trim();
    const page = await open(link.slice(link.indexOf("#")));
    expect(await page.locator(".guarantee").count()).toBe(distinct ? 0 : 1);
    expect(/proofs do not cover/.test(await page.textContent(".figure figcaption"))).toBe(distinct);
  }
});
