// Drives the built page in the Chromium that is installed.
import { chromium } from "playwright-core";
import { afterAll, expect, onTestFinished } from "vitest";
import { chromiumFlags, findChromium } from "../../.ci/browsers.js";
import { pageUrl, settled } from "./page.js";

export * from "./page.js";

// Playwright would switch off the limit on calls to the history, which every reader has.
const browser = await chromium.launch({
  executablePath: findChromium(),
  args: chromiumFlags,
  ignoreDefaultArgs: ["--disable-ipc-flooding-protection"],
});
afterAll(() => browser.close());

/** A blank page. The test fails on any console error, dialog, or request beyond its documents. */
export async function newPage(options = {}, { allowRequests = false } = {}) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
  const page = await context.newPage();
  const faults = [];
  page.setDefaultTimeout(120_000);
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.stack));
  page.on("dialog", (dialog) => faults.push(`dialog ${dialog.message()}`) && dialog.dismiss());
  context.on("request", (request) => {
    const own = request.isNavigationRequest() || /^(blob|data):/.test(request.url());
    if (!own && !allowRequests) faults.push(`request ${request.url()}`);
  });
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  return page;
}

export async function open(fragment = "", options = {}) {
  const page = await newPage(options);
  await page.goto(pageUrl + fragment);
  await settled(page);
  return page;
}

export const setGamma = (frame, gamma) =>
  frame.fill('input[type="range"][name="gamma"]', `${gamma}`);

export const chooseFile = (page, name, text) =>
  page.setInputFiles(".instance input[type=file]", {
    name,
    mimeType: "text/plain",
    buffer: Buffer.from(text),
  });

export const button = (frame, name) => frame.getByRole("button", { name, exact: true });

/** Waits for the work in the background too. */
export const idle = (frame) => frame.waitForSelector("main[data-idle]", { state: "attached" });

export const text = (page, selector) =>
  expect.poll(() => page.locator(selector).first().textContent());
