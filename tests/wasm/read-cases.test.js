// The files of cases/files, each with flags and the right reading or the word that must warn of it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cases, classmatch, root } from "../support.js";

const folder = join(root, "tests/cases/files");
const inFolder = (word) => (/\.csv$/.test(word) ? join(folder, word) : word);

test.each(cases("files/cases"))("$file $flags", ({ file, flags, reads, orNames, names }) => {
  const { status, stdout, stderr } = classmatch(
    ["run", "-", "--json", ...flags.map(inFolder)],
    readFileSync(join(folder, file)),
  );
  // The account names columns too, but warns of nothing.
  const warnings = stderr.replace(/^read: .*/gm, "");
  expect(status === 0 ? stderr.match(/^read: /gm).length : status).toBe(2);
  if (names) return expect(warnings).toContain(names);
  if (orNames && warnings.includes(orNames)) return;
  expect(status, stderr).toBe(0);
  const { size, opt } = JSON.parse(stdout);
  expect({ ...size, opt }).toMatchObject(reads);
});
