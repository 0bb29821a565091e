import { load } from "classmatch";
import { expect, test } from "vitest";
import { classmatch } from "../support.js";
import { button, figures, idle, open, ratiosOf, text } from "./browser.js";
import { small, smallFamily } from "./small-scene.js";

const cm = await load();

test("Compare puts every algorithm in the table and on the plot, under either fairness", async () => {
  const page = await open(`${small}&panel=compare`);
  await idle(page);
  const rows = await page.locator(".comparison tbody tr").allTextContents();
  for (const [n, report] of cm.compare(smallFamily).entries())
    expect(rows[n]).toContain(`${(100 * report.uswRatio).toFixed(1)}%`);
  expect(rows.filter((row) => row.includes("splits items"))).toHaveLength(3);
  expect(await page.textContent(".comparison .offline")).toMatch(/^Hindsight.*not online/);
  await text(page, ".label.offline").toContain("Hindsight, not online");
  expect(await page.locator(".frontier .rival").count()).toBeGreaterThan(6);
  await page.getByRole("radio", { name: "Fair share" }).check();
  await page.getByRole("radio", { name: "All instances" }).check();
  await text(page, ".frontier").toContain("EFTT with OCS");
});

test("Compare gives the command's advice for the fairness in the link, and can show it", async () => {
  const link = "#v=1&family=two-phase&k=4&q=8&trials=100";
  const page = await open(`${link}&panel=compare`);
  await page.fill('[name="min-fairness"]', "45");
  await idle(page);
  expect(page.url()).toContain("min-fairness=0.45");
  const { stdout } = classmatch(["compare", link, "--min-fairness", "0.45"]);
  const [, algorithm, gamma, welfare] = /, (\S+) at γ = (\S+) did best .* welfare (\S+)/.exec(
    stdout,
  );
  await text(page, ".advice").toMatch(new RegExp(`fairness 45% .* at γ = ${gamma} did best`));
  // α follows γ in this link, and the figures only agree if the instance stays as it was.
  await page.click(".advice .link");
  expect((await figures(page)).uswRatio.toFixed(4)).toBe(welfare);
  expect(await page.inputValue("#algorithm")).toBe(algorithm);
});

test("the trails of several algorithms are all on the same instance", async () => {
  const page = await open("#v=1&family=two-phase&k=4&q=8&trials=20&panel=compare&trails=eftt");
  await page.getByRole("checkbox", { name: "Guarded", exact: true }).check();
  await idle(page);
  expect(page.url()).toContain("trails=eftt,guarded");
  expect(await page.locator(".compared-trail .step").count()).toBe(22);
  const { x, y, width, height } = await page.locator(".compared-trail .step").nth(4).boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  const { uswRatio } = cm.run(cm.generate("two-phase", { k: 4, q: 8, alpha: 0.5 }), { gamma: 0.4 });
  await text(page, ".spot").toMatch(new RegExp(`EFTT, γ = 0.4 .* ${(100 * uswRatio).toFixed(1)}%`));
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
