import { expect, test } from "vitest";
import { figures, idle, newPage, open, pageUrl, setGamma, settled } from "./browser.js";

/** Keeps the page's workers where a test can reach them, and runs `prelude` in each first. */
const watchWorkers = (prelude) => `{
  const { Blob, Worker } = window;
  window.workers = [];
  window.Blob = class extends Blob {
    constructor(parts, options) {
      super(options?.type.includes("javascript") ? [${JSON.stringify(prelude)}, ...parts] : parts, options);
    }
  };
  window.Worker = class extends Worker {
    constructor(...values) { super(...values); workers.push(this); }
    terminate() { this.terminated = true; super.terminate(); }
  };
}`;

async function openWith(prelude, fragment = "") {
  const page = await newPage();
  await page.addInitScript(watchWorkers(prelude));
  await page.goto(pageUrl + fragment);
  await settled(page);
  return page;
}

test("a worker that dies gives a message, and is replaced", async () => {
  const page = await openWith(`addEventListener("message", (event) => {
    if (event.data.argumentList?.[1]?.value?.args?.[0].gamma !== 0.13) return;
    event.stopImmediatePropagation();
    throw new Error("struck down");
  });`);
  await idle(page);
  const before = await page.evaluate("workers.length");
  await setGamma(page, 0.13);
  expect(await page.textContent('[role="alert"]')).toMatch(/struck down.*new one/);
  await setGamma(page, 0.3);
  expect((await figures(page)).worstCef).toBeCloseTo(0.3, 9);
  expect(await page.evaluate("workers.length")).toBeGreaterThan(before);
});

test("running out of memory gives a message, a new worker and a working page", async () => {
  const page = await openWith(
    "WebAssembly.Memory.prototype.grow = () => { throw new RangeError('no more'); };",
    "#v=1&family=triangular&k=2&q=3000",
  );
  expect(await page.textContent('[role="alert"]')).toContain("out of memory");
  expect(await page.evaluate("workers[0].terminated")).toBe(true);
  expect((await figures(page)).worstCef).toBeCloseTo(0.5, 9);
});

test("a browser without the WebAssembly that we need is told so", async () => {
  const page = await openWith("WebAssembly.validate = () => false;");
  expect(await page.textContent('[role="alert"]')).toMatch(/needs WebAssembly with SIMD/);
});

test("a long drag leaves the workers' memory flat", async () => {
  const spy = `const instantiate = WebAssembly.instantiate;
    WebAssembly.instantiate = async (...values) => {
      const result = await instantiate(...values);
      self.memory = Object.values(result.instance.exports).find((one) => one instanceof WebAssembly.Memory);
      return result;
    };`;
  const page = await openWith(spy);
  const drag = async (steps) => {
    await page.$eval(
      '[name="gamma"]',
      async (slider, count) => {
        for (let n = 0; n < count; n++) {
          slider.value = Math.abs((n % 200) - 100) / 100;
          slider.dispatchEvent(new Event("input", { bubbles: true }));
          await new Promise(requestAnimationFrame);
        }
      },
      steps,
    );
    await idle(page);
    return Promise.all(page.workers().map((worker) => worker.evaluate("memory.buffer.byteLength")));
  };
  const warm = Math.max(...(await drag(100)));
  expect(Math.max(...(await drag(600)))).toBeLessThanOrEqual(warm);
});

test("the page carries the licences of what it bundles", async () => {
  const notices = await (await open()).textContent("#licences");
  for (const name of [
    "classmatch",
    "preact",
    "comlink",
    "fflate",
    "papaparse",
    "valibot",
    "d3-array",
    "source-serif-4",
    "Emscripten",
  ]) {
    expect(notices).toContain(name);
  }
  expect(notices).toMatch(/Permission is hereby granted.*SIL OPEN FONT LICENSE/s);
});
