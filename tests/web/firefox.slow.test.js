import { load } from "classmatch";
import puppeteer from "puppeteer-core";
import { afterAll, expect, test } from "vitest";
import { findFirefox } from "../../.ci/browsers.js";
import { frame, hosting, mockRequests } from "./host.js";
import { contained, escapist } from "./isolation.js";
import { figures, pageUrl, ratiosOf } from "./page.js";
import { inLink, placing, runButton } from "./rules.js";

const cm = await load();
const fragment = "#v=1&family=two-phase&k=10&q=20&alpha=0.5";
const expected = (options) =>
  ratiosOf(cm.run({ family: "two-phase", params: { k: 10, q: 20, alpha: 0.5 } }, options));

const firefox = await puppeteer.launch({
  browser: "firefox",
  executablePath: findFirefox(),
  timeout: 120_000,
});
afterAll(() => firefox.close());

async function visit(address, faults = []) {
  const page = await firefox.newPage();
  page.setDefaultTimeout(120_000);
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  await page.goto(address);
  return page;
}

async function run(playground, selector) {
  await playground.waitForSelector(runButton);
  await playground.$eval(runButton, (button) => button.click());
  await playground.waitForSelector(selector);
  return playground.$eval(selector, ({ textContent }) => textContent);
}

test("it gives the same figures, from the file and from its link", async () => {
  const faults = [];
  const page = await visit(`${pageUrl}${fragment}&panel=run`, faults);
  expect(await figures(page)).toEqual(expected({}));
  await page.focus('[name="gamma"]');
  await page.keyboard.press("ArrowRight");
  await page.select("#algorithm", "eftt-ocs");
  const moved = expected({ algorithm: "eftt-ocs", gamma: 0.51 });
  expect(await figures(page)).toEqual(moved);
  expect(await figures(await visit(await page.evaluate("location.href"), faults))).toEqual(moved);
  expect(faults).toEqual([]);
});

const withRule = `${fragment}&panel=rule${inLink(escapist)}`;
test.each([
  ["a file", () => pageUrl + withRule],
  ["a sandboxed embed", () => hosting(frame(withRule, 'sandbox="allow-scripts"'))],
])("a rule runs in %s, and reaches nothing", async (_, address) => {
  const playground = (await visit(address())).frames().at(-1);
  expect(await run(playground, ".printed")).toBe(contained);
  await playground.waitForSelector("output[data-value]");
  expect((await figures(playground)).uswRatio).toBeCloseTo(expected({ gamma: 0 }).uswRatio, 9);
  expect(mockRequests).toEqual([]);
});

test.each([
  ["item.gift();", /line 3/],
  ["item.give(;", /line 3/],
  ["for (;;);", /endless loop/],
])("the fault in %s is told", async (body, message) => {
  const page = await visit(pageUrl + fragment + inLink(placing(body)));
  expect(await run(page, ".fault")).toMatch(message);
});
