// Write a rule, as a student uses it.
import { load } from "classmatch";
import { expect, test } from "vitest";
import { expectFigures } from "../support.js";
import { alternating } from "../wasm/cli-rules.js";
import { button, figures, idle, open, ratiosOf, setGamma } from "./browser.js";
import { editor, inLink, placing, runButton, starter, write } from "./rules.js";

const cm = await load();
const family = { family: "two-phase", params: { k: 3, q: 4 } };
const small = "#v=1&family=two-phase&k=3&q=4";
const desk = `${small}&panel=rule`;
const text = (page, selector) => expect.poll(() => page.locator(selector).allTextContents());
const said = (page, selector) =>
  expect.poll(async () => (await page.locator(selector).allTextContents()).join("\n"));
const expectLike = async (page, options) =>
  expectFigures(await figures(page), ratiosOf(cm.run(family, options)), { absolute: 1e-9 });
const functionOf = async (source) =>
  (await import(`data:text/javascript,${encodeURIComponent(source)}`)).default;

test("a scene without a rule starts no frame and no editor", async () => {
  const page = await open(small);
  await idle(page);
  expect(await page.locator("iframe, .prism-code-editor").count()).toBe(0);
});

test("each starter gives the figures that it gives in JavaScript, and follows the dial", async () => {
  const page = await open(desk);
  for (const name of ["greedy", "ranking", "coin", "settled", "guarded", "eftt"]) {
    await page.selectOption('[name="starter"]', name);
    expect(await page.inputValue(editor)).toBe(starter(name));
    await expectLike(page, { algorithm: await functionOf(starter(name)) });
  }
  expect(await page.inputValue("#algorithm")).toBe("rule");
  await setGamma(page, 0.8);
  await expectLike(page, { algorithm: "eftt", gamma: 0.8 });
  await idle(page);
  expect(await page.locator(".trail .step").count()).toBe(21);

  await page.selectOption("#algorithm", "greedy");
  await expectLike(page, { algorithm: "greedy", gamma: 0.8 });
  await page.selectOption("#algorithm", "rule");
  await expectLike(page, { algorithm: "eftt", gamma: 0.8 });
});

test("every panel works on a rule", async () => {
  const page = await open(desk);
  await write(page, placing('item.say("<b>mine</b>"); item.pour(item.likers);'));
  await expectLike(page, { algorithm: "water-filling" });

  await button(page, "Watch it run").click();
  await page.getByRole("button", { name: /next/i }).first().click();
  await said(page, "main").toContain("The rule says: “<b>mine</b>”");
  await button(page, "Who envies whom").click();
  await page.waitForSelector(".envy-table");
  await button(page, "Why it works").click();
  await said(page, "main").toContain("Nothing is proved of a rule");

  await button(page, "Compare").click();
  await idle(page);
  const row = (name) =>
    page
      .locator(".comparison tr", { has: button(page, name) })
      .locator("td")
      .first();
  const [own, builtIn] = await Promise.all(
    [row("Your rule"), row("Water-filling")].map((cell) => cell.innerText()),
  );
  expect(builtIn.split("≥")[0].trim()).toBe(own.trim());

  await button(page, "Be the adversary").click();
  await button(page, "New game").click();
  await button(page, "Send the item").click();
  await said(page, '[role="status"]').toContain("Welfare is 100.0% (no promise)");

  await page.selectOption("#instance", "adaptive");
  await button(page, "Compare").click();
  await idle(page);
  expect(await page.locator('[role="alert"]').count()).toBe(0);
  expect(await page.textContent(".comparison")).not.toContain("…");
});

test("code from a link is shown, and runs only after Run, also after a reload", async () => {
  const source = `console.log("loaded");\n${starter("eftt")}`;
  const page = await open(`${small}&panel=compare&worst=1${inLink(source)}`);
  const expectWaiting = async () => {
    await idle(page);
    expect(await page.inputValue(editor)).toBe(source);
    expect(await page.locator("iframe, .printed, output[data-value]").count()).toBe(0);
  };
  await expectWaiting();
  await setGamma(page, 0.3);
  await page.selectOption("#algorithm", "greedy");
  await expectLike(page, { algorithm: "greedy", gamma: 0.3 });
  await page.selectOption("#algorithm", "rule");
  await expectWaiting();
  await page.click(runButton);
  await expectLike(page, { algorithm: "eftt", gamma: 0.3 });
  await page.reload();
  await expectWaiting();
});

test("a link that is cut inside its rule says so, and one without its rule asks for it", async () => {
  const page = await open(small + inLink(starter("eftt")).slice(0, -9));
  await said(page, '[role="alert"]').toContain("its rule is cut short");
  const witness = await open(`${small}&algorithm=rule&panel=run`);
  await said(witness, ".waiting").toContain("does not hold it");
  await write(witness, starter("greedy"));
  await expectLike(witness, { algorithm: "greedy" });
});

