// The manual's links to the playground open, and its pointers into the code lead somewhere.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { manualPages, root } from "../support.js";
import { figures, idle, open } from "./browser.js";

const pages = manualPages();
const all = (pattern) =>
  pages.flatMap(({ name, text }) =>
    [...text.matchAll(pattern)].map((match) => [name, ...match.slice(1)]),
  );

test.each(all(/(#v=1&[\w&;=.,:%-]+)/g))("%s: %s opens", async (_, fragment) => {
  const page = await open(fragment);
  await idle(page);
  expect(await page.locator('[role="alert"]').count()).toBe(0);
  // An embed may hide the readouts, and a witness of a rule has none until a rule is run.
  if (!/show=|algorithm=rule/.test(fragment))
    expect((await figures(page)).uswRatio).toBeGreaterThanOrEqual(0.5);
});

test("every file and test that the manual points to exists", () => {
  for (const [name, label, target] of all(/\[([^\]]*)\]\((?!http)([^)# ]+)(#[^)]*)?\)/g)) {
    const path = join(root, dirname(name), target);
    expect(existsSync(path), `${name}: ${target}`).toBe(true);
    if (label.startsWith("“")) expect(readFileSync(path, "utf8")).toContain(label.slice(1, -1));
  }
  for (const [page, example] of [
    ["api.md", "main.cpp"],
    ["api.md", "assign.cpp"],
    ["rules.md", "rule.cpp"],
  ]) {
    expect(readFileSync(join(root, "docs", page), "utf8")).toContain(
      readFileSync(join(root, "tests/install/consumer", example), "utf8"),
    );
  }
});
