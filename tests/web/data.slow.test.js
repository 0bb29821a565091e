import { readFileSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import axe from "axe-core";
import { load } from "classmatch";
import { expect, test } from "vitest";
import { classmatch, realFile, scratch } from "../support.js";
import { ridesCsv, rowsOf, workbook } from "../wasm/files.js";
import { lines, linkBomb } from "../wasm/oversized.js";
import { button, chooseFile, figures, open, ratiosOf } from "./browser.js";

const cm = await load();
/** The form defaults to distinct copies. */
const expected = (content, mapping) =>
  ratiosOf(cm.run(cm.read(content, { distinct: true, ...mapping }).instance));
const roleOf = (page, column) => page.getByLabel(`Role of ${column}`, { exact: true });
const roles = (page) =>
  page.$$eval(".roles select", (all) => all.map((select) => select.selectedOptions[0].text));
async function setRole(page, column, label) {
  await roleOf(page, column).selectOption({ label });
  await page.waitForSelector('.data-result[aria-busy="false"]');
}
const shows = (page, text) => expect.poll(() => page.textContent(".data-panel")).toContain(text);
const bids =
  "Who,What,Bid,Seniority\n<b>ana</b>,p1,yes,old\nbo,p1,conflict,new\nbo,p2,yes,new\ncy,p2,yes,old\ncy,p3,yes,old\n";

async function run(page) {
  await page.getByRole("button", { name: "Run this data" }).click();
  await page.waitForURL(/data=/);
  return figures(page);
}

async function dropRides(page) {
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "rides.csv"));
    return transfer;
  }, ridesCsv);
  await page.dispatchEvent("h1", "drop", { dataTransfer });
  await page.waitForURL(/data=/);
}

test("a plain file that is dropped anywhere runs at once", async () => {
  const page = await open();
  expect(await page.locator("input[type=file]").count()).toBe(1);
  await dropRides(page);
  expect(await figures(page)).toEqual(expected(ridesCsv));
  expect(await page.locator(".data-panel").count()).toBe(0);

  // How it was read stands beside the result, and comes back with it.
  const account = cm.read(ridesCsv).reading.join(" ");
  expect(await page.textContent("main .how-read p")).toBe(account);
  await page.selectOption("#instance", "triangular");
  await page.waitForSelector(".how-read", { state: "detached" });
  await page.goBack();
  expect(await page.textContent("main .how-read p")).toBe(account);
});

test("an embed with the data panel and no picker still takes files", async () => {
  const page = await open("#embed=1&show=readouts,data");
  expect(await page.getByText("Choose a file").isVisible()).toBe(true);
  await dropRides(page);
  expect(await figures(page)).toEqual(expected(ridesCsv));
});

test("a file that needs choices is mapped and previewed before it runs", async () => {
  const page = await open();
  const before = await figures(page);
  await chooseFile(page, "bids.csv", bids);
  await shows(page, "set the role “Name” and the role “Item”");
  await setRole(page, "Who", "Name");
  await setRole(page, "What", "Item, one a row");
  await shows(page, 'Column "Bid" was not used');
  await shows(page, "fairness is trivial");
  await setRole(page, "Seniority", "Class");
  await page.getByRole("button", { name: "Add a condition" }).click();
  await shows(page, "3 agents · 3 items · 4 likes");
  await shows(page, "2 classes: old (2), new (1)");
  await shows(page, "<b>ana</b>");
  expect(await figures(page)).toEqual(before);

  await page.getByLabel("Value", { exact: true }).fill("conflict");
  await page.keyboard.press("Enter");
  await shows(page, "1 like");
  const mapping = {
    agentColumn: "Who",
    itemColumn: "What",
    classColumn: "Seniority",
    where: ["Bid=conflict"],
  };
  expect(await run(page)).toEqual(expected(bids, mapping));
});

test("pasted cells can be swapped, dealt, and given classes from a second table", async () => {
  const page = await open("#panel=data");
  const cells = "\tr1\tr2\tr3\nana\t1\t0\t1\nbo\t1\t1\t0\n";
  await page.fill("#pasted", cells);
  await shows(page, "2 agents · 3 items");
  await page.getByText("More options").click();
  await page.getByLabel("Swap agents and items").check();
  await page.selectOption("#data-classColumn", "deal");
  await shows(page, "Group 1 (2), Group 2 (1)");
  await page.selectOption("#data-classColumn", "file");
  const classes = "agent,class\nr1,X\nr2,Y\nr3,Y\n";
  await page.setInputFiles(".mapping input[type=file]", {
    name: "k.csv",
    mimeType: "text/csv",
    buffer: Buffer.from(classes),
  });
  await shows(page, "X (1), Y (2)");
  expect(await run(page)).toEqual(expected(cells, { swap: true, classes }));
});

const upload = (input, name, text) =>
  input.setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(text) });

