// Safari's engine, as WebKitGTK has it.
import { load } from "classmatch";
import { describe, expect, test } from "vitest";
import { findWebKit } from "../../.ci/browsers.js";
import { frame, hosting, mockRequests, published } from "./host.js";
import { contained, escapist } from "./isolation.js";
import { pageUrl, ratiosOf } from "./page.js";
import { inLink, placing, runButton } from "./rules.js";
import { startWebKit } from "./webkit.js";

const cm = await load();
const send = findWebKit() && (await startWebKit());
const fragment = "#v=1&family=two-phase&k=6&q=8&alpha=0.5";
const expected = (options, params = { k: 6, q: 8, alpha: 0.5 }) =>
  ratiosOf(cm.run({ family: "two-phase", params }, options));

const evaluate = (work, ...args) =>
  send("execute/sync", { script: `return (${work})(...arguments)`, args });
const soon = (work, ...args) => expect.poll(() => evaluate(work, ...args));
const text = (selector) => soon((one) => document.querySelector(one)?.textContent ?? "", selector);
const figures = () =>
  soon(() =>
    Object.fromEntries(
      [...document.querySelectorAll('[aria-busy="false"] output[data-value]')].map(
        ({ name, dataset }) => [name, Number(dataset.value)],
      ),
    ),
  );

async function visit(url) {
  await send("url", { url: "about:blank" });
  await send("url", { url });
}

async function embed(link) {
  await visit(hosting(frame(link, 'sandbox="allow-scripts"')));
  await send("frame", { id: 0 });
}

async function pressRun() {
  await text(runButton).toBe("Run");
  await evaluate((one) => document.querySelector(one).click(), runButton);
}

describe.skipIf(!send)("WebKit", () => {
  test("the first screen", async () => {
    await visit(pageUrl);
    await figures().toEqual(expected({}, { k: 50, q: 50 }));
    await soon(() => document.querySelectorAll(".trail circle").length).toBe(21);
  });

  test("a link", async () => {
    await visit(
      `${published}${fragment}&algorithm=eftt-ocs&order=shuffled&trials=20&panel=run&step=1`,
    );
    await figures().toEqual(expected({ algorithm: "eftt-ocs", order: "shuffled", trials: 20 }));
    await text(".explanation").toContain("Arrival 1");
  });

  test("a sandboxed embed", async () => {
    await embed(`${fragment}&gamma=0.25`);
    await figures().toEqual(expected({ gamma: 0.25 }));
  });

  test("a held key is one change, and the address catches up", async () => {
    await visit(`${published}${fragment}&gamma=0`);
    await figures().toEqual(expected({ gamma: 0 }));
    const entries = await evaluate(() => {
      document.querySelector('[name="gamma"]').focus();
      return history.length;
    });
    const [left, right] = ["\ue012", "\ue014"];
    // This driver sends no repeats for a key that is down, so they come as presses.
    const held = (value, repeats) =>
      Array(repeats)
        .fill(["keyDown", "keyUp"].map((type) => ({ type, value })))
        .flat();
    const actions = [...held(right, 100), ...held(left, 30)];
    await send("actions", { actions: [{ type: "key", id: "keys", actions }] });
    await figures().toEqual(expected({ gamma: 0.7 }));
    await soon(() => location.hash).toContain("gamma=0.7&");
    expect((await evaluate(() => history.length)) - entries).toBeLessThanOrEqual(2);
  });

  test.each([
    ["a file", (link) => visit(pageUrl + link)],
    ["a sandboxed embed", embed],
  ])("a rule runs in %s, and reaches nothing", async (_, open) => {
    await open(`${fragment}&panel=rule${inLink(escapist)}`);
    await pressRun();
    await text(".printed").toBe(contained);
    await figures().toMatchObject({ uswRatio: expect.closeTo(expected({ gamma: 0 }).uswRatio, 9) });
    expect(mockRequests).toEqual([]);
  });

  test.each([
    ["item.gift();", /line 3/],
    ["for (;;);", /endless loop/],
  ])("the fault in %s is told", async (body, message) => {
    await visit(published + fragment + inLink(placing(body)));
    await pressRun();
    await text(".fault").toMatch(message);
  });
});
