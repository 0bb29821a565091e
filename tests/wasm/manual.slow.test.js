// Runs the manual's examples, and compares what they print with what the manual shows.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { manualPages, root, scratch } from "../support.js";

/** These pages also have recipes for the reader's own files, which show no output and cannot run. */
const pagesWithRecipes = ["docs/assignments.md", "docs/hosting.md"];

const programs = [];
const scripts = [];
for (const { name, text } of manualPages()) {
  const files = [...text.matchAll(/`(\w+\.csv)`[^`\n]*\n\n```csv\n(.*?)```/gs)];
  let latest;
  for (const [, kind, code] of text.matchAll(/```(\w+)\n(.*?)```/gs)) {
    if (kind === "js" && code.includes("// →")) programs.push({ name, code });
    if (kind === "text") latest?.outputs.push(code);
    if (kind !== "text") latest = undefined;
    if (kind === "sh" && code.includes("classmatch ")) {
      latest = { name, files, script: code, outputs: [] };
      scripts.push(latest);
    }
    if (kind === "console") {
      const [, script, output] = /^\$ (.*?)\n(.*)/s.exec(code);
      scripts.push({ name, files, script, outputs: [output] });
    }
  }
}

test.each(programs)("$name: program %# prints what its comments say", ({ code }) => {
  const args = ["--input-type=module", "-e", code];
  const printed = execFileSync(process.execPath, args, { cwd: root, encoding: "utf8" });
  expect(printed.trim().split("\n")).toEqual(
    [...code.matchAll(/\/\/ → (.*)/g)].map(([, line]) => line),
  );
});

test.each(
  scripts.filter(({ name, outputs }) => outputs.length > 0 || !pagesWithRecipes.includes(name)),
)("$name: commands %# succeed and print what is shown", ({ files, script, outputs }) => {
  const cwd = scratch();
  for (const [, name, text] of files) writeFileSync(join(cwd, name), text);
  // A rule gets generous limits, so that the test does not depend on the machine's speed.
  const limits = /\.js\b/.test(script) ? "--timeout 1000 --limit 1000" : "";
  const command = `classmatch() { "$NODE" "$CLI" "$@" ${limits}; }
    { ${script.replaceAll("npx classmatch", "classmatch")}
    } 2>&1`;
  const env = { ...process.env, NODE: process.execPath, CLI: join(root, "dist/cli.js") };
  const printed = execFileSync("bash", ["-e", "-c", command], { cwd, env, encoding: "utf8" });
  expect(printed).not.toBe("");
  // The manual cuts links short, and marks other omissions with an ellipsis.
  const withoutLinks = (text) => text.replace(/#v=1\S*/g, "#").replaceAll("\r", "");
  for (const part of outputs.flatMap((output) => withoutLinks(output).split("…"))) {
    expect(withoutLinks(printed)).toContain(part.trim());
  }
});
