import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Engine } from "../../wasm/src/engine/engine.ts";
import { pack } from "../../wasm/src/link/data.ts";
import { writeLink } from "../../wasm/src/link/link.ts";
import { scenes } from "../scenes.js";
import { rides } from "../support.js";
import { button, figures, idle, newPage, open, pageUrl, setGamma } from "./browser.js";

const { catalogue } = await Engine.load();
const { data } = pack(rides);

/** An adversary that reacts to the algorithm cannot play against one that needs the items first. */
function isPlayable({ source, algorithm }) {
  const { online, needsForecast } = catalogue.algorithms.find(({ id }) => id === algorithm);
  const family = catalogue.families.find(({ id }) => id === source.family);
  const adapts = family?.nature === "adaptive" || source.params?.probes > 0;
  return !adapts || (online && !needsForecast);
}

test("any scene opens without a fault, and the page writes the same link back", async () => {
  const page = await open();
  for (const scene of fc.sample(scenes(catalogue).filter(isPlayable), 60)) {
    const fragment = writeLink({ ...scene, worst: false }, catalogue);
    await page.evaluate(
      (hash) =>
        new Promise((resolve) => {
          addEventListener("hashchange", () => setTimeout(resolve), { once: true });
          location.hash = hash;
        }),
      fragment,
    );
    await idle(page);
    expect(await page.locator('[role="alert"]').allTextContents(), fragment).toEqual([]);
    expect(await page.locator("#app").innerHTML(), fragment).not.toMatch(/NaN|undefined|Infinity/);
    await button(page, "Share").click();
    const shared = writeLink({ ...scene, worst: false, embed: false, show: null }, catalogue);
    expect(await page.getByLabel("Link", { exact: true }).inputValue()).toBe(pageUrl + shared);
    await button(page, "Close").click();
  }
});

test.each([
  ["truncated", `#v=1&data=${data.slice(0, -9)}`, "cut short or mistyped"],
  [
    "mistyped in its data",
    `#v=1&data=${data.slice(0, 30)}_${data.slice(31)}`,
    "cut short or mistyped",
  ],
  ["mistyped in a name", "#v=1&family=two-phase&gama=0.3", 'unknown parameter "gama"'],
  ["mistyped in a value", "#v=1&family=two-phase&k=1O", 'k must be a number, not "1O"'],
  ["out of range", "#v=1&family=two-phase&k=1", "k must be a whole number from 2"],
  ["too large to generate", "#v=1&family=triangular&q=500000", "the limit is 20,000,000"],
  [
    "too large to unpack",
    `#v=1&data=${deflateSync(Buffer.alloc(2e8, 32)).toString("base64url")}`,
    "limit of 20 MB",
  ],
  [
    "for Forecast against an adversary",
    "#v=1&family=adaptive&algorithm=forecast",
    "cannot use forecast",
  ],
  ["from the future", "#v=2&scene=new", "version 2"],
])("a link that is %s gets a message and a working page", async (_, fragment, message) => {
  const page = await open(fragment);
  expect(await page.textContent('[role="alert"]')).toContain(message);
  await setGamma(page, 0.3);
  expect((await figures(page)).worstCef).toBeCloseTo(0.3, 9);
});

test("endless trials can be stopped, and keep the estimate so far", async () => {
  const page = await newPage();
  await page.goto(`${pageUrl}#v=1&family=two-phase&k=60&q=100&algorithm=random&trials=1000000`);
  await page.waitForSelector("output[data-value]");
  await button(page, "Stop").click();
  expect((await figures(page)).uswRatio).toBeCloseTo(0.57, 1);
  expect(await page.textContent(".status")).toContain("of 1,000,000 trials");
});

test("one endless call can be stopped, or overtaken by newer input", async () => {
  const endless = "#v=1&family=adaptive&k=20&q=1000&algorithm=eftt-ocs";
  const page = await newPage();
  await page.goto(pageUrl + endless);
  await button(page, "Stop").click();
  expect((await figures(page)).worstCef).toBeCloseTo(0.5, 9);
  await page.goto(pageUrl + endless);
  await page.waitForSelector('main[aria-busy="true"]');
  await page.selectOption("#instance", "lone-agent");
  expect((await figures(page)).uswRatio).toBe(1);
});