test("the guessed role stands above each column, and one choice changes it", async () => {
  const page = await open("#panel=data");
  const survey = "name,class,Age,Score,a,b,c\nana,X,19,3,1,0,1\nbo,Y,21,0,1,1,0\ncy,Y,20,1,0,1,0";
  await page.fill("#pasted", survey);
  await shows(page, 'Left out: columns "Age", "Score"');
  const item = "Item in heading";
  expect(await roles(page)).toEqual(["Name", "Class", "Ignored", "Ignored", item, item, item]);
  await setRole(page, "b", "Ignored");
  await setRole(page, "c", "Ignored");
  await shows(page, "3 agents · 1 item ·");
  await setRole(page, "Score", item);
  await shows(page, "3 agents · 2 items · 4 likes");
  expect(await roles(page)).toEqual(["Name", "Class", "Ignored", item, item, "Ignored", "Ignored"]);
  expect(await run(page)).toEqual(expected(survey, { itemColumn: "Score..a" }));
});

const answers =
  "Name,Year,Second choice,First choice\nana,7,Band,Art\nbo,7,Art,Band\ncy,8,Chess,Art\ncy,8,Art,Chess\n";

test("a form's answers lead to a downloaded list, and the file's name survives a reload", async () => {
  const page = await open();
  await chooseFile(page, "answers.csv", answers);
  await page.waitForSelector(".data-picture svg");
  for (const note of ["were merged", "the agents’ classes"]) {
    await button(page.locator(".data-note", { hasText: note }), "Do this").click();
    await page.waitForSelector(`.data-note:has-text("${note}")`, { state: "detached" });
  }
  await shows(page, "2 classes: 7 (2), 8 (1)");
  await button(page.locator(".data-panel"), "Make the assignment").click();
  await page.waitForURL(/panel=assignment/);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: /^Download/ }).click(),
  ]);
  expect(
    readFileSync(await download.path(), "utf8")
      .trim()
      .split(/\r?\n/)
      .sort(),
  ).toEqual(["agent,class,item,score", "ana,7,Art,1", "bo,7,Band,1", "cy,8,Chess,1"]);
  await page.reload();
  expect(await page.textContent("#instance option:checked")).toBe("answers.csv");
});

test("copies are distinct unless that is switched off, and a change fades the old figures", async () => {
  const page = await open("#panel=data");
  const text = "agent,item,class\nana,a,X\nbo,b,Y\n";
  const instance = () => JSON.parse(classmatch(["generate", page.url()]).stdout);
  const opacity = () =>
    expect.poll(() =>
      page.$eval("output[data-value]", (output) => {
        let product = 1;
        for (let at = output; at; at = at.parentElement) product *= getComputedStyle(at).opacity;
        return product;
      }),
    );
  await page.fill("#pasted", text);
  await page.selectOption("#data-capacityColumn", "capacity");
  await page.selectOption("#data-countColumn", "count");
  await shows(page, "No agent gets two copies");
  await run(page);
  expect(instance().items.map(({ distinct }) => distinct)).toEqual([true, true]);
  await opacity().toBe(1);

  await page.getByLabel("Nobody gets the same item twice").uncheck();
  await opacity().toBeLessThan(0.5);
  await button(page, "Run this data").click();
  await opacity().toBe(1);
  expect(instance().items.map(({ distinct }) => distinct)).toEqual([undefined, undefined]);
});

test("scores come from words, from best to worst", async () => {
  const page = await open("#panel=data");
  await page.fill("#pasted", "Reviewer,Paper,Bid\nana,p1,maybe\nana,p2,yes\nbo,p1,no\nbo,p2,maybe");
  await page.selectOption("#data-prefer", "Bid");
  await page.getByLabel("The words that are likes").fill("yes,maybe");
  await page.keyboard.press("Enter");
  await shows(page, "3 likes: each row where Bid=yes or Bid=maybe");
  await run(page);
  const { items, prefer } = JSON.parse(classmatch(["generate", page.url()]).stdout);
  expect([prefer, items.map(({ scores }) => scores)]).toEqual(["low", [[2], [1, 2]]]);
});

test("someone with no file is offered the invented clubs", async () => {
  const page = await open("#panel=data");
  await button(page, "Try an invented example of school clubs").click();
  await page.waitForURL(/example=clubs.*panel=assignment/);
  await page.getByRole("button", { name: /^Download/ }).waitFor();
});

test("a form's cells are split, with capacities from a roster and places from a table", async () => {
  const page = await open("#panel=data");
  const form = "Name,Which?\nana,a;b\nbo,b;c;a\ncy,b";
  const classes = "Name,Year,Max\nana,1,2\nbo,2,3\ncy,2,1";
  const items = "project,room,places\na,7,1\nb,8,3\nc,9,2";
  await page.fill("#pasted", form);
  await page.getByLabel("Separator between names").fill(";");
  await shows(page, "3 agents · 3 items · 6 likes");
  await page.getByRole("button", { name: "Add a condition" }).click();
  await shows(page, "where rank=1");
  await page.getByLabel("Remove the condition").click();
  await page.selectOption("#data-classColumn", "file");
  await upload(page.getByLabel("Choose a table of agents"), "roster.csv", classes);
  await page.getByLabel("Column of the table of classes").selectOption("Year");
  await page.selectOption("#data-capacityColumn", { label: "Max" });
  await page.selectOption("#data-countColumn", "file");
  await upload(page.getByLabel("Choose a table of items"), "places.csv", items);
  await shows(page, "3 agents · 3 items in 6 copies");
  const mapping = { split: ";", classes, classColumn: "Year", capacityColumn: "Max", items };
  expect(await run(page)).toEqual(expected(form, mapping));
});

