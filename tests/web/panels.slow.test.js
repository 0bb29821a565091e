// The panels on unusual algorithms and instances.
import { expect, test } from "vitest";
import { pack, unpack } from "../../wasm/src/page.ts";
import { button, figures, idle, open, text } from "./browser.js";

const scored = {
  classes: [
    { name: "A", agents: [{ name: "ana", capacity: 2 }, "al"] },
    { name: "B", agents: ["bo"] },
  ],
  items: [
    { name: "p", likedBy: ["ana", "al"], count: 2, distinct: true, scores: [1, 3] },
    { name: "r", likedBy: ["ana", "bo"], scores: [2, 1] },
  ],
  prefer: "low",
};
const scoredLink = (rest) => `#v=1&${rest}&data=${pack(scored).data}`;

test("in a random order, a slack has one estimate with its interval, and no bound is claimed", async () => {
  const page = await open("#v=1&family=adaptive&algorithm=ranking&gamma=0.3&order=iid&panel=why");
  await text(page, ".readouts").toContain("needs the adversary’s order");
  await idle(page);
  const likes = await page.locator("#like option").count();
  expect(likes).toBeGreaterThan(20);
  expect(await page.textContent(".why-panel")).not.toContain("Why it is fair");
  let covered = 0;
  for (let index = 0; index < likes; index++) {
    await page.selectOption("#like", { index });
    const shown = (await page.locator(".steps").textContent()).replaceAll("−", "-");
    const [slack, agent, item, low, high] =
      /which is (\S+) here.*?: (-?\d\.\d\d).*?: (-?\d\.\d\d).*interval is (\S+) to (-?\d\.\d\d)/
        .exec(shown)
        .slice(1)
        .map(Number);
    expect(Math.abs(agent + item - (1 - 1 / Math.E) - slack)).toBeLessThan(0.016);
    expect([low <= slack, slack <= high, low < high]).toEqual([true, true, true]);
    expect(/noise|By chance/.test(shown)).toBe(slack < 0);
    expect(shown).not.toContain("smallest slack");
    covered += high >= 0;
  }
  // The true slack is never negative, so nearly every interval must reach 0.
  expect(covered).toBeGreaterThan(0.9 * likes);
});

test("a small instance keeps the family and every part of the reader's attack", async () => {
  const page = await open(
    "#v=1&family=gauntlet&k=30&q=40&large=1160&shared=844&triangles=29&decoys=20&baits=29&taper=0.25&panel=why",
  );
  await button(page, "Make this instance small").click();
  await page.waitForSelector(".duals");
  const link = Object.fromEntries(new URLSearchParams(new URL(page.url()).hash));
  expect(link).toMatchObject({ family: "gauntlet", k: "3", q: "3", large: "6", shared: "5" });
  expect(link).toMatchObject({ triangles: "2", decoys: "2", baits: "2", taper: "0.25" });
});

test("editing an instance keeps its capacities, distinct items and scores", async () => {
  const page = await open(scoredLink("algorithm=greedy&panel=adversary"));
  await text(page, ".readouts .reading").toContain(
    "The mean score is 2, with 1 item given out at the best score, 1.",
  );
  await page.getByRole("button", { name: "bo likes p" }).click();
  await button(page, "Remove an agent from A").click();
  await button(page, "Send the item").click();
  await figures(page);
  const edited = unpack(new URLSearchParams(new URL(page.url()).hash).get("data"), 1e6);
  expect(edited.prefer).toBe("low");
  expect(edited.classes[0].agents).toEqual([{ name: "ana", capacity: 2 }]);
  expect(edited.items).toEqual([
    { name: "p", likedBy: ["ana", "bo"], count: 2, distinct: true, scores: [1, 3] },
    scored.items[1],
    { likedBy: ["ana", "bo"] },
  ]);
});

test("the proof counts an agent's dual value once for each item that it can take", async () => {
  const classes = [{ name: "A", agents: [{ name: "ana", capacity: 4 }] }];
  const { data } = pack({ classes, items: [{ likedBy: ["ana"] }] });
  const page = await open(`#v=1&panel=why&data=${data}`);
  // Below γ = 0.5, g is e^(−0.5) / 1.5 = 0.404, and a quarter of that is 0.10.
  await text(page, ".steps").toContain(
    "ana has 0.10 for each item that it can take, and is 25% full",
  );
});

test.each([
  ["algorithm=eftt&panel=why", "does not cover that limit"],
  ["algorithm=guarded&gamma=1&panel=why", "up to one item is at least γ/(1 + γ)"],
  ["algorithm=guarded&gamma=1", "at least 50.0% in every single trial"],
  ["algorithm=hindsight&panel=why", "sees all the items before it decides"],
  ["algorithm=hindsight&panel=adversary", "You cannot play against"],
  ["algorithm=hindsight&panel=envy&step=1", "Class A holds 2 items, and could use 1 of"],
  ["algorithm=forecast&panel=adversary", "a new item can change its earlier decisions"],
  ["algorithm=guarded&gamma=1&panel=adversary", "promised 50.0% up to one item"],
])("%s says “%s”", async (settings, words) => {
  const page = await open(scoredLink(settings));
  await text(page, "main").toContain(words);
  await idle(page);
  expect(await page.locator('[role="alert"]').count()).toBe(0);
});
