import axe from "axe-core";
import { expect, test } from "vitest";
import { button, figures, idle, open } from "./browser.js";

const small = "#v=1&family=two-phase&k=3&q=3&algorithm=hybrid-ranking&trials=100";
const phone = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

/** Calls `check` on the first screen, every panel, every dialog, the tour and an exercise. */
async function everywhere(page, check) {
  await check("first screen");
  for (const tab of await page.locator(".tabs button").all()) {
    await tab.click();
    await idle(page);
    await check(await tab.textContent());
  }
  for (const name of ["Glossary", "Share", "Embed"]) {
    await button(page, name).click();
    await page.waitForSelector("dialog[open]");
    await check(name);
    await page.keyboard.press("Escape");
  }
  await button(page, "Tour").click();
  await idle(page);
  await check("tour");
  await button(page, "Leave the tour").click();
  await button(page, "Exercises").click();
  await button(page, "Measure envy").click();
  await button(page, "Solution").click();
  await button(page, "Check").click();
  await idle(page);
  await check("exercise");
}

async function violations(page) {
  await page.evaluate(axe.source);
  const result = await page.evaluate("axe.run({ iframes: false })");
  return result.violations.map(
    ({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`,
  );
}

test.each(["light", "dark"])("axe finds no violation in %s", async (colorScheme) => {
  const page = await open(small, { colorScheme });
  await everywhere(page, async (place) => expect.soft(await violations(page), place).toEqual([]));
  for (const fragment of [
    "#embed=1&panel=envy",
    "#family=rideshare&panel=run",
    "#example=clubs&algorithm=hindsight&panel=assignment",
    "#exercise=first-matching&embed=1",
    "#v=9",
  ]) {
    const other = await open(fragment, { colorScheme });
    await idle(other);
    expect.soft(await violations(other), fragment).toEqual([]);
  }
});

test.each([small, "#v=1&family=rideshare&k=9"])(
  "nothing overflows at 360 px in %s",
  async (fragment) => {
    const page = await open(fragment, phone);
    const widths = () =>
      [document.documentElement, ...document.querySelectorAll("dialog")].map(
        (box) => box.scrollWidth - box.clientWidth,
      );
    await everywhere(page, async (place) => {
      expect.soft(Math.max(...(await page.evaluate(widths))), place).toBe(0);
      expect(await page.evaluate("innerWidth"), place).toBe(360);
    });
  },
);

async function tabTo(target) {
  await target.waitFor();
  for (
    let presses = 0;
    !(await target.evaluate((element) => element === document.activeElement));
    presses++
  ) {
    expect(presses).toBeLessThan(300);
    await target.page().keyboard.press("Tab");
  }
}

test("the keyboard alone moves γ, opens a panel, plays a move and shares", async () => {
  const page = await open("#v=1&family=two-phase&k=3&q=3");
  await tabTo(page.locator('[name="gamma"]'));
  await page.keyboard.press("End");
  expect((await figures(page)).worstCef).toBe(1);
  for (const name of ["Be the adversary", "Send the item", "Share"]) {
    await tabTo(button(page, name));
    await page.keyboard.press("Enter");
  }
  expect(await page.getByLabel("Link", { exact: true }).inputValue()).toMatch(
    /gamma=1.*panel=adversary&data=/,
  );
  await page.keyboard.press("Escape");
  expect(await page.evaluate("document.activeElement.textContent")).toBe("Share");
});

test("a finger alone moves γ and picks a cell of the large matrix", async () => {
  const page = await open("#v=1&family=two-phase", phone);
  await page.tap('[name="gamma"]', { position: { x: 70, y: 15 } });
  expect((await figures(page)).worstCef).toBeLessThan(0.3);
  await button(page, "Who envies whom").tap();
  await page.tap(".envy-picture canvas", { position: { x: 217, y: 18 } });
  await page.waitForURL(/pair=3:30/);
});

test.each([
  ["the keyboard", {}, (target) => tabTo(target).then(() => target.page().keyboard.press("Enter"))],
  ["a finger", phone, (target) => target.tap()],
])("%s alone chooses a file and runs it", async (_, device, press) => {
  const page = await open("#v=1&panel=data", device);
  const chooser = page.waitForEvent("filechooser");
  await press(device.hasTouch ? page.getByText("Choose a file") : page.getByLabel("Choose a file"));
  const buffer = Buffer.from("item,agent\nx,ana\nx,bo\ny,ana\n");
  await (await chooser).setFiles({ name: "likes.csv", mimeType: "text/csv", buffer });
  await press(button(page, "Run this data"));
  await page.waitForURL(/data=/);
  expect((await figures(page)).uswRatio).toBe(0.75);
});

test("on a phone, a link brings its panel into view", async () => {
  const page = await open(`${small}&panel=run`, phone);
  await expect.poll(async () => (await button(page, "Play").boundingBox()).y).toBeLessThan(700);
});

test("on a phone, the tour's card, its control and the effect share a screen", async () => {
  const page = await open("", phone);
  const inSight = async (selector) => {
    const { y, height } = await page.locator(selector).boundingBox();
    expect(y + height, selector).toBeLessThan(phone.viewport.height);
  };
  await button(page, "Tour").tap();
  await button(page, "Next").tap();
  await inSight(".tour");
  await page.getByRole("radio", { name: "Equal Filling" }).tap();
  await expect.poll(() => page.textContent(".tour .summary")).toContain("fairness is 100.0%");
  await button(page, "Next").tap();
  for (let stop = 4; stop <= 6; stop++) {
    await button(page, "Next").tap();
    await inSight(".dial");
    await inSight(".tour .summary");
  }
});

test.each([["compare"], ["adversary"]])("the %s table fits a phone unscrolled", async (panel) => {
  const page = await open(`#v=1&family=two-phase&k=2&q=3&panel=${panel}`, phone);
  await idle(page);
  expect(await page.$eval(".scroller", (box) => box.scrollWidth - box.clientWidth)).toBe(0);
});

test.each([700, 1100])("the compare table fits %i px unscrolled", async (width) => {
  const page = await open(`${small}&panel=compare`, { viewport: { width, height: 500 } });
  await idle(page);
  expect(await page.$eval(".scroller", (box) => box.scrollWidth - box.clientWidth)).toBe(0);
});

test("pouring is animated only for those who have not asked for less motion", async () => {
  const animation = async (reducedMotion) => {
    const page = await open(`${small}&panel=run&step=1`, { reducedMotion });
    await idle(page);
    return page.$$eval(
      "#app *",
      (all) => all.filter((one) => getComputedStyle(one).animationName !== "none").length,
    );
  };
  expect(await animation("no-preference")).toBeGreaterThan(0);
  expect(await animation("reduce")).toBe(0);
});
