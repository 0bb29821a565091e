import { ClassmatchError, load } from "classmatch";
import { expect, test } from "vitest";
import { rides } from "../support.js";
import { likesOf, matrixMarket, preflib } from "./files.js";

const cm = await load();
const general = matrixMarket("coordinate real general", "2 3 3\n1 1 -1.5\n2 3 1D+0\n2 1 0.0");
const skew = matrixMarket("coordinate integer skew-symmetric", "2 2 1\n2 1 -4");
const cat = preflib(
  "cat",
  3,
  3,
  "# NUMBER CATEGORIES: 2\n# CATEGORY NAME 1: Yes\n# CATEGORY NAME 2: Maybe\n# ALTERNATIVE NAME 3: A: b\n2: 3,{1, 2}\n1: {},{1}",
);

test.each([
  ["negative entries and stored zeros", general, "1:1 2: 3:2"],
  ["a single % in the banner", general.slice(1), "1:1 2: 3:2"],
  [
    "spaces before header lines",
    general.replace("\n", "\n  % note\n").replace(/^/gm, "  "),
    "1:1 2: 3:2",
  ],
  ["a bare % line", general.replace("\n", "\n%\n\n"), "1:1 2: 3:2"],
  [
    "a repeated entry",
    matrixMarket("coordinate integer general", "1 2 3\n1 1 1\n1 1 1\n1 2 1"),
    "1:1 2:1",
  ],
  ["symmetry", matrixMarket("coordinate pattern symmetric", "3 3 2\n2 1\n3 3"), "1:2 2:1 3:3"],
  ["skew symmetry", skew, "1:2 2:1"],
  ["skew symmetry and a condition", skew, "1: 2:1", { where: ["value>0"] }],
  ["an array", matrixMarket("array real general", "2 3\n1\n0\n0\n0\n1\n.5"), "1:1 2: 3:1,2"],
  [
    "a symmetric array",
    matrixMarket("array integer symmetric", "3 3\n0\n1\n0\n0\n0\n1"),
    "1:2 2:1 3:3",
  ],
  ["a skew array", matrixMarket("array real skew-symmetric", "3 3\n0\n1\n0"), "1:3 2: 3:1"],
  ["swapped sides", general, "1:1 2:3", { swap: true }],
])("Matrix Market with %s", (_, content, expected, mapping) => {
  expect(likesOf(cm.read(content, mapping).instance)).toBe(expected);
});

test.each([
  ["cat", cat, "1: 2: A: b:1,2"],
  ["cat, by category", cat, "1:1,2,3 2:1,2 A: b:", { where: ["category=maybe"] }],
  ["soi", preflib("soi", 3, 3, "1: 3,1\n2: 1"), "1:1,2,3 2: 3:1"],
  ["toi", preflib("toi", 3, 2, "2: {1,3}"), "1:1,2 2: 3:1,2"],
  ["soc", preflib("soc", 2, 2, "1: 1,2\n1: 2,1"), "1:1,2 2:1,2"],
  [
    "toc, by rank",
    preflib("toc", 3, 2, "1: {1,2},3\n1: 3,{1,2}"),
    "1:1 2:1 3:2",
    { where: ["rank<=1"] },
  ],
  ["KONECT", "% bip unweighted\n% 2 2 3\n1 1 \n2 1 \n", "1:1,2 2: 3:"],
  ["KONECT, undirected", "% sym unweighted\n1\t2\n", "1:2 2:1"],
  ["KONECT, directed", "% asym unweighted\n1 2\n", "1: 2:1"],
  ["KONECT, with times", "% bip weighted\n1 1 0 30\n2 2 5 10\n", "2:2 1:1"],
  ["KONECT, by weight", "% bip signed\n1 1 -1\n2 1 1\n", "1:2", { where: ["value>0"] }],
])("%s", (_, content, expected, mapping) => {
  expect(likesOf(cm.read(content, mapping).instance)).toBe(expected);
});

test("instance JSON reads as it is, and a field that was not used is pointed out", () => {
  const json = JSON.stringify(rides);
  expect(cm.read(Buffer.from(`\ufeff${json}`, "utf16le"))).toMatchObject({
    instance: rides,
    notes: [],
    reading: [expect.stringMatching(/^Instance JSON: 3 agents/), expect.stringMatching(/^3 likes/)],
  });
  expect(cm.read(json.replace("count", "copies")).notes[0]).toContain('"copies"');
});

test.each([
  [
    matrixMarket("coordinate pattern general", "% 2 2 1\n2 1"),
    "line 3: the size line is missing or commented out",
  ],
  [
    matrixMarket("coordinate integer general", "3 1 1\n4 2 1"),
    /^line 3: .*is line 2 an entry, and the size line missing/,
  ],
  [matrixMarket("coordinate real general", "% nothing"), "the size line is missing"],
  [general.replace("2 3 3", "2 3 4"), "line 5: the file ends after 3 of 4 entries"],
  [general.replace("2 3 3", "2 3 2"), "line 5: more entries than the 2 announced"],
  [general.replace("1 1 -", "0 1 -"), "line 3: a row must be a whole number from 1"],
  [general.replace("0.0", "zero"), 'line 5: a value must be a number, not "zero"'],
  [general.replace("real", "complex"), 'line 1: unknown field "complex"'],
  [skew.replace("2 1 -4", "1 1 -4"), "line 3: a skew-symmetric matrix has only zeros"],
  [preflib("soi", 3, 2, "1: 3,1"), "NUMBER VOTERS is 2, but the lines count 1"],
  [preflib("soi", 3, 1, "1: 4"), "line 4: there is no alternative 4"],
  [preflib("toi", 3, 1, "1: {1,2"), "line 4: expected a number or a {group}"],
  [preflib("wmd", 3, 1, "1,2,1"), 'line 1: unknown data type "wmd"'],
  [cat.replace("{},{1}", "{}"), "line 9: expected 2 categories, not 1"],
  ["% bip unweighted\n% 3 2 2\n1 1\n", "line 2: it announces 3 edges, but the file has 1"],
  ["% bip unweighted\n% 1 2 2\n1 3\n", "line 3: a node lies beyond"],
  ['{"classes": [\n{"name": "A"},\n]}', 'line 3: not valid JSON at "]}"'],
  ['{"classes":\n[{"name": 1', "line 2: not valid JSON because it ends too early"],
  [JSON.stringify(rides), "swap does not apply to this file (Instance JSON)", { swap: true }],
])("bad file %# is refused with its place and cause", (content, message, mapping) => {
  expect(() => cm.read(content, mapping)).toThrow(ClassmatchError);
  expect(() => cm.read(content, mapping)).toThrow(message);
});
