// The panel Stress test, at its full effort.
import { load } from "classmatch";
import { expect, test } from "vitest";
import { button, figures, idle, open, setGamma, text } from "./browser.js";
import { inLink, placing, runButton, write } from "./rules.js";

const cm = await load();
const small = "#v=1&family=two-phase&k=4&q=4&panel=hunt";
const stress = 'button[name="stress"]';
const finished = '.hunt-panel [role="status"]:has-text("no proof")';
const findings = (page) =>
  page.$$eval(".finding [data-value]", (all) => all.map(({ dataset }) => Number(dataset.value)));

test("it finds what the API does, and shows the small witness before the large one", async () => {
  const page = await open(`${small}&algorithm=ranking`);
  await page.click(stress);
  await page.waitForSelector(finished);
  const { uswRatio, worstCef } = cm.stress({ algorithm: "ranking" });
  expect(await findings(page)).toEqual([uswRatio.value, worstCef.value]);
  expect(await page.textContent(".frontier")).toMatch(/worst of [\d,]+ instances seen/);

  const welfare = page.locator(".finding").first();
  const story = () => welfare.locator(".story li").allTextContents();
  const step = () => welfare.locator('input[name="replay-step"]').inputValue();
  const decisive = /decision on item (\d+)/.exec(uswRatio.small.story.join(" "))[1];
  await expect.poll(step).toBe(decisive);
  await expect.poll(() => welfare.textContent()).toContain("Hindsight loses");
  await button(welfare, "Next item").click();
  expect(await step()).toBe(`${Number(decisive) + 1}`);
  expect(await story()).toEqual(uswRatio.small.story);

  await welfare.getByRole("button", { name: "Show the large witness" }).click();
  expect((await story()).join(" ")).toBe(uswRatio.attack);
  expect(await welfare.textContent()).toContain("Size makes it worse");
  await button(welfare, "Open in Watch it run").click();
  await expect.poll(() => page.url()).toMatch(/family=gauntlet.*panel=run/);
  await idle(page);
  expect((await figures(page)).uswRatio).toBe(uswRatio.value);
});

test("a stopped search stays stopped, and other panels compute while one runs", async () => {
  const page = await open(`${small}&algorithm=eftt-ocs&trials=50`);
  await page.click(stress);
  await page.waitForSelector(".finding");
  await button(page, "Compare").click();
  await expect.poll(() => page.textContent(".comparison")).not.toContain("…");
  await button(page, "Stress test").click();
  await page.locator(".working").getByRole("button", { name: "Stop" }).click();
  await idle(page);
  const before = await findings(page);
  expect(before).toHaveLength(2);
  for (const gamma of [0.7, 0.5]) await setGamma(page, gamma);
  await idle(page);
  expect(await findings(page)).toEqual(before);
  expect(await button(page, "Stop").count()).toBe(0);
});

test("a rule's waste is told, and a rule that differs by one digit gets none of its findings", async () => {
  const pouring = (level) => placing(`item.pour(item.likers, ${level});`);
  const page = await open(`${small}&hunt=uswRatio:1:2:2${inLink(pouring("0.480"))}`);
  await page.click(runButton);
  await button(page, "Search this size").click();
  await text(page, ".small-search").toContain("has welfare 48.0%");
  await page.click(stress);
  await page.getByText(/The bound applies only to algorithms that waste nothing/).waitFor();
  await text(page, ".frontier").toMatch(/Your rule: worst found/);

  await button(page, "Write a rule").click();
  await write(page, pouring("0.804"));
  await button(page, "Stress test").click();
  await text(page, stress).toMatch(/Run the stress test|Stop/);
  expect(await findings(page)).toEqual([]);
  expect(await page.textContent(".small-search")).not.toContain("48.0%");
});

test.for(["worstCef", "cprop"])("worst=1 draws the curve over γ against %s", async (x) => {
  const page = await open(`#v=1&family=triangular&worst=1&x=${x}`);
  await idle(page);
  expect(await page.locator(".worst-curve .step").count()).toBe(11);
  expect(await page.textContent(".frontier")).toContain("EFTT: worst found");
});
