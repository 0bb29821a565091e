// An embed in the room and with the rights that its host gives it.
import { expect, test } from "vitest";
import { button, idle, newPage, setGamma } from "./browser.js";
import { frame, hosting, published } from "./host.js";

const small = "#v=1&family=two-phase&k=4&q=4";
const resizing = `<script>onmessage = ({ data }) =>
  (document.querySelector("iframe").height = data.height)</script>`;

async function embedded(html) {
  const page = await newPage();
  await page.goto(hosting(html));
  const [embed] = page.mainFrame().childFrames();
  await idle(embed);
  return { page, embed };
}

const overflow = (embed) =>
  embed.evaluate(() => {
    const { scrollWidth, scrollHeight } = document.documentElement;
    return [scrollWidth - innerWidth, scrollHeight - innerHeight];
  });

test.each([
  ["", [700, 500]],
  ["&panel=envy", [700, 500]],
  ["&show=algorithm,gamma,readouts", [700, 500]],
  ["", [360, 740]],
])("the dial of the embed %j in %j stays where it is in every frame", async (parts, size) => {
  const { embed } = await embedded(frame(`${small}&trials=1000000${parts}`, "", size));
  await embed.evaluate(() => {
    window.places = new Set();
    const look = () => {
      const { x, y, width } = document.querySelector('[name="gamma"]').getBoundingClientRect();
      places.add([x, y + scrollY, width].join());
      requestAnimationFrame(look);
    };
    look();
  });
  await embed.selectOption("#algorithm", "hybrid-ranking");
  await setGamma(embed, 0.9);
  await button(embed, "Stop").click();
  for (const algorithm of ["greedy", "eftt"]) {
    await embed.selectOption("#algorithm", algorithm);
    await setGamma(embed, 0);
    await idle(embed);
  }
  expect(await embed.evaluate("[...places]")).toHaveLength(1);
});

test("an embed asks to grow for a panel, and to shrink again", async () => {
  const { page, embed } = await embedded(resizing + frame(`${small}&show=gamma,run,why&panel=why`));
  const height = () => embed.evaluate("innerHeight");
  await embed.waitForSelector(".steps");
  await expect.poll(() => overflow(embed)).toEqual([0, 0]);
  const tall = await height();
  await button(embed, "Watch it run").click();
  await idle(embed);
  await expect.poll(height).toBeLessThan(tall - 100);
  await expect.poll(() => overflow(embed)).toEqual([0, 0]);

  await page.goto(hosting(resizing + frame(`${small}&show=gamma`)));
  await expect.poll(() => page.getAttribute("iframe", "height").then(Number)).toBeLessThan(120);
});

test.each([860, 700, 500, 340])(
  "at %i pixels wide, three fifths of that is tall enough",
  async (width) => {
    const { embed } = await embedded(frame(small, "", [width, 0.6 * width]));
    expect(await overflow(embed)).toEqual([0, 0]);
    const unseen = await embed.$$eval(
      '.plot > svg, [name="gamma"], .picker > select, .plotted output, footer > button',
      (parts) =>
        parts.flatMap((part) => {
          const { left, right, top, bottom } = part.getBoundingClientRect();
          const middle = (left + right) / 2;
          const hits = [top + 3, bottom - 3].map((y) => document.elementFromPoint(middle, y));
          return hits.every((hit) => part.parentNode.contains(hit)) ? [] : part.outerHTML;
        }),
    );
    expect(unseen).toEqual([]);
    const ticks = await embed.$$eval(".axes .grid + text", (texts) =>
      texts.map((text) => text.getBoundingClientRect().y),
    );
    expect(ticks[0] - ticks[1]).toBeGreaterThan(12);
  },
);

test.each([320, 360, 420])(
  "at %i pixels wide, the manual's snippet shows its two figures whole",
  async (width) => {
    const scene = "#v=1&family=two-phase&show=plot,gamma,readouts";
    const { embed } = await embedded(frame(scene, "", [width, 500]));
    expect(await overflow(embed)).toEqual([0, 0]);
    const room = await embed.locator(".readouts").boundingBox();
    for (const name of ["uswRatio", "worstCef"]) {
      const { y, height } = await embed.locator(`output[name="${name}"]`).boundingBox();
      expect(y).toBeGreaterThanOrEqual(room.y);
      expect(y + height).toBeLessThanOrEqual(room.y + room.height);
    }
  },
);

test("an older snippet of Watch it run still fits its frame", async () => {
  const { embed } = await embedded(frame(`${small}&show=gamma,run`, "", [700, 570]));
  expect(await overflow(embed)).toEqual([0, 0]);
});

test("a new tab is offered only where one may open", async () => {
  const { page, embed } = await embedded(frame(small));
  const [tab] = await Promise.all([
    page.context().waitForEvent("page"),
    embed.getByRole("link", { name: "Open in a new tab" }).click(),
  ]);
  await tab.waitForSelector(".masthead");
  expect(tab.url()).toContain(published + small);
  expect(await tab.evaluate("opener")).toBe(null);

  const { embed: sandboxed } = await embedded(frame(small, 'sandbox="allow-scripts"'));
  await button(sandboxed, "Share").click();
  await sandboxed.getByLabel("Link", { exact: true }).waitFor();
  expect(await sandboxed.getByText(/new tab/).count()).toBe(0);
});

test("a sandbox that shows itself only by refusing a tab is explained", async () => {
  const { page, embed } = await embedded(frame(small, 'sandbox="allow-scripts allow-same-origin"'));
  // The browser reports its refusal as an error.
  page.removeAllListeners("console");
  await embed.getByRole("link", { name: "Open in a new tab" }).click();
  expect(await embed.textContent("footer")).toContain("cannot open tabs");
  expect(await embed.getByRole("link").count()).toBe(0);
});
