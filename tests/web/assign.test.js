import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { classmatch } from "../support.js";
import { button, open, text } from "./browser.js";

const clubs = "#v=1&example=clubs&panel=assignment";
const names = (page) => page.locator(".who-list tbody th").allTextContents();

test("the panel leads from shares to the list that the command gives, and audits a list", async () => {
  const page = await open(clubs);
  await text(page, ".who-origin").toContain("These are shares");
  await button(page, "Use hindsight").click();
  const best = JSON.parse(classmatch(["assign", clubs, "--json"]).stdout);
  await text(page, ".who-help").toContain(`One more place in ${best.moreCopiesOf[0]}`);
  await text(page, ".who-headline").toContain(`${best.placements.length} of 30 places are filled`);
  expect((await names(page)).slice(0, best.unplaced.length)).toEqual(best.unplaced);
  const firsts = best.placements.filter(({ score }) => score === 1).length;
  await text(page, ".who-bars tr").toBe(`1st choice ${firsts}`);

  const [download] = await Promise.all([
    page.waitForEvent("download"),
    button(page, "Download the list").click(),
  ]);
  expect(readFileSync(await download.path(), "utf8")).toBe(
    `\ufeff${classmatch(["assign", clubs]).stdout}`,
  );

  await page.getByRole("searchbox", { name: "Search the list" }).fill("zoe");
  await expect.poll(() => names(page)).toEqual(["Zoë"]);
  await page.getByRole("searchbox", { name: "Search the list" }).fill("");
  await page.getByRole("radio", { name: "By item" }).check();
  await expect.poll(async () => (await names(page))[0]).toBe(best.unfilled[0].item);

  const audit = (rows) =>
    page.setInputFiles(".who-more input", {
      name: "ours.csv",
      mimeType: "text/csv",
      buffer: Buffer.from(rows),
    });
  await audit("agent,item\nAda,Art\nNobody,Art\n");
  await text(page, '.assignment-panel [role="alert"]').toBe(
    'ours.csv: row 3: the instance has no agent "Nobody".',
  );
  await audit("agent,item\nAda,Art\n");
  await text(page, ".who-audit tbody tr").toBe(`Places filled1${best.placements.length}`);
});
