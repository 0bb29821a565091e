// What the built page costs its user, timed inside Chromium.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";
import { findChromium } from "../../.ci/browsers.js";
import { root } from "../../.ci/shell.js";

const file = join(root, "dist/index.html");
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Runs in the page before its own script. */
function instrument(cores) {
  if (cores) Object.defineProperty(navigator, "hardwareConcurrency", { value: cores });
  window.longTasks = [];
  new PerformanceObserver((list) => longTasks.push(...list.getEntries())).observe({
    type: "longtask",
  });
  window.until = (selector) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!document.querySelector(selector)) return;
        observer.disconnect();
        resolve(performance.now());
      });
      observer.observe(document, { subtree: true, childList: true, attributes: true });
    });
  window.firstResult = until("output[data-value]");
  /** Milliseconds from setting a control until the selector matches. */
  window.timeInput = async (name, value, selector) => {
    const control = document.querySelector(`[name="${name}"]`);
    const start = performance.now();
    control.value = value;
    control.dispatchEvent(new Event("change", { bubbles: true }));
    return (await until(selector)) - start;
  };
}

/** Moves γ in every frame. For each move, the frames until one is painted that shows it. */
async function drag(moves) {
  const slider = document.querySelector('[name="gamma"]');
  const shown = () => Number(document.querySelector('output[name="worstCef"]').dataset.value);
  const waiting = [];
  const frames = [];
  for (let move = 0; move < moves + 10; move++) {
    const now = await new Promise(requestAnimationFrame);
    // In the opening scene the point's fairness is γ.
    while (waiting[0]?.gamma <= shown() + 0.002)
      frames.push(Math.round((now - waiting.shift().at) / (1000 / 60)));
    if (move >= moves) continue;
    slider.value = (10 + move) / 100;
    waiting.push({ gamma: slider.valueAsNumber, at: now });
    slider.dispatchEvent(new Event("input", { bubbles: true }));
  }
  slider.dispatchEvent(new Event("change", { bubbles: true }));
  return [...frames, ...waiting.map(() => 99)];
}

export async function measurePage() {
  const browser = await chromium.launch({ executablePath: findChromium() });
  const inPage = async (fragment, work, cores = 0) => {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await page.addInitScript(instrument, cores);
    await page.waitForTimeout(700); // For the browser to finish starting the tab.
    await page.goto(`${pathToFileURL(file)}#v=1&${fragment}`);
    await page.waitForSelector("main[data-idle]", { timeout: 300_000 });
    const result = await work(page);
    await page.close();
    return result;
  };
  const times = async (count, work) => {
    const results = [];
    while (results.length < count) results.push(await work(results.length));
    return results;
  };
  const timeInput = (page, ...values) => page.evaluate((list) => timeInput(...list), values);
  const done = 'main[aria-busy="false"]';
  const large = "family=two-phase&k=100&q=200";

  const firstResult = median(
    await times(7, () => inPage("", (page) => page.evaluate("firstResult"))),
  );
  const frames = (await times(4, () => inPage("gamma=0.09", (page) => page.evaluate(drag, 90))))
    .flat()
    .sort((a, b) => a - b);

  const scenes = [
    "",
    `${large}&panel=run`,
    "family=two-phase&k=300&q=5&panel=envy",
    "family=rideshare&agents=1000&panel=run",
    "family=random&algorithm=hybrid-ranking&runs=1&panel=compare",
    "family=triangular&k=3&q=8&panel=adversary",
    "family=triangular&k=3&q=8&panel=why",
    "example=flights&panel=run",
  ];
  const tasks = await times(scenes.length, (n) =>
    inPage(scenes[n], async (page) => {
      const from = await page.evaluate("performance.now()");
      await page.evaluate(drag, 40);
      return page.evaluate(
        (start) => longTasks.filter((task) => task.startTime > start).map((task) => task.duration),
        from,
      );
    }),
  );

  const largeReport = await inPage(large, async (page) =>
    median(await times(9, (n) => timeInput(page, "gamma", (51 + n) / 100, done))),
  );
  const firstEstimate = await inPage(large, (page) =>
    timeInput(page, "algorithm", "hybrid-ranking", ".whisker"),
  );
  const trialsOn = (cores) =>
    inPage(
      "family=two-phase&algorithm=hybrid-ranking",
      async (page) =>
        Math.min(...(await times(3, (n) => timeInput(page, "trials", 8000 + n, done)))),
      cores,
    );
  const poolSpeedUp = (await trialsOn(1)) / (await trialsOn(2));
  await browser.close();

  return {
    firstResult,
    dragFrames: frames[Math.floor(0.95 * frames.length)],
    longestTask: Math.max(0, ...tasks.flat()),
    largeReport,
    firstEstimate,
    poolSpeedUp,
    gzipped: gzipSync(readFileSync(file)).length,
  };
}