test("an error names and marks its line, and the text stays", async () => {
  const page = await open(desk);
  for (const [source, line, message] of [
    [placing("\nconst = 1;"), 4, "SyntaxError"],
    [placing("item.nothing();"), 3, "at arrival 1: TypeError"],
    [placing("\n\nitem.give(agents[0], 2);"), 5, "agent"],
    [placing("Math.random();"), 3, "Math.random"],
    [`\nthrow new Error("<i>early</i>");`, 2, "<i>early</i>"],
    [placing("const down = () => down() + 1; down();"), 3, "call stack"],
    ["const rule = 1;", undefined, "export default"],
  ]) {
    await write(page, source);
    await said(page, '[role="alert"]').toContain(message);
    await text(page, ".faulty").toEqual(line ? [`${source.split("\n")[line - 1]}\n`] : []);
    if (line) await said(page, '[role="alert"]').toContain(`line ${line},`);
    expect(await page.inputValue(editor)).toBe(source);
    expect(await page.locator("output[data-value]").count()).toBe(0);
  }
  await write(page, starter("eftt"));
  await expectLike(page, { algorithm: "eftt" });
  expect(await page.locator('[role="alert"], .faulty').count()).toBe(0);
});

test("an endless loop is stopped, keeps what it printed, and does not return on a reload", async () => {
  const page = await open(desk);
  const source = placing('console.log("going in"); for (;;);');
  await write(page, source);
  await said(page, '[role="alert"]').toContain("endless loop");
  await said(page, ".printed").toBe("going in");
  await setGamma(page, 0.2);
  expect(await page.locator("iframe").count()).toBe(0);
  await page.reload();
  await idle(page);
  expect(await page.inputValue(editor)).toBe(source);
  expect(await page.locator("iframe").count()).toBe(0);
  await write(page, starter("eftt"));
  await expectLike(page, { algorithm: "eftt", gamma: 0.2 });
});

test("a rule that remembers its earlier runs is refused", async () => {
  const page = await open("#v=1&family=triangular&panel=rule");
  await write(page, alternating);
  await said(page, '[role="alert"]').toContain("different results for the same instance and seed");
});

test("console.log shows one run, as text, and is capped", async () => {
  const page = await open(desk);
  await write(page, placing('console.log("<b>", item.likers[0], [1, 2]); random();'));
  await idle(page);
  const lines = (await page.textContent(".printed pre")).split("\n");
  expect(lines).toHaveLength(cm.run(family).size.items);
  expect(lines[0]).toMatch(/^<b> \{.*load: 0.*\} \[1, 2\]$/);
  await write(page, placing('for (let n = 0; n < 1e4; n++) console.log("x".repeat(1000));'));
  await said(page, ".printed").toContain("Only the first 100 lines");
  expect((await page.textContent(".printed pre")).length).toBeLessThan(31_000);
});

test("no edit is lost to Back, a reload, another panel or a starter", async () => {
  const page = await open(desk);
  const [first, second] = [1, 2].map((n) => placing(`item.pour(item.likers); // ${n}`));
  const expectText = (source) => expect.poll(() => page.inputValue(editor)).toBe(source);
  await write(page, first);
  await page.fill(editor, second);
  await page.goBack();
  await page.goForward();
  await expectText(second);
  await page.reload();
  await expectText(second);
  await page.click(runButton);
  await button(page, "Compare").click();
  await button(page, "Write a rule").click();
  await expectText(second);

  await page.fill(editor, `${second}// more`);
  await page.selectOption('[name="starter"]', "greedy");
  await expectText(starter("greedy"));
  await page.focus(editor);
  await page.keyboard.press("Control+z");
  await expectText(`${second}// more`);
  await page.selectOption('[name="starter"]', "coin");

  const later = await page.context().newPage();
  await later.goto(page.url());
  await later.selectOption('[name="starter"]', "0");
  expect(await later.inputValue(editor)).toBe(`${second}// more`);
});

test("the editor indents, runs on Ctrl+Enter and lets the keyboard out", async () => {
  const page = await open(desk);
  const inEditor = () => page.evaluate(() => document.activeElement.name === "rule");
  await page.focus(editor);
  await page.keyboard.press("Tab");
  expect(await inEditor()).toBe(false);
  await page.fill(editor, "");
  await page.keyboard.type("export default () => (item) => {\nitem.pour(item.likers)");
  await page.keyboard.press("Tab");
  expect(await page.inputValue(editor)).toMatch(/\{\n\s+item.pour\(item.likers\)\s+\n\}$/);
  await page.keyboard.press("Control+Enter");
  await expectLike(page, { algorithm: "water-filling" });
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  expect(await inEditor()).toBe(false);
});

test("the coloured text lies exactly under the text that is typed", async () => {
  const page = await open(desk);
  await page.fill(editor, "export default ({ gamma }) => (item) => {};");
  await page.waitForSelector(".token.parameter");
  const looks = await page.$$eval(".editor .token", (tokens) =>
    tokens.map((token) => `${getComputedStyle(token).display} ${getComputedStyle(token).fontSize}`),
  );
  expect([...new Set(looks)]).toEqual(["inline 13px"]);
});
