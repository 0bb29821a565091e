import { ClassmatchError, load } from "classmatch";
import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { likesOf, ridesCsv, ridesRead, rowsOf, workbook, workbookParts, zip } from "./files.js";

const cm = await load();
const likes = (content, mapping) => likesOf(cm.read(content, mapping).instance);
const classes = (content, mapping) =>
  cm
    .read(content, mapping)
    .instance.classes.map(({ name, agents }) => `${name}:${agents}`)
    .join(" ");
const notes = (content, mapping) => cm.read(content, mapping).notes.join("\n");
const twoLines = [expect.stringContaining("3 agents"), expect.stringContaining("4 likes")];
const utf16 = (text) => Buffer.from(text, "utf16le");
const wide = "name,class,r1,r2,r3\nana,North,1,0,0\nbo,North,0,1,1\ncy,South,1,0,0\n";

test.each([
  ["nothing special", ridesCsv],
  ["a byte-order mark", Buffer.from(`\ufeff${ridesCsv}`)],
  ["UTF-16", utf16(`\ufeff${ridesCsv}`)],
  ["big-endian UTF-16", utf16(`\ufeff${ridesCsv}`).swap16()],
  ["UTF-16 with no mark", utf16(ridesCsv)],
  ["tabs, as pasted cells have", ridesCsv.replaceAll(",", "\t").trim()],
  ["semicolons", ridesCsv.replaceAll(",", ";")],
  ["a declared separator", `sep=|\n${ridesCsv.replaceAll(",", "|")}`],
  ["spaces for separators", ridesCsv.replaceAll(",", "   ")],
  ["CR", ridesCsv.replaceAll("\n", "\r")],
  ["mixed line ends", ridesCsv.replace("\n", "\r\n").replace("South\n", "South\r")],
  ["blank rows", `\n${ridesCsv.replaceAll("\n", "\n,,\n \n")}`],
  ["stray spaces", ridesCsv.replaceAll(",", " ,\u00a0")],
  ["spaces before quotes", ridesCsv.replace(/\w+/g, ' "$&"')],
  ["repeated rows and headings", ridesCsv + ridesCsv],
  ["empty columns", ridesCsv.replace(/^.+$/gm, ",$&,")],
  [
    "other headings in another order",
    Papa.unparse(
      rowsOf(ridesCsv.replace(/.*/, "Ride_ID,DRIVER,Group")).map((row) => row.reverse()),
    ),
  ],
  ["the shape of a matrix", wide],
  ["a matrix of crosses", wide.replaceAll(",1", ",x").replaceAll(",0", ",")],
  [
    "a matrix with its names last",
    "r1,r2,r3,class,name\n1,0,0,North,ana\n0,1,1,North,bo\n1,0,0,South,cy",
  ],
  ["the form of a workbook", workbook({ Rides: rowsOf(ridesCsv) })],
])("a file with %s reads like a clean one", (_, content) => {
  expect(cm.read(content)).toMatchObject({ instance: ridesRead, notes: [], reading: twoLines });
});

test.each(["Rides\n\n", "Rides, May; all\n", "Rides,,\nMade on:,Monday,\n", "# one, two, three\n"])(
  "the title %j is skipped, and pointed out",
  (title) => {
    for (const table of [ridesCsv, wide]) {
      expect(cm.read(title + table)).toMatchObject({
        instance: ridesRead,
        notes: [expect.stringContaining("skipped")],
        reading: twoLines,
      });
    }
  },
);

test("ids stay text, and the same id may be on both sides", () => {
  const csv = 'agent,item\n007,7\n7,007\nNA,__proto__\n__proto__,NA\n"Lee, ""Bo""",7\n';
  expect(likes(csv)).toBe('7:007,Lee, "Bo" 007:7 __proto__:NA NA:__proto__');
});

test("accents survive each encoding, and composed ones equal decomposed ones", () => {
  const western = Buffer.from("agent;item\nZo\xeb O\x92Neil;5 \x80\n", "latin1");
  expect(likes(western)).toBe("5 €:Zoë O’Neil");
  expect(notes(western)).toContain("Line 2 is not UTF-8");
  expect(likes("agent,item\nZoë,a\nZoe\u0308,a\n")).toBe("a:Zoë");
});

test("any names survive a table that is longer than the pieces it is read in", () => {
  const name = fc.string({ unit: fc.constantFrom(...'ab,;"\t é') }).map((text) => `<${text}>`);
  const rows = fc.array(fc.tuple(name, name), { minLength: 1 });
  fc.assert(
    fc.property(rows, fc.constantFrom(",", ";", "\t"), (pairs, delimiter) => {
      const data = Array(1000).fill(pairs).flat();
      const { items } = cm.read(
        Papa.unparse({ fields: ["item", "agent"], data }, { delimiter }),
      ).instance;
      const read = items.flatMap(({ name, likedBy }) =>
        likedBy.map((agent) => `${name}\n${agent}`),
      );
      expect(new Set(read)).toEqual(new Set(pairs.map((pair) => pair.join("\n"))));
    }),
  );
});

