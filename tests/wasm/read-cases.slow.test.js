// The command on the files of cases/files: each gives the right reading, or a message that warns.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cases, classmatch, root } from "../support.js";

const folder = join(root, "tests/cases/files");
const inFolder = (word) => (/\.csv$/.test(word) ? join(folder, word) : word);

/** Splits a line into words as a shell does. */
const wordsOf = (line) =>
  line.match(/('[^']*'|\\'|\S)+/g).map((word) => word.replace(/'([^']*)'|\\(')/g, "$1$2"));

test.each(cases("files/cases"))("$file $flags", ({ file, flags, reads, orNames, names, never }) => {
  const run = (words) =>
    classmatch(["run", "-", "--json", "--details", ...words], readFileSync(join(folder, file)));
  const { status, stdout, stderr } = run(flags.map(inFolder));
  if (status === 0) expect(stderr.match(/^read: /gm)).toHaveLength(2);
  else expect(status, stderr).toBe(2);

  const [line, printed] = /^flags: (.*)/m.exec(stderr) ?? [];
  if (line) {
    const again = run(wordsOf(printed));
    expect(again.stdout, again.stderr).toBe(stdout);
    expect(again.stderr.split("\n")).toContain(line);
  }

  // The reading and the flags name columns too, but they warn of nothing.
  const warnings = stderr.replace(/^(read|flags): .*/gm, "");
  if (never) expect(stderr).not.toContain(never);
  if (names) return expect(warnings).toContain(names);
  if (orNames && warnings.includes(orNames)) return;
  expect(status, stderr).toBe(0);
  const { size, opt } = JSON.parse(stdout);
  expect({ ...size, opt }).toMatchObject(reads);
});
