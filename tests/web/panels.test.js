import { load } from "classmatch";
import { expect, test } from "vitest";
import { button, figures, idle, open, ratiosOf, setGamma } from "./browser.js";

const cm = await load();
const small = "#v=1&family=two-phase&k=3&q=3&alpha=0.5";
const smallFamily = { family: "two-phase", params: { k: 3, q: 3, alpha: 0.5 } };
const text = (page, selector) => expect.poll(() => page.locator(selector).first().textContent());

test("Watch it run steps both ways, says why, plays to the end, and stops with its slide", async () => {
  const page = await open(`${small}&panel=run&step=0`);
  await button(page, "Next item").click();
  await text(page, ".explanation").toContain("Item 1 is split equally between the 3 classes");
  await page.fill('[name="step"]', "9");
  await text(page, ".explanation").toContain("Item 9 is lost: everyone who likes it is full");
  await button(page, "Back").click();
  await text(page, ".explanation").toContain("Item 8 has no liker below γ");
  await text(page, ".timeline").toContain("worst moment, 50%");

  await button(page, "Play").click();
  await page.evaluate(() => postMessage("slide:stop", "*"));
  await button(page, "Play").click();
  await page.waitForURL(/step=12/);
  await button(page, "Play").waitFor();
});

test("it shows ranks and the drawn class, the city's map, and 40,000 agents in few columns", async () => {
  const ranked = await open(`${small}&panel=run&step=1&algorithm=hybrid-ranking&gamma=1`);
  const [{ agent }] = cm.run(smallFamily, { algorithm: "hybrid-ranking", gamma: 1, details: true })
    .assignment[0];
  await text(ranked, ".explanation").toContain(
    `goes to ${agent}: class ${agent[0]} was drawn from the 3`,
  );
  await text(ranked, ".class-name.drawn").toContain(`class ${agent[0]}`);
  expect((await ranked.getAttribute(".ranks", "d")).match(/M/g)).toHaveLength(12);

  const city = await open("#v=1&family=rideshare&panel=run");
  await expect.poll(() => city.locator(".driver").count()).toBe(80);
  const large = await open("#v=1&family=two-phase&k=100&q=200&panel=run");
  expect((await large.getAttribute(".tank", "d")).match(/M/g).length).toBeLessThanOrEqual(400);
});

test("Who envies whom finds the worst moment, and a cell shows its rematching", async () => {
  const page = await open(`${small}&panel=envy`);
  await button(page, "Worst moment").click();
  await text(page, ".envy-panel .reading").toMatch(
    /Class A has 1.5.*class C’s.*make 3: it has only 50%/,
  );
  await page.getByRole("button", { name: "100%: B looking at A" }).click();
  await text(page, ".envy-panel .reading").toMatch(/Class B has 1.5.*make 1.5: no reason/);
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
  await text(page, ".why-panel").toContain("the welfare: here 8.67");
  await text(page, ".why-panel").toContain("The tightest like has 0.000 to spare");
  await page.selectOption("#like", { label: "A1 likes item 9" });
  await text(page, ".why-panel").toMatch(/A1 has kept 0.60.*slack, here 0.00.*item 9 keeps 0.00/);
  await page.locator(".duals button").first().click();
  await text(page, ".why-panel").toContain("items 1–6 keeps 0.60");
  expect(await page.locator(".why-panel math").count()).toBe(4);
  expect(await page.locator(".duals .tight").count()).toBe(2);
  await page.selectOption("#algorithm", "hybrid-ranking");
  await text(page, ".why-panel").toContain("left 0 likes of the envied items uncovered");
});

test("Compare puts every algorithm in the table and on the plot, under either fairness", async () => {
  const page = await open(`${small}&panel=compare`);
  await idle(page);
  const rows = await page.locator(".comparison tbody tr").allTextContents();
  for (const [n, report] of cm.compare(smallFamily).entries())
    expect(rows[n]).toContain(`${(100 * report.uswRatio).toFixed(1)}%`);
  expect(await page.locator(".frontier .rival").count()).toBeGreaterThan(6);
  await page.getByRole("radio", { name: "Fair share" }).check();
  await page.getByRole("radio", { name: "All instances" }).check();
  await text(page, ".frontier").toContain("EFTT with OCS");
});

test("estimates refine to the API's, with single runs, other seeds and pins beside them", async () => {
  const page = await open("#v=1&family=random&algorithm=random&trials=20000&runs=1");
  expect(await figures(page)).toEqual(
    ratiosOf(cm.run({ family: "random" }, { algorithm: "random", trials: 20_000 })),
  );
  await idle(page);
  expect(await page.locator(".cloud.runs").count()).toBe(120);
  expect(await page.locator(".cloud.seeds").count()).toBe(30);
  await button(page, "Pin").click();
  expect(page.url()).toContain("pins=random:");
  await page.getByRole("radio", { name: "Curves" }).check();
  await text(page, ".frontier").toContain("above this view");
  await page.getByRole("radio", { name: "All instances" }).check();
  await text(page, ".frontier").toContain("worst of 31 instances seen");
});

test("a hunt ends in an instance that can be stepped through and shared", async () => {
  const page = await open(`${small}&panel=hunt&algorithm=greedy`);
  await button(page, "Hunt").click();
  await button(page, "Step through it").click();
  await text(page, ".explanation").toContain("Item 1 goes to");
  expect((await figures(await open(new URL(page.url()).hash))).uswRatio).toBe(0.5);
});

test("the adaptive bound shows where it applies", async () => {
  const page = await open("#v=1&family=adaptive&panel=hunt");
  await text(page, ".readouts").toContain("the proof allows welfare 67.1%; in the limit, 59.6%");
  await page.selectOption("#algorithm", "greedy");
  await text(page, ".readouts").toContain("does not apply");
});

test("the tour's scenes bear out its words", async () => {
  const page = await open();
  const next = async () => {
    await button(page, "Next").click();
    return figures(page);
  };
  await button(page, "Tour").click();
  expect((await figures(page)).worstCef).toBe(0);
  await next();
  await text(page, ".envy-panel .reading").toMatch(/Class B has 0.*make 4/);
  const equal = await next();
  expect(equal.worstCef).toBe(1);
  await page.selectOption("#algorithm", "water-filling");
  expect((await figures(page)).uswRatio).toBeGreaterThan(equal.uswRatio + 0.1);
  await next();
  await next();
  await setGamma(page, 1);
  expect((await figures(page)).worstCef).toBeGreaterThan(0.9);
  await next();
  await text(page, ".tour h2").toBe("No algorithm can promise more");
  await next();
  await button(page, "Finish").click();
  expect(page.url()).not.toContain("tour");
});
