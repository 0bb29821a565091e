// What the built page costs its user, timed inside Chromium.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";
import { chromiumFlags, findChromium } from "../../.ci/browsers.js";
import { inLink, runButton, starter } from "../web/rules.js";
import { bestOf, round, table, timeTable } from "./tables.js";

/** Runs in the page before its own script. */
function instrument() {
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

/** Moves γ in every frame. For each move, it counts the frames until `part` shows that move. */
async function drag({ moves, part = "point" }) {
  const slider = document.querySelector('[name="gamma"]');
  const label = () => document.querySelector(".instance-picture").getAttribute("aria-label");
  // On two-phase the point's fairness is γ, and the opening scene has 2,500 + 2,450 γ items.
  const shown = {
    point: () => Number(document.querySelector('output[name="worstCef"]').dataset.value),
    picture: () =>
      (label()
        .replaceAll(",", "")
        .match(/(\d+) items/)[1] -
        2500) /
      2450,
  }[part];
  const waiting = [];
  const frames = [];
  for (let move = 0; move < moves + 10; move++) {
    const now = await new Promise(requestAnimationFrame);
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

const busyScenes = [
  "",
  "family=two-phase&k=100&q=200&panel=run",
  "family=two-phase&k=300&q=5&panel=envy",
  "family=rideshare&agents=1000&panel=run",
  "family=random&algorithm=hybrid-ranking&runs=1&panel=compare",
  "family=triangular&k=3&q=8&panel=adversary",
  "family=triangular&k=3&q=8&panel=why",
  "example=flights&panel=run",
];

export async function measurePage(trees) {
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: chromiumFlags,
  });
  const idle = (page) => page.waitForSelector("main[data-idle]", { timeout: 300_000 });
  const inPage = async (tree, fragment, work) => {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await page.addInitScript(instrument);
    await page.waitForTimeout(700); // For the browser to finish starting the tab.
    await page.goto(`${pathToFileURL(join(tree, "dist/index.html"))}#v=1&${fragment}`);
    await page.waitForTimeout(1000); // Watching the page would slow its start.
    await idle(page);
    const result = await work(page);
    await page.close();
    return result;
  };
  const inTurns = (rounds, fragment, work) =>
    bestOf(
      rounds,
      trees.map((tree) => () => inPage(tree, fragment, work)),
    );
  const choosing = (algorithm, selector) =>
    inTurns(3, "", (page) =>
      page.evaluate((values) => timeInput(...values), ["algorithm", algorithm, selector]),
    );
  timeTable("In Chromium, on _opening_", [
    [
      "the first result after loading",
      await inTurns(9, "", (page) => page.evaluate("firstResult")),
    ],
    ["Hybrid Ranking: its final figure", await choosing("hybrid-ranking", '[aria-busy="false"]')],
    ["Hybrid Ranking: its last mark", await choosing("hybrid-ranking", "main[data-idle]")],
    ["EFTT with OCS: its last mark", await choosing("eftt-ocs", "main[data-idle]")],
  ]);

  const [tree] = trees;
  const dragging = async (fragment, { prepare, part } = {}) => {
    const frames = [];
    while (frames.length < 360) {
      const work = async (page) => {
        await prepare?.(page);
        return page.evaluate(drag, { moves: 90, part });
      };
      frames.push(...(await inPage(tree, `${fragment}&gamma=0.09`, work)));
    }
    return frames.sort((a, b) => a - b)[Math.floor(0.95 * frames.length)];
  };
  const runRule = async (page) => {
    await page.click(runButton);
    await page.waitForSelector("output[data-value]");
    await idle(page);
  };
  let longest = 0;
  for (const scene of busyScenes) {
    const tasks = await inPage(tree, scene, async (page) => {
      await page.evaluate("longTasks.length = 0");
      await page.evaluate(drag, { moves: 40 });
      return page.evaluate("longTasks.map((task) => task.duration)");
    });
    longest = Math.max(longest, ...tasks);
  }
  table(
    ["In Chromium", "Measured"],
    [
      [
        "dragging γ on _opening_: frames from input to painted point, 95th percentile",
        await dragging("x=worstCef"),
      ],
      ["the same for the instance picture", await dragging("x=worstCef", { part: "picture" })],
      [
        "the same for the point with `eftt.js`, at k = 11 and q = 10",
        await dragging(`family=two-phase&k=11&q=10${inLink(starter("eftt"))}`, {
          prepare: runRule,
        }),
      ],
      [
        "the longest task of the main thread, while dragging in eight scenes",
        longest ? `${round(longest)} ms` : "under 50 ms",
      ],
      [
        "the file, gzipped",
        `${round(gzipSync(readFileSync(join(tree, "dist/index.html"))).length / 1000)} kB`,
      ],
    ],
  );
  await browser.close();
}
