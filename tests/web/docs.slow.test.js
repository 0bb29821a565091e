// The manual is run: its examples, its links to the playground, and its pointers into the code.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { expect, test } from "vitest";
import { root, scratch } from "../support.js";
import { figures, idle, open } from "./browser.js";

const pages = ["README.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)]
  .filter((name) => name.endsWith(".md"))
  .map((name) => ({ name, text: readFileSync(join(root, name), "utf8") }));
const all = (pattern) =>
  pages.flatMap(({ name, text }) =>
    [...text.matchAll(pattern)].map((match) => [name, ...match.slice(1)]),
  );
const runnable = (name) => ["README.md", "docs/api.md", "docs/rules.md"].includes(name);

test.each(all(/```js\n(.*?)```/gs).filter(([name]) => runnable(name)))(
  "%s: example %# prints what its comments say",
  (_, code) => {
    const printed = execFileSync(process.execPath, ["--input-type=module", "-e", code], {
      cwd: root,
      encoding: "utf8",
    });
    expect(printed.trim().split("\n")).toEqual(
      [...code.matchAll(/\/\/ → (.*)/g)].map((match) => match[1]),
    );
  },
);

test.each(
  all(/```sh\n((?:npx classmatch|classmatch|echo) .*?)```/gs).filter(([name]) => runnable(name)),
)("%s: commands %# succeed", (_, script) => {
  const folder = scratch();
  symlinkSync(join(root, "dist/cli.js"), join(folder, "classmatch"));
  const env = { ...process.env, PATH: folder + delimiter + process.env.PATH };
  const commands = script.replaceAll("npx classmatch", "classmatch");
  expect(
    execFileSync("bash", ["-eo", "pipefail", "-c", commands], { cwd: folder, env, stdio: "pipe" })
      .length,
  ).toBeGreaterThan(0);
});

test.each(all(/(#v=1&[\w&;=.,:%-]+)/g))("%s: %s opens", async (_, fragment) => {
  const page = await open(fragment);
  await idle(page);
  expect(await page.locator('[role="alert"]').count()).toBe(0);
  if (!fragment.includes("show="))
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
    ["rules.md", "rule.cpp"],
  ]) {
    expect(readFileSync(join(root, "docs", page), "utf8")).toContain(
      readFileSync(join(root, "tests/install/consumer", example), "utf8"),
    );
  }
});
