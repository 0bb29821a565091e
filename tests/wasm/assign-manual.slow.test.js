// Runs the worked examples of docs/assignments.md, and compares them with the output that it shows.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root, scratch } from "../support.js";

const manual = readFileSync(join(root, "docs/assignments.md"), "utf8");
const blocks = [...manual.matchAll(/```(\w+)\n(.*?)```/gs)].map(([, kind, text]) => ({
  kind,
  text,
}));

/** Each command with the blocks of output that follow it. A recipe has none. */
const examples = [];
for (const { kind, text } of blocks) {
  if (kind === "sh") examples.push({ command: text.trim(), outputs: [] });
  if (kind === "text") examples.at(-1).outputs.push(text);
}

test.each(examples.filter(({ outputs }) => outputs.length > 0))(
  "$command prints what the manual shows",
  ({ command, outputs }) => {
    const folder = scratch();
    for (const [, name, text] of manual.matchAll(/`(\w+\.csv)`:\n\n```csv\n(.*?)```/gs)) {
      writeFileSync(join(folder, name), text);
    }
    const args = [join(root, "dist/cli.js"), ...command.split(" ").slice(1)];
    const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
    for (const output of outputs) expect(stdout + stderr).toContain(output);
  },
);

test("the manual's program prints what its comments say", () => {
  const { text } = blocks.find(({ kind }) => kind === "js");
  const args = ["--input-type=module", "-e", text];
  const { stdout } = spawnSync(process.execPath, args, { cwd: root, encoding: "utf8" });
  expect(stdout.trim().split("\n")).toEqual(
    [...text.matchAll(/\/\/ → (.*)/g)].map(([, line]) => line),
  );
});
