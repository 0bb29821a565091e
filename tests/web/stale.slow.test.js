// Whatever is drawn as current is what a fresh load of the same address draws.
import fc from "fast-check";
import { expect, test } from "vitest";
import { button, idle, newPage, pageUrl, setGamma, settled } from "./browser.js";

/** Keeps jobs from the workers, so that any scene can be made slow: all jobs, or the panels'. */
function holdJobs() {
  const { postMessage } = Worker.prototype;
  const ofPanels = [
    "picture",
    "frame",
    "history",
    "envy",
    "rematching",
    "proof",
    "board",
    "quickReport",
  ];
  let [holding, held] = ["nothing", []];
  Worker.prototype.postMessage = function (...message) {
    const send = () => postMessage.apply(this, message);
    if (holding === "all" || (holding === "panels" && ofPanels.includes(message[0].path?.[0])))
      held.push(send);
    else send();
  };
  window.hold = (what) => {
    holding = what;
    for (const send of held.splice(0)) send();
  };
}

async function openHeld(fragment, options) {
  const page = await newPage(options);
  await page.addInitScript(holdJobs);
  await page.goto(pageUrl + fragment);
  await idle(page);
  return page;
}

/** Every figure and shape that is not marked as stale. */
const drawn = (page) =>
  page.$$eval(
    "output, .reading, .point, .promised, .trail .step, .rival, .instance-picture, .timeline, .tanks, .envy-table, .rematching, .chart, .duals, .comparison tbody tr, .loads",
    (all) =>
      all
        .filter((one) => !one.closest("[data-stale]") && !one.querySelector("[data-stale]"))
        .filter((one) => !/^(|filled)$|…/.test(one.textContent) || one instanceof SVGElement)
        .map((one) => {
          const shapes = [one, ...one.querySelectorAll("*")].flatMap((part) =>
            ["d", "cx", "cy"].flatMap((name) => part.getAttribute(name) ?? []),
          );
          return `${one.textContent} ${shapes}`;
        })
        .filter((text) => text.trim()),
  );

async function expectAsFresh(page, fresh, views) {
  await fresh.goto("about:blank");
  await fresh.goto(page.url());
  await idle(fresh);
  await expect
    .poll(
      async () => {
        const truth = await drawn(fresh);
        return views.flat().filter((piece) => !truth.includes(piece));
      },
      { message: page.url() },
    )
    .toEqual([]);
}

const start = "#v=1&family=two-phase&k=3&q=3&trials=1&zoom=paper";

test.each(["run", "envy", "why", "compare", "adversary"])(
  "after Stop, %s keeps nothing of the scene before, and can go on",
  async (panel) => {
    const page = await openHeld(`${start}&algorithm=equal-filling&panel=${panel}`);
    await page.evaluate('hold("panels")');
    // Compare has a row for every algorithm, so only another instance makes it stale.
    if (panel === "compare") await page.fill('[name="q-slider"]', "4");
    else await page.selectOption("#algorithm", "ranking");
    await settled(page);
    await button(page, "Stop").click();
    await idle(page);
    expect(await page.locator("[data-stale]").count()).toBe(0);
    const stopped = await drawn(page);
    await page.evaluate('hold("nothing")');
    await button(page, "Stopped. Continue").click();
    await idle(page);
    const whole = await drawn(page);
    expect(whole).toEqual(expect.arrayContaining(stopped));
    expect(whole.length).toBeGreaterThan(stopped.length);
  },
);

const tabs = ["Watch it run", "Who envies whom", "Why it works", "Compare", "Be the adversary"];
const moves = fc.oneof(
  fc
    .constantFrom("eftt", "ranking", "greedy", "equal-filling", "hybrid-ranking")
    .map((id) => (page) => page.selectOption("#algorithm", id)),
  fc.constantFrom(0, 0.3, 0.8, 1).map((gamma) => (page) => setGamma(page, gamma)),
  fc.constantFrom("2", "4", "5").map((q) => (page) => page.fill('[name="q-slider"]', q)),
  fc.constantFrom("given", "shuffled").map((order) => (page) => page.selectOption("#order", order)),
  fc.constantFrom(...tabs).map((tab) => (page) => button(page, tab).click()),
  fc.constant((page) =>
    page.evaluate(
      () =>
        navigation.currentEntry.index > 0 &&
        navigation.back().finished.then(() => new Promise(requestAnimationFrame)),
    ),
  ),
);
const turns = fc.record({
  move: moves,
  hold: fc.constantFrom("nothing", "panels", "panels", "all"),
});

test.each([
  [1, "run"],
  [2, "envy"],
])("random changes, Stop and Back leave nothing stale (seed %i)", async (seed, panel) => {
  const page = await openHeld(`${start}&panel=${panel}`);
  const fresh = await newPage();
  let stops = 0;
  for (const { move, hold } of fc.sample(turns, { seed, numRuns: 10 })) {
    await page.evaluate((what) => window.hold(what), hold);
    await move(page);
    await page.waitForSelector("main[data-idle], .floating", { state: "attached" });
    const [address, whileBusy] = [page.url(), await drawn(page)];
    if (hold !== "nothing" && (await page.locator(".floating").count())) {
      await button(page, "Stop").click();
      stops++;
    }
    await page.evaluate('hold("nothing")');
    await idle(page);
    expect(await page.locator("[data-stale]").count()).toBe(0);
    await expectAsFresh(page, fresh, [await drawn(page), address === page.url() ? whileBusy : []]);
  }
  expect(stops).toBeGreaterThan(2);
});

test.each([
  ["", 1280, 800],
  ["&embed=1", 700, 500],
  ["", 360, 740],
])("progress moves nothing in '%s' at %i × %i", async (more, width, height) => {
  const page = await openHeld(start + more, { viewport: { width, height } });
  const places = () =>
    page.$$eval(".plot, .dial, .readouts, .pickers select, .tabs", (all) =>
      all.map((one) => [one.getBoundingClientRect().top + scrollY, one.clientHeight]),
    );
  const before = await places();
  await page.evaluate('hold("all")');
  await setGamma(page, 0.3);
  await button(page, "Stop").waitFor();
  expect(await places()).toEqual(before);
});
