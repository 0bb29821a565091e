// Each exercise is opened by its short link, answered wrongly, and then answered as the manual's
// solution says. So the solutions in the manual are held to what the core computes.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readExercises } from "../../web/manual.ts";
import { root } from "../support.js";
import { button, figures, open, settled, text } from "./browser.js";

const exercises = readExercises(readFileSync(join(root, "docs/exercises.md"), "utf8"));
const solutionOf = (id) => exercises.find((exercise) => exercise.id === id).solution;

async function check(page) {
  await button(page, "Check").click();
  await page.waitForSelector(".verdict b");
  return page.locator(".verdict p").textContent();
}

const typed = {
  "first-envy": [["1", "2", "50%"], "1"],
  "lost-items": [["17", "12", "24"], "16"],
  "on-average": [["1/3", "67", "0"], "50"],
  order: [["13,5", "18"], "25"],
  proof: [["2", "1", "0"], "0.6"],
  tight: [["78.7"], "81"],
};

test.each(Object.entries(typed))(
  "%s accepts only the right numbers",
  async (id, [right, wrong]) => {
    const page = await open(`#v=1&exercise=${id}`);
    const fields = page.locator(".answers input");
    expect(await fields.count()).toBe(right.length);
    expect(await check(page)).toContain("Type a number");
    for (const [index, answer] of right.entries()) await fields.nth(index).fill(answer);
    // The check is of the exercise's own scene, whatever the student has tried since.
    await page.selectOption("#algorithm", "match-and-shift");
    expect(await check(page)).toMatch(/^Correct/);
    await fields.last().fill(wrong);
    expect(await check(page)).toMatch(/^Not yet/);
    expect(await page.locator('.answers [aria-invalid="true"]').count()).toBe(1);
  },
);

test("a matching made by hand is checked against the instance", async () => {
  const page = await open("#v=1&exercise=first-matching");
  const answer = async (...agents) => {
    for (const [index, agent] of agents.entries())
      await page.locator(".answers select").nth(index).selectOption(agent);
    return check(page);
  };
  expect(await answer("A1", "A2", "A3", "A4")).toContain("A3 does not like item 3");
  expect(await answer("A1", "A1", "", "")).toContain("A1 can take only one item");
  expect(await answer("A1", "A2", "", "")).toContain("2 items, but 4 are possible");
  expect(await answer("A4", "A3", "A2", "A1")).toMatch(/^Correct.*Greedy gave out 2/);
});

test("the adversary's exercise checks the items that the student sent", async () => {
  const page = await open("#v=1&exercise=adversary");
  expect(await check(page)).toContain("Press New game");
  await button(page, "New game").click();
  await button(page, "Send the item").click();
  await button(page, "Send the item").click();
  expect(await check(page)).toContain("Greedy still gets 100%");
  await button(page, "Undo").click();
  for (const agent of ["A2", "A3", "B1", "B2", "B3"])
    await button(page, `${agent} likes the next item`).click();
  await button(page, "Send the item").click();
  expect(await check(page)).toMatch(/^Correct.*Greedy gets 50%/);
});

test("settled falls at the number of decoys that the solution gives, and no sooner", async () => {
  const page = await open("#v=1&exercise=settled");
  expect((await figures(page)).uswRatio).toBeCloseTo(0.652, 3);
  const attack = async (decoys) => {
    await page.goto(
      page
        .url()
        .replace(/(&decoys=\d+&baits=29)?&algorithm/, `&decoys=${decoys}&baits=29&algorithm`),
    );
    await settled(page);
    return check(page);
  };
  expect(await attack(16)).toMatch(/^Not yet/);
  expect(await attack(17)).toMatch(/^Correct/);
  expect(await attack(18)).toMatch(/^Correct.*58\.2%/);
});

test("a rule must ignore γ and pass the stress test", async () => {
  const code = solutionOf("write-a-rule").at(-1).split("\n").slice(1, -1).join("\n");
  const page = await open("#v=1&exercise=write-a-rule");
  const run = async (source) => {
    await page.locator(".rule-panel textarea").fill(source);
    await button(page, "Run").click();
    await settled(page);
    return check(page);
  };
  expect(await check(page)).toContain("Run your rule first");
  expect(await run(code.replace("()", "({ gamma })").replace("0.63", "gamma"))).toContain(
    "must ignore γ",
  );
  expect(await run(code)).toMatch(/^Correct/);
});

test("the task stays in view, hides its help until asked, and keeps the work in its link", async () => {
  const page = await open("#v=1&panel=exercises");
  expect(await page.locator(".exercise-list li").count()).toBe(exercises.length);
  await button(page, "Measure envy").click();
  await text(page, ".exercise").not.toContain("Note which items");
  await button(page, "Hint").click();
  await text(page, ".exercise").toContain("Note which items");
  await text(page, ".exercise").not.toContain("A holds items 1 and 2");
  await button(page, "Solution").click();
  await text(page, ".exercise").toContain("A holds items 1 and 2");

  await button(page, "Who envies whom").click();
  await page.selectOption("#algorithm", "water-filling");
  await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
  expect((await page.locator(".exercise").boundingBox()).y).toBeGreaterThanOrEqual(0);
  const again = await open(new URL(page.url()).hash);
  await text(again, ".exercise h2").toContain("Measure envy");
  expect(await figures(again)).toEqual(await figures(page));
});

test("an exercise can be embedded, and an unknown one is named", async () => {
  const page = await open("#v=1&exercise=proof&embed=1");
  await text(page, ".exercise h2").toContain("Read the proof");
  await page.waitForSelector(".duals");
  await page.goto(page.url().replace(/#.*/, "#v=1&exercise=nothing"));
  await text(page, '[role="alert"]').toContain("no exercise “nothing”");
  await page.waitForSelector(".exercise-list");
});
