import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { pack } from "../../wasm/src/link/data.ts";
import { scratch } from "../support.js";
import { button, figures, idle, newPage, open } from "./browser.js";

const [markup, formula] = ["<img src=x onerror=alert(1)>", "=1+1"];
const instance = {
  classes: [
    { name: formula, agents: ["</script>"] },
    { name: markup, agents: ["b", '"><svg onload=alert(2)>'] },
  ],
  items: [{ name: markup, likedBy: ["</script>", "b"] }],
};
const fragment = `#v=1&algorithm=greedy&data=${pack(instance).data}`;

async function save(page, label) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    button(page, label).click(),
  ]);
  const file = join(scratch(), download.suggestedFilename());
  await download.saveAs(file);
  return file;
}

test("hostile names stay text in every panel and in the snippet", async () => {
  const page = await open(fragment);
  expect(await page.textContent(".readouts")).toContain(`class ${markup} holds 0 items`);
  await page.selectOption("#algorithm", "hybrid-ranking");
  for (const tab of await page.locator(".tabs button").all()) {
    await tab.click();
    await idle(page);
    expect(await page.locator("#app :is(img, script, [onload])").count()).toBe(0);
  }
  await button(page, "Embed").click();
  await page
    .getByLabel("Where the playground is published")
    .fill(`https://example.org/">${markup}`);
  const snippet = await page.getByLabel("Snippet").inputValue();
  expect(snippet.match(/</g)).toHaveLength(2);
  expect(snippet).toMatch(
    /^<iframe src="https:[^"]+" title=.* loading="lazy" data-external="1"><\/iframe>$/,
  );
});

test("every saved file holds the scene, with hostile names as text", async () => {
  const page = await open(fragment);
  await idle(page);
  await button(page, "Share").click();
  const read = async (label) => readFileSync(await save(page, label), "utf8");

  expect(JSON.parse(await read("Instance, JSON"))).toEqual(instance);
  const [row] = Papa.parse(await read("Figures, CSV"), { header: true }).data;
  expect(row).toMatchObject({ worstCef: "0", worstEnvious: markup, worstEnvied: `'${formula}` });
  const png = readFileSync(await save(page, "Plot, PNG"));
  expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([1920, 1080]);

  const viewer = await newPage();
  await viewer.goto(pathToFileURL(await save(page, "Plot, SVG")).href);
  expect(await viewer.locator("img, script, parsererror").count()).toBe(0);
  expect(await viewer.locator("desc").textContent()).toContain(markup);
  expect(await viewer.locator(".slide-note").last().textContent()).toContain("Borst and Springer");
  expect(await viewer.locator(".ceiling").getAttribute("stroke")).toBe("rgb(181, 53, 43)");

  await viewer.goto(pathToFileURL(await save(page, "This page, for offline use")).href);
  expect(await figures(viewer)).toEqual(await figures(page));
  expect(await viewer.textContent(".readouts")).toContain(markup);
});

test("an embed names its scene, and its address is made absolute", async () => {
  const page = await open("#v=1&family=two-phase&k=3&q=4&algorithm=greedy");
  await button(page, "Embed").click();
  const title = page.frameLocator("dialog iframe").locator("footer h1");
  expect(await title.textContent()).toMatch(/^Greedy on “.*”, k = 3, q = 4$/);
  for (const [typed, start] of [
    ["example.org/course/", "https://example.org/course/#"],
    ["index.html", "index.html#"],
    ["../play/index.html", "../play/index.html#"],
  ]) {
    await page.getByLabel("Where the playground is published").fill(typed);
    expect(await page.getByLabel("Snippet").inputValue()).toContain(`src="${start}`);
  }
});

test("a link too long for chat programs says so", async () => {
  const agents = Array.from({ length: 900 }, (_, n) => (n * 7919).toString(36));
  const page = await open(
    `#v=1&data=${pack({ classes: [{ name: "A", agents }], items: [] }).data}`,
  );
  await button(page, "Share").click();
  expect(await page.textContent("dialog")).toMatch(/this computer only.*chat programs may cut/);
});