test("the AAMAS bids with capacity 2 and three copies, shuffled, have optimum 1,273", async (context) => {
  const path = realFile(context, "aamas-2021-bids.csv");
  const page = await open("#panel=data&order=shuffled&trials=4");
  await page.getByLabel("Choose a file").setInputFiles(path);
  await page.selectOption("#data-capacityColumn", "capacity");
  await page.selectOption("#data-countColumn", "count");
  await page.getByLabel("Copies of every item").fill("3");
  await page.keyboard.press("Enter");
  await shows(page, "650 agents · 516 items in 1,548 copies");
  const shown = await run(page);
  const flags = "--capacity 2 --count 3 --distinct --order shuffled --trials 4 --json".split(" ");
  const report = JSON.parse(classmatch(["run", path, ...flags]).stdout);
  expect(shown).toEqual(ratiosOf(report));
  expect(report.usw / shown.uswRatio).toBeCloseTo(1273, 6);
  expect(await page.textContent(".readouts")).toContain("1,273");
});

test("another sheet of a workbook can be chosen", async () => {
  const page = await open();
  await chooseFile(page, "book.xlsx", workbook({ Bids: rowsOf(bids), Rides: rowsOf(ridesCsv) }));
  await page.selectOption("#data-sheet", "Rides");
  await shows(page, "North (2), South (1)");
  expect(await run(page)).toEqual(expected(ridesCsv));
});

test("a wrong file, a huge file and a link bomb each get a message, and the scene stays", async () => {
  const page = await open();
  const before = [page.url(), await figures(page)];
  const alerts = (text) => expect.poll(() => page.textContent('[role="alert"]')).toContain(text);
  await chooseFile(page, "rides.csv", `${ridesCsv}r4,ana,South`);
  await alerts('rides.csv cannot be read: line 6: agent "ana" is in two classes');
  const huge = join(scratch(), "huge.csv");
  writeFileSync(huge, "");
  truncateSync(huge, 3e9);
  await page.setInputFiles("input[type=file]", huge);
  await alerts("the limit of 200 MB");
  expect([page.url(), await figures(page)]).toEqual(before);
  await page.evaluate((data) => location.assign(`#data=${data}`), linkBomb(1100));
  await alerts("the limit of 20 MB");
  expect(await figures(page)).toEqual(before[1]);
});

test("a million rows show their progress, can be stopped, and load while the page works", async () => {
  const path = join(scratch(), "million.csv");
  const row = (n) => `ride ${Math.floor(n / 5)},driver ${n % 1000},c${n % 2}\n`;
  writeFileSync(path, `item,agent,class\n${lines(1e6, row)}`);
  const page = await open();
  const reading = page.locator(".working", { has: page.getByLabel("Reading the file") });
  await page.setInputFiles("input[type=file]", path);
  await reading.getByRole("button", { name: "Stop" }).click();
  await reading.waitFor({ state: "detached" });
  expect(page.url()).not.toContain("data=");

  await page.setInputFiles("input[type=file]", path);
  await reading.waitFor();
  await page.fill('input[name="gamma"]', "0.25");
  await page.waitForURL(/family=.*gamma=0.25/);
  await page.waitForURL(/data=/);
  await figures(page);
  await expect
    .poll(() => page.textContent("main"), { timeout: 120_000 })
    .toContain("1,000 agents · 200,000 items");
});

test("the real example is in the picker, credited, with the command's figures", async () => {
  const page = await open();
  await page.selectOption("#instance", "flights");
  const report = JSON.parse(classmatch(["run", page.url(), "--json"]).stdout);
  expect(report.classes).toEqual(["Northeast", "Midwest", "South", "West"]);
  expect(await figures(page)).toEqual(ratiosOf(report));
  expect(await page.textContent(".instance")).toContain("Bureau of Transportation Statistics");
});

test.each([
  [1280, "light"],
  [700, "dark"],
  [360, "light"],
])("at %d px in %s the panel fits, and axe finds nothing", async (width, colorScheme) => {
  const page = await open("#panel=data", { viewport: { width, height: 800 }, colorScheme });
  await page.evaluate(axe.source);
  const check = async () => {
    const { violations } = await page.evaluate(() => window.axe.run(".data-panel"));
    expect(violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  };
  await check();
  await page.fill("#pasted", bids.replace("Who,What", "Bidder,Paper"));
  await page.getByRole("button", { name: "Add a condition" }).click();
  await page.selectOption("#data-classColumn", "deal");
  await shows(page, "Group 2");
  await check();
});
