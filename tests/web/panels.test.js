import { expect, test } from "vitest";
import { button, figures, open, text } from "./browser.js";
import { small } from "./small-scene.js";

test("Who envies whom finds the worst moment, and a cell shows its rematching", async () => {
  const page = await open(`${small}&panel=envy`);
  await button(page, "Worst moment").click();
  await text(page, ".envy-panel .reading").toMatch(
    /Class A holds 1.5 items, and could use 3 of those that class C holds. So it envies class C.* 50%/,
  );
  await page.getByRole("button", { name: "100%: B looking at A" }).click();
  await text(page, ".envy-panel .reading").toMatch(
    /Class B holds 1.5.*could use 1.5 .*does not envy/,
  );
  await expect.poll(() => page.locator(".rematching .flow").count()).toBe(2);
  expect(page.url()).toContain("step=worst&pair=2:1");
});

test("an adversary can hold greedy to half, edit the past, and undo", async () => {
  const page = await open("#v=1&algorithm=greedy&panel=adversary");
  await button(page, "Start a game").click();
  await button(page, "Send the item").click();
  for (const agent of ["A2", "A3", "B1", "B2", "B3"])
    await button(page, `${agent} likes the next item`).click();
  await button(page, "Send the item").click();
  expect((await figures(page)).uswRatio).toBe(0.5);
  expect(await figures(await open(new URL(page.url()).hash))).toEqual(await figures(page));

  await button(page, "A1 likes item 1 and gets 1").click();
  expect((await figures(page)).uswRatio).toBe(1);
  await button(page, "Add a class").click();
  await button(page, "Add an agent to C").click();
  await text(page, "p.status").toContain("3 classes · 8 agents · 2 items");
  for (let n = 0; n < 3; n++) await button(page, "Undo").click();
  expect((await figures(page)).uswRatio).toBe(0.5);

  await page.selectOption("#algorithm", "ranking");
  await text(page, ".adversary-panel").toContain("would be cheating");
  await text(page, ".like").toMatch(/^0\.1\d$/);
});

test("Why it works shows this run's duals, with typeset formulas", async () => {
  const page = await open(`${small}&panel=why`);
  await text(page, ".why-panel").toContain("items given out, which is 8.67");
  await text(page, ".why-panel").toContain("The smallest slack of any like is 0.000");
  await page.selectOption("#like", { label: "A1 likes item 9" });
  await text(page, ".why-panel").toMatch(/A1 has 0.60.*slack, which is 0.00.*item 9: 0.00/);
  await page.locator(".duals button").first().click();
  await text(page, ".why-panel").toContain("items 1–6: 0.60");
  expect(await page.locator(".why-panel math").count()).toBe(4);
  expect(await page.locator(".duals .tight").count()).toBe(2);
  await page.selectOption("#algorithm", "hybrid-ranking");
  await text(page, ".why-panel").toContain("Every such like had a mark");
});

test("the adaptive bound shows where it applies", async () => {
  const page = await open("#v=1&family=adaptive&panel=hunt");
  await text(page, ".readouts").toContain("at most 67.1% welfare here, and 59.6% as");
  await page.selectOption("#algorithm", "greedy");
  await text(page, ".readouts").toContain("was less than 50% fair");
});

test("the readouts give the numbers behind a result", async () => {
  const page = await open();
  await text(page, ".readouts .reading").toBe(
    "The algorithm gives out 2,249 items, where hindsight could give out 3,725. When phase 1 ends, class 1 holds 25 items, and could use 50 of those that class 50 holds.",
  );
});