const bids =
  "Who;What;Bid;Score\nana;p1;yes;4,5\nbo;p1;conflict;1.200,5\nbo;p2;Maybe;2\ncy;p3;no;\n";
const sides = { agentColumn: "who", itemColumn: "2" };

test.each([
  [["Bid=yes"], "p1:ana p2: p3:"],
  [["bid = yes", "Bid=maybe"], "p1:ana p2:bo p3:"],
  [["Bid!=conflict", "Bid!=no"], "p1:ana p2:bo p3:"],
  [["Score>=4.5"], "p1:ana,bo p2: p3:"],
  [["Score>1", "Score<5", "Bid=maybe"], "p1: p2:bo p3:"],
  [["Score=2.0"], "p1: p2:bo p3:"],
])("where %j chooses the likes, and keeps every agent and item", (where, expected) => {
  expect(likes(bids, { ...sides, where })).toBe(expected);
  expect(classes(bids, { ...sides, where })).toBe("All:ana,bo,cy");
});

test("what might change the meaning is pointed out", () => {
  expect(notes(bids, sides)).toMatch(/"Bid" was not used.*"conflict".*Bid=yes/);
  expect(notes(bids, { ...sides, where: ["Bid=yes"] })).not.toContain('"Bid"');
  expect(notes(bids, { ...sides, where: ["Bid=yes", "Bid=mabye"] })).toContain("Nothing meets");
  expect(notes(bids, sides)).toContain("fairness is trivial");
  expect(notes(`${ridesCsv}r4,di,north.`)).toContain('"North" and "north." were read as two');
  expect(notes(",a,b\nana,5,-1\nbo,0,2")).toContain('"5", "-1", "2" all count as likes');
  expect(notes(",a,b,Total\nana,1,1,2\nTotal,1,1,2")).toMatch(
    /Line 3.*left out.*not used: "Total"/s,
  );
});

test("an unused column is offered as the classes if it describes the agents, and else as a condition", () => {
  const table =
    "Reviewer,Paper,Seniority,Bid\nana,2,senior,conflict\nana,1,senior,yes\nbo,2,junior,yes";
  expect(cm.read(table).notes).toEqual([
    expect.stringMatching(/"Seniority" was not used.*set classColumn to "Seniority"/),
    expect.stringMatching(/"Bid" was not used.*such as "Bid=yes"/),
    expect.stringContaining("use classColumn or classes or deal"),
  ]);
  expect(notes(table, { deal: 2 })).toContain('such as "Seniority=senior"');
  expect(() => cm.read(table, { where: ["Bid=yes,maybe"] })).toThrow("a condition for each");
  expect(likes(table, { timeColumn: "Paper" })).toBe("1:ana 2:ana,bo");
});

test("sides can be swapped, and classes dealt or taken from a second table", () => {
  expect(likes(ridesCsv, { swap: true })).toBe("ana:r1 bo:r2,r3 cy:r1");
  expect(likes(wide, { swap: true })).toBe("ana:r1 bo:r2,r3 cy:r1");
  expect(classes(ridesCsv, { deal: 2 })).toBe("Group 1:ana,cy Group 2:bo");
  for (const table of ["Team;Person\nX;cy\nY;bo\nX;ana\nY;di", "cy,X\nbo,Y\nana,X\ndi,Y"]) {
    expect(classes(ridesCsv, { classes: table })).toBe("X:ana,cy Y:bo,di");
  }
});

test.each([
  ["1,0,1\n0,1,0", {}, "1:1 2:2 3:1"],
  ["ana,1,0\nbo,1,1", {}, "1:ana,bo 2:bo"],
  ["a,b,c\n1,0,1\n0,1,0", {}, "a:1 b:2 c:1"],
  [",0,1\n0,1,0\n1,1,1", {}, "0:0,1 1:1"],
  ['"a" "b"\n"ana" 1 0\n"bo" 1 1', {}, "a:ana,bo b:bo"],
  ["item,time,ana,bo\nr1,9,1,0\nr2,8,1,1", {}, "r2:ana,bo r1:ana"],
  [";a;b\nana;3,5;4\nbo;NA;2,25", { where: ["value>3"] }, "a:ana b:ana"],
  [",a,b\nana,ok,never\nbo,,ok", { where: ["value=ok"] }, "a:ana b:bo"],
  ["ana,r1\nbo,r1", { header: false, agentColumn: "1", itemColumn: "2" }, "r1:ana,bo"],
  ["5 7\n6 7", { agentColumn: "1", itemColumn: "2" }, "7:5,6"],
])("the layout of %j is understood", (content, mapping, expected) => {
  expect(likes(content, mapping)).toBe(expected);
});

const timed = (times) =>
  `item;agent;time\n${times.map((time, at) => `${"abc"[at]};x;${time}`).join("\n")}`;

