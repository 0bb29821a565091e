import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { button, chooseFile, idle, open, text } from "./browser.js";

async function downloadedRows(page) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    button(page, "Download the list").click(),
  ]);
  const lines = readFileSync(await download.path(), "utf8")
    .trim()
    .split("\n");
  return lines.slice(1).map((line) => line.split(","));
}

test("a file of bids leads to a downloaded list in which nobody has one paper twice", async () => {
  const bids = ["ana,P1", "ana,P2", "bo,P1", "cy,P1", "cy,P2", "di,P3"];
  const page = await open("#v=1&family=lone-agent");
  await chooseFile(
    page,
    "bids.csv",
    `agent,item,class\n${bids.map((bid) => `${bid},PC\n`).join("")}`,
  );
  await button(page, "Make the assignment").first().click();
  await text(page, ".who-headline").toBe("3 of 3 places are filled. 1 of 4 agents got nothing.");
  await text(page, ".who-limits").toContain(
    "Each agent can take one item. Each item has one place.",
  );

  await button(page, "Change the capacities or the numbers of places").click();
  await page.selectOption("#data-capacityColumn", "capacity");
  await page.selectOption("#data-countColumn", "count");
  await page.waitForSelector('.data-result[aria-busy="false"]');
  await page.locator(".data-panel").getByRole("button", { name: "Make the assignment" }).click();
  await text(page, ".who-headline").toBe("5 of 6 places are filled. Every agent got something.");

  const rows = await downloadedRows(page);
  const pairs = rows.filter(([agent]) => agent).map(([agent, , item]) => `${agent},${item}`);
  expect(new Set(pairs).size).toBe(5);
  expect(bids).toEqual(expect.arrayContaining(pairs));
  expect(rows.at(-1)).toEqual(["", "", "P3", ""]);
});

test("a list of 100,000 agents shows one page, is searched, and is downloaded in full", async () => {
  const agents = Array.from({ length: 100_000 }, (_, n) => `pupil ${n}`);
  const instance = {
    classes: [{ name: "All", agents }],
    items: Array.from({ length: 1000 }, (_, n) => ({
      name: `club ${n}`,
      likedBy: agents.slice(100 * n, 100 * n + 100),
      count: 99,
    })),
  };
  const page = await open("#v=1&family=lone-agent&algorithm=hindsight&panel=assignment");
  await chooseFile(page, "school.json", JSON.stringify(instance));
  await text(page, ".who-headline").toContain("1,000 of 100,000 agents got nothing");
  await idle(page);
  expect(await page.locator(".who-list tbody td:last-child").allTextContents()).toEqual(
    Array(15).fill("nothing"),
  );
  await page.getByRole("searchbox", { name: "Search the list" }).fill("pupil 99999");
  await expect
    .poll(() => page.locator(".who-list tbody th").allTextContents())
    .toEqual(["pupil 99999"]);
  expect(await downloadedRows(page)).toHaveLength(100_000);
});
