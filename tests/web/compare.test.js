import { load } from "classmatch";
import { expect, test } from "vitest";
import { button, figures, idle, open, ratiosOf, text } from "./browser.js";
import { small, smallFamily } from "./small-scene.js";

const cm = await load();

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
