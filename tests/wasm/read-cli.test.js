import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { classmatch, realFile, scratch } from "../support.js";
import { likesOf, ridesCsv, rowsOf, workbook } from "./files.js";

const bids = "--agent-column Bidder --item-column Submission --where Bid=yes".split(" ");

test.for([
  ["00037-00000003.csv", { edges: 6665 }, 514, bids],
  ["aamas-2021-bids.csv", { agents: 650, items: 516, edges: 6665 }, 514],
  ["00037-00000002.cat", { agents: 161, items: 442, edges: 800 }, 137],
  ["00038-00000008.soi", { agents: 51, items: 147, edges: 304 }, 51],
  ["M_PL_001.csv", { agents: 101, items: 84, edges: 361 }, 64],
  ["out.moreno_crime_crime", { agents: 829, items: 551, edges: 1476 }, 451],
  ["karate.mtx", { agents: 34, items: 34, edges: 156 }, 27],
  ["lp_afiro.mtx", { agents: 27, items: 51, edges: 102 }, 27],
])("%s has its published size and optimum", ([name, size, opt, flags = []], context) => {
  const { stdout } = classmatch(["run", realFile(context, name), "--json", ...flags]);
  expect(JSON.parse(stdout)).toMatchObject({ size, opt });
});

test("a real file's missing size line is named, and so is its unused column", (context) => {
  const { status, stderr } = classmatch(["run", realFile(context, "socfb-Caltech36.txt")]);
  expect(status).toBe(2);
  expect(stderr).toContain("line 3: the size line is missing or commented out");
  const unfiltered = classmatch(["run", realFile(context, "00037-00000003.csv")]);
  expect(unfiltered.stderr).toMatch(/"Bid" was not used.*--where.*Bid=yes/);
});

test("the flags make every choice", () => {
  const generate = (flags, input) =>
    JSON.parse(classmatch(["generate", "-", ...flags.split(" ")], input).stdout);
  const book = workbook({
    A: rowsOf(ridesCsv),
    B: rowsOf("r1,ana,N,9,y\nr2,bo,S,8,y\nr2,ana,N,8,n"),
  });
  const mapped = generate(
    "--sheet B --no-header --layout edges --item-column 1 --agent-column 2 --class-column 3 --time-column 4 --where 5=y",
    book,
  );
  expect(likesOf(mapped)).toBe("r2:bo r1:ana");
  expect(mapped.classes.map(({ name }) => name)).toEqual(["N", "S"]);
  expect(generate("--swap --deal 2", ridesCsv).classes[0].agents).toEqual(["r1", "r3"]);
  expect(likesOf(generate("--header", "7,8,9\n1,0,1\n0,1,0"))).toBe("7:1 8:2 9:1");

  const table = join(scratch(), "classes.csv");
  writeFileSync(table, "agent,class\nana,X\nbo,Y\ncy,X");
  const { stdout } = classmatch(["generate", "-", "--classes", table], ridesCsv);
  expect(JSON.parse(stdout).classes[0]).toEqual({ name: "X", agents: ["ana", "cy"] });
});

test.each([
  [["-"], /standard input: line 1: .*set --agent-column and --item-column/],
  [
    ["-", "--classes", "absent.csv"],
    /cannot read absent.csv as a table.*--class-column.*no such file/,
  ],
  [["-", "--deal", "2", "--class-column", "a"], "set only one of --class-column and --deal"],
  [["-", "--agent-column", "a", "--agent-column", "b"], "--agent-column can be given only once"],
  [["-", "--count", "2", "--count", "3"], "--count can be given only once"],
  [["-", "--layout", "wide"], '--layout must be edges, matrix or lists, not "wide"'],
  [["-", "--items", "absent.csv"], "cannot read absent.csv as a table of items"],
  [["--family", "random", "--swap"], "--swap goes with a file"],
  [["#example=trains"], 'unknown example "trains"; choose from flights'],
  [["#example=flights&family=random"], 'unknown parameter "family"'],
])("run %j exits 2 with one message", (args, message) => {
  const { status, stderr } = classmatch(["run", ...args], "a,b\nc,d");
  expect(status).toBe(2);
  expect(stderr).toMatch(message);
  expect(stderr.trim().split("\n")).toHaveLength(1);
});

test("the flights example never changes, and its link stays short", () => {
  const instance = JSON.parse(classmatch(["generate", "example=flights"]).stdout);
  const departures = instance.items.map(({ name }) => name.slice(8));
  expect(departures).toEqual(departures.toSorted());
  expect(createHash("sha256").update(JSON.stringify(instance)).digest("hex")).toBe(
    "86473a8d89d2e7c25fc8a7ea218e208b4e387f78c39df5ad89a3205866ef8ced",
  );
  expect(classmatch(["link", "example=flights"]).stdout).toMatch(
    /#v=1&example=flights&[^#]{0,60}$/,
  );
});
