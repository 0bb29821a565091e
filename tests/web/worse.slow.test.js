// The searches for worse instances.
import { load } from "classmatch";
import { expect, test } from "vitest";
import { button, figures, idle, open, setGamma } from "./browser.js";
import { inLink, placing, runButton } from "./rules.js";

const cm = await load();
const small = "#v=1&family=two-phase&k=4&q=4&panel=hunt";
const stress = 'button[name="stress"]';
const findings = (page) =>
  page.$$eval(".finding [data-value]", (all) => all.map(({ dataset }) => Number(dataset.value)));

test("the stress test finds what the API does, and its witness gives that again", async () => {
  const page = await open(`${small}&algorithm=greedy`);
  await page.click(stress);
  await page.waitForSelector('.hunt-panel [role="status"]:has-text("no proof")');
  const { uswRatio, worstCef } = cm.stress({ algorithm: "greedy" });
  expect(await findings(page)).toEqual([uswRatio.value, worstCef.value]);
  expect(await page.textContent(".frontier")).toMatch(/worst of [\d,]+ instances seen/);
  await button(page, "Watch this attack").first().click();
  expect((await figures(page)).uswRatio).toBe(uswRatio.value);
  expect(page.url()).toMatch(/family=gauntlet.*panel=run/);
});

test("a stopped search stays stopped, and other panels compute while one runs", async () => {
  const page = await open(`${small}&algorithm=eftt-ocs&trials=50`);
  await button(page, "Hunt").click();
  await page.click(stress);
  await page.waitForSelector(".finding");
  await button(page, "Compare").click();
  await expect.poll(() => page.textContent(".comparison")).not.toContain("…");
  await button(page, "Find worse").click();
  await page.locator(".working").getByRole("button", { name: "Stop" }).click();
  await idle(page);
  const before = await findings(page);
  for (const gamma of [0.7, 0.5]) await setGamma(page, gamma);
  await idle(page);
  expect(await page.textContent(stress)).toBe("Go on");
  expect(await button(page, "Hunt").count()).toBe(1);
  expect(await findings(page)).toEqual(before);
});

test("a rule can be hunted and stressed, and its waste is told", async () => {
  const page = await open(
    `${small}&hunt=uswRatio:1:2:2${inLink(placing("item.pour(item.likers, 0.5);"))}`,
  );
  await page.click(runButton);
  await button(page, "Hunt").click();
  await page.getByText(/The worst it found has welfare 50.0%/).waitFor();
  await page.click(stress);
  await page.getByText(/does not speak of rules that waste/).waitFor();
  await expect.poll(() => page.textContent(".frontier")).toMatch(/Your rule: worst found/);
});

test.for(["worstCef", "cprop"])("worst=1 draws the curve over γ against %s", async (x) => {
  const page = await open(`#v=1&family=triangular&worst=1&x=${x}`);
  await idle(page);
  expect(await page.locator(".worst-curve .step").count()).toBe(11);
  expect(await page.textContent(".frontier")).toContain("EFTT: worst found");
});
