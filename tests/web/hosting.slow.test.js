// The policy and the example that docs/hosting.md gives.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../support.js";
import { figures, idle, newPage, text } from "./browser.js";
import { hosting, publishedWith } from "./host.js";
import { placing, write } from "./rules.js";

const manual = readFileSync(join(root, "docs/hosting.md"), "utf8");
const block = (language) => manual.split(`\`\`\`${language}\n`)[1].split("\n```")[0];
const policy = block("csp");

test("the documented policy lets the page and a rule run without any violation", async () => {
  const page = await newPage();
  await page.goto(`${publishedWith(policy)}#v=1&family=two-phase&k=5&q=8&panel=rule`);
  expect((await figures(page)).worstCef).toBeCloseTo(0.5, 9);
  await idle(page);
  await write(page, placing(""));
  await expect.poll(async () => (await figures(page)).uswRatio).toBe(0);
});

test.each([
  ["worker-src blob:;", /did not let a worker start.*worker-src/],
  [" 'wasm-unsafe-eval'", /did not let WebAssembly start.*wasm-unsafe-eval/],
])("without %s the page says what is missing, and keeps its link", async (source, message) => {
  const page = await newPage();
  // The browser logs the violation, which is expected here.
  page.removeAllListeners("console");
  await page.goto(`${publishedWith(policy.replace(source, ""))}#v=1&family=triangular`);
  await text(page, '[role="alert"]').toMatch(message);
  expect(page.url()).toContain("family=triangular");
});

test("a plain module script imports the library, and shows what the manual says", async () => {
  const page = await newPage({}, { allowRequests: true });
  await page.goto(hosting(block("html")));
  await text(page, "output").toBe(/then shows `(.*)`/.exec(manual)[1]);
});
