// The page where lecturers put it.
import { load } from "classmatch";
import { expect, test } from "vitest";
import { button, figures, newPage, open, ratiosOf, setGamma } from "./browser.js";
import { frame, hosting, published } from "./host.js";

const cm = await load();
const fragment = "#v=1&family=two-phase&k=10&q=20";
const expected = (options) =>
  ratiosOf(cm.run({ family: "two-phase", params: { k: 10, q: 20 } }, options));

async function host(html) {
  const page = await newPage();
  await page.goto(hosting(html));
  return page;
}

test("under a sub-path", async () => {
  const page = await newPage();
  await page.goto(published + fragment);
  await setGamma(page, 0.25);
  expect(await figures(page)).toEqual(expected({ gamma: 0.25 }));
});

test("three times on a host of another origin, one of them sandboxed, without disturbing it", async () => {
  const page =
    await host(`<script>heights = []; onmessage = (e) => heights.push(e.data)</script><input autofocus>
    <div style="height:900px"></div>${frame(fragment)}${frame(fragment, 'sandbox="allow-scripts"')}${frame(fragment)}`);
  const frames = page.mainFrame().childFrames();
  for (const embed of frames) expect(await figures(embed)).toEqual(expected({}));
  const state = () =>
    page.evaluate(() => [history.length, scrollY, document.activeElement.tagName]);
  const [entries, ...undisturbed] = await state();
  expect(undisturbed).toEqual([0, "INPUT"]);
  await expect
    .poll(() => page.evaluate("heights[0]"))
    .toEqual({ subject: "lti.frameResize", height: 500 });

  for (const [n, embed] of frames.entries()) await setGamma(embed, n / 4);
  for (const [n, embed] of frames.entries())
    expect(await figures(embed)).toEqual(expected({ gamma: n / 4 }));
  expect((await state())[0]).toBe(entries);

  await button(frames[1], "Share").click();
  await button(frames[1], "Copy link").click();
  expect(await frames[1].getByLabel("Link", { exact: true }).inputValue()).toBe(
    `${published}${fragment}&algorithm=eftt&gamma=0.25&seed=1`,
  );
});

test("the embed dialog's preview and snippet show the chosen parts, and fit their height", async () => {
  const page = await open(fragment);
  await button(page, "Embed").click();
  expect(await page.textContent(".caveat")).toContain("this computer only");
  await page.getByLabel("Where the playground is published").fill(published);
  await page.getByRole("checkbox", { name: "Watch it run" }).check();
  await page.frameLocator(".preview iframe").locator(".tanks").waitFor();

  const [embed] = (await host(await page.getByLabel("Snippet").inputValue()))
    .mainFrame()
    .childFrames();
  expect(await figures(embed)).toEqual(expected({}));
  await embed.waitForSelector(".tanks");
  expect(await embed.locator(".picker, .masthead").count()).toBe(0);
  expect(await embed.evaluate(() => document.documentElement.scrollHeight - innerHeight)).toBe(0);
});
