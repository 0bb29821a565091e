// A rule gets no network, no storage and no page, wherever the page is opened.
import { load } from "classmatch";
import { expect, test } from "vitest";
import { figures, newPage, pageUrl } from "./browser.js";
import { frame, hosting, mock, mockRequests, published } from "./host.js";
import { contained, escapist } from "./isolation.js";
import { inLink, runButton } from "./rules.js";

const cm = await load();
const fragment = `#v=1&family=two-phase&k=3&q=3&alpha=1&panel=rule${inLink(escapist)}`;
const source = { family: "two-phase", params: { k: 3, q: 3, alpha: 1 } };

test.each([
  ["a file", () => pageUrl + fragment],
  ["a site", () => published + fragment],
  ["a sandboxed embed", () => hosting(frame(fragment, 'sandbox="allow-scripts"'))],
])("a rule in %s reaches nothing", async (_, address) => {
  const page = await newPage({}, { allowRequests: true });
  // The browser reports each refusal as an error.
  page.removeAllListeners("console");
  page.removeAllListeners("pageerror");
  await page.goto(address());
  const playground = page.frames().at(-1);
  await playground.click(runButton);
  expect(await playground.textContent(".printed")).toBe(contained);
  expect((await figures(playground)).uswRatio).toBeCloseTo(
    cm.run(source, { gamma: 0 }).uswRatio,
    9,
  );
  expect(mockRequests).toEqual([]);
});

test("the same code does reach the server from a worker that is not isolated", async () => {
  const page = await newPage({}, { allowRequests: true });
  page.removeAllListeners("console");
  page.removeAllListeners("pageerror");
  await page.goto(mock);
  await page.evaluate((code) => {
    const url = URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
    window.worker = new Worker(url, { type: "module" });
  }, escapist);
  const ways = ["fetch", "request", "module", "socket", "events", "nested"];
  await expect
    .poll(() => mockRequests)
    .toEqual(expect.arrayContaining(ways.map((way) => `/mock/${way}`)));
});
