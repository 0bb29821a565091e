// Truncated and mutated input gives a valid instance or our own error, and nothing else.
import { deflateSync } from "node:zlib";
import { load } from "classmatch";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Engine } from "../../wasm/src/engine/engine.ts";
import { pack, unpack } from "../../wasm/src/link/data.ts";
import { readLink, writeLink } from "../../wasm/src/link/link.ts";
import { rides } from "../support.js";
import { matrixMarket, preflib, ridesCsv, rowsOf, workbook, workbookParts, zip } from "./files.js";

const cm = await load();
const { catalogue } = await Engine.load();

const tokens = [
  ...'\n\r\t ,;:"{}[]<>%#&=-.\\019\0é',
  "",
  "1e999",
  "1000000000000",
  "null",
  "__proto__",
];
const insertion = fc.oneof(
  fc.constantFrom(...tokens).map((token) => Buffer.from(token)),
  fc.uint8Array({ maxLength: 2 }),
);

/** The content with a few spans replaced or repeated, and perhaps cut short. */
function mutated(content) {
  const original = Buffer.from(content);
  const place = fc.noBias(fc.nat(original.length));
  const span = fc
    .tuple(place, fc.nat(30))
    .map(([at, length]) => original.subarray(at, at + length));
  const edit = fc.tuple(place, fc.nat(3), fc.oneof(insertion, insertion, span));
  const end = fc.oneof(place, fc.constant(undefined), fc.constant(undefined));
  return fc
    .tuple(fc.array(edit, { maxLength: 3 }), end)
    .map(([edits, length]) =>
      edits
        .reduce(
          (bytes, [at, cut, put]) =>
            Buffer.concat([bytes.subarray(0, at), put, bytes.subarray(at + cut)]),
          original,
        )
        .subarray(0, length),
    );
}

/** `open` may refuse, but `check` may not. Both outcomes must occur, or the inputs test little. */
function survives(inputs, open, check) {
  const outcomes = new Set();
  const property = fc.property(inputs, (input) => {
    let value;
    try {
      value = open(input);
    } catch (error) {
      if (error.name !== "ClassmatchError") throw error;
      expect(error.message).not.toMatch(/\n/);
      outcomes.add("refused");
      return;
    }
    check(value);
    outcomes.add("read");
  });
  fc.assert(property, { numRuns: 2000 });
  expect(outcomes.size).toBe(2);
}

const runs = ({ instance }) => expect(cm.run(instance).uswRatio).toBeGreaterThan(0.5);
const timed = 'Title\nitem;agent;time;score\nr1;"a;b";1/13/2024 9:30;4,5\nr2;bo;1/2/2024 10:00;2\n';

test.each([
  ["JSON", JSON.stringify(rides, null, 1)],
  ["an edge list", ridesCsv],
  ["an edge list with times and a condition", timed, { where: ["score>1"] }],
  ["UTF-16", Buffer.from(`\ufeff${ridesCsv}`, "utf16le")],
  ["a matrix", ",class,r1,r2\nana,N,1,0\nbo,S,x,2.5\n"],
  ["a swapped matrix", "item,time,a,b\nr1,2,1,0\nr2,1,1,1\n", { swap: true }],
  ["Matrix Market", matrixMarket("coordinate real symmetric", "3 3 2\n2 1 1.5\n3 3 -1")],
  ["a Matrix Market array", matrixMarket("array integer skew-symmetric", "3 3\n1\n0\n2")],
  ["PrefLib orders", preflib("toi", 3, 3, "2: 1,{2,3}\n1: 3")],
  [
    "PrefLib categories",
    preflib("cat", 3, 2, "# NUMBER CATEGORIES: 2\n2: {1,2},3"),
    { swap: true },
  ],
  ["KONECT", "% sym posweighted\n% 2 3 3\n1 2 1 20\n2 3 2 10\n"],
  ["a workbook's archive", workbook({ One: rowsOf(ridesCsv) })],
])("mutations of %s", (_, content, mapping) => {
  survives(mutated(content), (bytes) => cm.read(bytes, mapping), runs);
});

const parts = workbookParts({
  One: [...rowsOf(ridesCsv), [{ xml: 's="1"><v>45000</v>' }, 7, "South"]],
});

test.each(Object.keys(parts))("mutations of %s inside a sound archive", (path) => {
  survives(
    mutated(parts[path]),
    (bytes) => cm.read(zip({ ...parts, [path]: bytes }, { level: 0 })),
    runs,
  );
});

test("mutations of a table of classes", () => {
  survives(
    mutated("agent,class\nana,X\nbo,Y\ncy,X\n"),
    (classes) => cm.read(ridesCsv, { classes }),
    runs,
  );
});

test.each([
  "#v=1&family=two-phase&k=3&q=4&algorithm=eftt&gamma=0.5&seed=1&x=cef",
  "#v=1&example=flights&gamma=1",
  `#v=1&data=${pack(rides).data}`,
])("mutations of the link %s", (link) => {
  survives(
    mutated(link),
    (bytes) => readLink(String(bytes), catalogue),
    (scene) => expect(writeLink(scene, catalogue)).toMatch(/^#v=1&/),
  );
});

test("mutated packed data is refused, or is the very instance", () => {
  const { data } = pack(rides);
  const packed = mutated(Buffer.from(data, "base64url")).map((bytes) =>
    bytes.toString("base64url"),
  );
  survives(fc.oneof(mutated(data).map(String), packed), unpack, (json) =>
    expect(json).toEqual(rides),
  );
});

test("mutated JSON inside sound packing", () => {
  survives(
    mutated(JSON.stringify(rides)),
    (bytes) => cm.run(unpack(deflateSync(bytes).toString("base64url"))),
    ({ uswRatio }) => expect(uswRatio).toBeGreaterThan(0.5),
  );
});
