import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { classmatch, realFile, scratch } from "../support.js";

const clubs = "#v=1&example=clubs";

function json(args, input) {
  const { stdout, stderr, status } = classmatch([...args, "--json"], input);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

function squaredLoads({ placements }) {
  const agents = placements.map(({ agent }) => agent);
  return agents.reduce((sum, one) => sum + agents.filter((other) => other === one).length, 0);
}

test("the list has a row for each placement, each agent with nothing and each empty place", () => {
  const instance = {
    classes: [{ name: "A", agents: ["Zoë", "bo"] }],
    items: [{ name: "=Art", likedBy: ["Zoë"], count: 3, scores: [2] }],
    prefer: "low",
  };
  const { stdout, stderr } = classmatch(["assign", "-"], JSON.stringify(instance));
  expect(stdout).toBe(`agent,class,item,score\nZoë,A,"'=Art",2\nbo,A,,\n,,"'=Art",\n,,"'=Art",\n`);
  expect(stderr).toContain("1 of 3 places is filled. 1 of 2 agents got nothing.");
  expect(stderr).toContain("If Zoë could take one more item, that would fill one more place.");
  const released = classmatch(["run", "-", "--assignment"], JSON.stringify(instance));
  expect(released.stderr).toContain(
    '1 of 2 agents got nothing, and this table leaves them out: "bo"',
  );
});

test("the summary counts the choices and the classes, and names who and what was left", () => {
  const { placements, unplaced, unfilled } = json(["assign", clubs]);
  const { stderr } = classmatch(["assign", clubs]);
  const count = (wanted) => placements.filter(wanted).length;
  expect(stderr).toContain(`Nothing went to ${new Intl.ListFormat("en-GB").format(unplaced)}.`);
  expect(stderr).toContain(`empty places in ${unfilled[0].item} (${unfilled[0].count})`);
  expect(stderr).toMatch(new RegExp(`First choices +${count(({ score }) => score === 1)}\n`));
  expect(stderr).toMatch(new RegExp(`2nd choice +${count(({ score }) => score === 2)}\n`));
  expect(stderr).toMatch(new RegExp(`Year 8 +10 +${count((one) => one.class === "Year 8")} `));
  expect(stderr).toContain("One more place in Art, Band or Chess would place one more agent.");
});

test("one more place is not said to place one more agent if it would go to one who has an item", () => {
  const { stderr } = classmatch(["assign", "-", "--capacity", "2"], "agent,item\nana,7\n");
  expect(stderr).toContain("One more place in item 7 would give out one more item.");
});

test("auditing the file that assign wrote gives the same result, however awkward the names", () => {
  const agents = [
    "=1+1",
    "'=1+1",
    " a",
    "a",
    "",
    "#x",
    "% y",
    'q"r,s',
    "l\r\nm",
    "-",
    "NA",
    "agent",
    "007",
    "7",
    "é",
    "e\u0301",
  ];
  const items = ["Art", "Art", "Art #2", undefined, "4", "", "@b", "'@b", " ", "item", "x;y\tz"];
  const instance = {
    classes: [{ name: "+", agents: agents.map((name) => ({ name, capacity: 2 })) }],
    items: items.map((name, n) => ({
      name,
      likedBy: agents.filter((_, a) => (a + n) % 3 === 0),
      count: 3,
      distinct: true,
    })),
  };
  const [source, out] = ["instance.json", "list.csv"].map((name) => join(scratch(), name));
  writeFileSync(source, JSON.stringify(instance));
  expect(classmatch(["assign", source, "--out", out]).stdout).toBe("");
  expect(readFileSync(out, "utf8")).toMatch(/^\ufeffagent,class,item,score\n/);
  const made = json(["assign", source]);
  const audited = json(["audit", source, out]);
  const { guarantee } = audited.report;
  expect(made.unplaced).toEqual([]);
  expect(audited).toEqual({ ...made, report: { ...made.report, algorithm: "audit", guarantee } });
});

test("audit finds the columns of a user's own table, and sets its figures beside hindsight's", () => {
  const table = "Club;Room;Pupil\nBand;4;Ada\nArt;2;Mei\nDrama;1;Nils\n";
  const { stdout, stderr } = classmatch(["audit", clubs, "-"], table);
  expect(stdout).toMatch(/Places filled +2 +\d\d\n/);
  expect(stderr).toContain(
    'agents were read from column "Pupil", and the items from column "Club"',
  );
  expect(stderr).toContain('"Nils" with "Drama" (row 4)');
  const refused = classmatch(["audit", clubs, "-"], "Ada,Art\nAda,Band\n");
  expect(refused.status).toBe(2);
  expect(refused.stderr).toContain(
    'standard input: row 2: "Ada" gets more items than its capacity of 1',
  );
});

test("assign places the AAMAS reviews as a linear programme does", (context) => {
  const bids = realFile(context, "aamas-2021-bids.csv");
  const result = json(["assign", bids, "--capacity", "2", "--count", "3"]);
  const pairs = result.placements.map(({ agent, item }) => `${agent} ${item}`);
  expect(new Set(pairs).size).toBe(1273);
  expect(pairs).toHaveLength(1273);
  expect(Math.min(...result.report.classValues)).toBe(139);
  expect(squaredLoads(result)).toBe(2519);
  // The 275 missing reviews are spread, so that each of the 516 papers gets at least one.
  expect(new Set(result.placements.map(({ item }) => item)).size).toBe(516);
});

test("assign gets the best score from worded bids, as a linear programme does", (context) => {
  const bids = realFile(context, "00037-00000003.csv");
  const result = json([
    "assign",
    bids,
    "--prefer",
    "Bid=yes,maybe",
    "--capacity",
    "3",
    "--count",
    "3",
  ]);
  expect(result.report.classValues).toEqual([1561]);
  expect(squaredLoads(result)).toBe(3811);
  expect(result.report.scores.total).toBe(1662);
});