test.each([
  [["10", "9", "9,5"]],
  [["2024-02-01", "2024-01-31T23:00+02:00", "2024-01-31 22:00"]],
  [["1/2/2024", "13/1/2024", "14/1/2024"]],
  [["2/1/2024", "1/13/2024", "1/14/2024"]],
  [["1/3/2024", "1/1/2024", "1/2/2024"]],
  [["01.02.2024", "02.01.2024", "03.01.24"]],
  [["Feb 1, 2024", "5 January 2024", "06-Jan-24"]],
  [["1:00 PM", "12:30 am", "9:05"]],
])("items arrive in the order of the times %j", (times) => {
  expect(likes(timed(times))).toBe("b:x c:x a:x");
  expect(likes(timed(times), { timeColumn: "" })).toBe("a:x b:x c:x");
});

test("a workbook's cells read as they are shown, from the sheet that has a table", () => {
  const date = (serial) => ({ xml: `s="1"><v>${serial}</v>` });
  const rich = {
    xml: 't="inlineStr"><is><r><t>A &amp; </t></r><r><t>"&#x1F600;"</t></r><rPh><t>no</t></rPh></is>',
  };
  const book = workbook({
    Cover: [["Rota"]],
    May: [
      [],
      [null, date(45413), date(45414.5)],
      [{ xml: 's="2"><v>7</v>' }, 1, null],
      [rich, { xml: 't="b"><v>1</v>' }, { xml: "><f>2-1</f><v>1</v>" }],
    ],
    June: rowsOf(ridesCsv),
  });
  expect(likes(book)).toBe('2024-05-01:007,A & "😀" 2024-05-02 12:00:00:A & "😀"');
  expect(notes(book)).toContain('Only the sheet "May"');
  expect(cm.read(book, { sheet: "june" }).instance).toEqual(ridesRead);
});

const stored = Buffer.from(zip(workbookParts({ One: rowsOf(ridesCsv) }), { level: 0 }));

test.each([
  [`${ridesCsv}\nr4,ana,South`, {}, /^line 7: agent "ana" is in two classes.*"North" on line 2/],
  [`${ridesCsv}r4,di`, {}, "line 6: the class is missing"],
  [`${ridesCsv}r4,#N/A,South`, {}, "line 6: the agent is the spreadsheet error #N/A"],
  [`${ridesCsv}r4,Lee, Bo,South`, {}, "line 6: it has 4 cells, but line 1 has 3"],
  [`${ridesCsv}"r\n4",bo,North\nr5,"di,South\n`, {}, "line 8: a quote is not closed"],
  ["item,agent\n", {}, "no rows below line 1"],
  [" \n", {}, "it is empty"],
  ["Dear all\nhello", {}, /^line 1: /],
  [bids, {}, /^line 1: it is not clear which.*set agentColumn and itemColumn/],
  ["1,5,3\n2,5,4\n1,6,2", {}, "it is not clear which"],
  [bids, { ...sides, where: ["Bid=yse"] }, /nothing meets.*"yes", "conflict"/],
  [bids, { ...sides, where: ["Bid>1"] }, 'line 2: "yes" is not a number'],
  [bids, { ...sides, where: ["Bid"] }, "a condition is COLUMN=VALUE"],
  [bids, { agentColumn: "Whom" }, 'there is no column "Whom"; choose from "Who"'],
  [timed(["1/2/2024", "2/1/2024"]), {}, /^line 2: .*day or the month first/],
  [timed(["13/1/2024", "1/13/2024"]), {}, /^line 3: .*day and month differently/],
  [timed(["1.234", "5"]), {}, 'line 2: "1.234" could be 1.234 or 1234'],
  [timed(["2024-02-30"]), {}, /^line 2: .*not a number, a date/],
  [timed(["5", "9:30"]), {}, /^line 3: .*time of day/],
  [`${wide}di,South,1,maybe,0`, {}, 'line 5: it is not clear whether "maybe" is a like'],
  [`${wide}bo,North,1,0,0`, {}, 'line 5: agent "bo" already has a row'],
  [ridesCsv, { classes: "ana,X\nbo,Y" }, 'it gives no class for "cy"'],
  [ridesCsv, { deal: 4 }, "3 agents cannot be dealt into 4 classes"],
  [ridesCsv, { deal: 0.5 }, "deal must be a whole number"],
  [ridesCsv, { sheet: "One" }, "sheet does not apply"],
  [ridesCsv, { agent: "a" }, 'unknown option "agent"'],
  [
    Buffer.concat([Buffer.from("agent,item\né,a\n"), Buffer.of(0xe9)]),
    {},
    "line 3: this is not UTF-8",
  ],
  [Buffer.of(0x1f, 0x8b, 8), {}, "gzip"],
  [zip({ "a.csv": ridesCsv }), {}, "no xlsx workbook"],
  [stored.subarray(0, -30), {}, "damaged"],
  [Buffer.from(stored.toString("latin1").replace("South", "Sooth"), "latin1"), {}, "damaged"],
  [
    workbook({ One: [["agent", "item"], [], [{ xml: "><f>A1</f>" }, "r1"]] }),
    {},
    "line 3: the agent is the spreadsheet error",
  ],
  [null, {}, "must be text or bytes"],
])("bad table %# is refused with its place and cause", (content, mapping, message) => {
  expect(() => cm.read(content, mapping)).toThrow(ClassmatchError);
  expect(() => cm.read(content, mapping)).toThrow(message);
});
