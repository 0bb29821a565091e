// The worked examples of the pages on rules and on grading print what those pages show.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root, scratch } from "../support.js";

function example(page) {
  const text = readFileSync(join(root, "docs", page), "utf8");
  const [, script, shown] = /```sh\n(.*?)```\s+```text\n(.*?)```/s.exec(text);
  const command = `classmatch() { "$NODE" "$CLI" "$@" --timeout 1000 --limit 1000; }\n${script}`;
  const env = { ...process.env, NODE: process.execPath, CLI: join(root, "dist/cli.js") };
  const options = { cwd: scratch(), env, encoding: "utf8", stdio: "pipe" };
  return { shown, printed: execFileSync("bash", ["-e", "-c", command], options) };
}

test("rules.md", () => {
  const { shown, printed } = example("rules.md");
  expect(printed).toBe(shown);
});

test("grading.md, apart from the figures and the link, which change when the search improves", () => {
  const { shown, printed } = example("grading.md");
  const masked = (text) => text.replace(/#\S+/g, "#…").replace(/(?<=,|found )\d+(\.\d+)?/g, "N");
  expect(masked(printed)).toBe(masked(shown));
});
