// The files of cases/files read the same in other encodings, and with none of the guessing.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { load } from "classmatch";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { Engine } from "../../wasm/src/engine/engine.ts";
import { toInstance } from "../../wasm/src/instance/dataset.ts";
import { applyMapping } from "../../wasm/src/read/apply/apply.ts";
import { Reading } from "../../wasm/src/read/reading.ts";
import { DelimitedText } from "../../wasm/src/read/table/delimited.ts";
import { Table } from "../../wasm/src/read/table/table.ts";
import { cases, root } from "../support.js";

const cm = await load();
const { limits } = (await Engine.load()).catalogue;
const bytesOf = (file) => readFileSync(join(root, "tests/cases/files", file));

function mappingOf(flags) {
  const mapping = {};
  for (let at = 0; at < flags.length; at++) {
    const name = flags[at].slice(2).replace(/-(.)/g, (_, letter) => letter.toUpperCase());
    if (name === "noHeader") mapping.header = false;
    else if (name === "classes" || name === "items") mapping[name] = bytesOf(flags[++at]);
    else if (name === "deal") mapping.deal = Number(flags[++at]);
    else if (/^(where|itemColumn|ignore.*)$/.test(name)) {
      mapping[name] = [...(mapping[name] ?? []), flags[++at]];
    } else mapping[name] = flags[++at];
  }
  return mapping;
}

const withSeparator = (delimiter) => (text) =>
  Papa.unparse(Papa.parse(text, { delimiter: "," }).data, { delimiter });
const rewritings = {
  "a byte-order mark and CRLF": (text) => Buffer.from(`\ufeff${text.replace(/\r?\n/g, "\r\n")}`),
  CR: (text) => text.replace(/\r?\n/g, "\r"),
  "UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  semicolons: withSeparator(";"),
  tabs: withSeparator("\t"),
};

const tables = cases("files/cases").filter(
  ({ file, reads, orNames }) => file.endsWith(".csv") && reads && !orNames,
);

describe.each(tables)("$file $flags", ({ file, flags, reads }) => {
  const [text, given] = [`${bytesOf(file)}`, mappingOf(flags)];
  const { instance, mapping } = cm.read(text, given);

  test("has the right sizes, however it is saved", () => {
    const { size, opt } = cm.run(instance);
    expect({ ...size, opt }).toMatchObject(reads);
    for (const [name, rewrite] of Object.entries(rewritings)) {
      expect(cm.read(rewrite(text), given).instance, name).toEqual(instance);
    }
  });

  if (given.classes || given.items) return;
  test("is read by the first and the third stage alone, given the mapping", () => {
    const source = new DelimitedText(text, mapping.separator);
    const reading = new Reading(limits, mapping);
    const table = new Table(source, reading, mapping.firstLine, mapping.headerRows);
    expect(toInstance(applyMapping(table, [], []).toDataset())).toEqual(instance);
  });
});
