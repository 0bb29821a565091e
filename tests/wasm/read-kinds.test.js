// Each kind of trouble in cases/files, as other forms, spreadsheets and scripts would write it.
import { gzipSync } from "node:zlib";
import { load } from "classmatch";
import { describe, expect, test } from "vitest";
import {
  likesOf,
  matrixMarket,
  preflib,
  ridesCsv,
  ridesRead,
  rowsOf,
  workbook,
  workbookParts,
  zip,
} from "./files.js";

const cm = await load();
const likes = (content, mapping) => likesOf(cm.read(content, mapping).instance);
const notes = (content, mapping) => cm.read(content, mapping).notes.join("\n");
const csv = (rows) => rows.map((cells) => cells.join(",")).join("\n");

describe("how a file was read", () => {
  test("names the columns, the first names, the likes and what was left out", () => {
    const bids = "Who,What,Bid,Team,Note,At\nana,p1,yes,X,a,2\nbo,p2,no,Y,b,1\n,p3,yes,,c,3";
    const mapping = { agentColumn: "Who", itemColumn: "2", timeColumn: "At", capacity: 2 };
    expect(cm.read(bids, { ...mapping, where: ["Bid=yes", "Bid=maybe"] }).reading).toEqual([
      'Edge list: 2 agents from column "Who" ("ana", "bo"); 3 items from column "What" ("p2", "p1", "p3"); 2 classes from column "Team" ("X", "Y").',
      '1 like: each row where Bid=yes or Bid=maybe. The agents can take 4 items, 2 each. Times of arrival are from column "At". Left out: 1 row with no agent; column "Note".',
    ]);
  });

  test.each([
    [matrixMarket("coordinate pattern general", "2 2 0"), "2 agents from the rows"],
    [preflib("cat", 1, 1, "# NUMBER CATEGORIES: 2\n1: {},1"), "1 agent from the voters"],
    ['{"classes":[{"name":"A","agents":["a"]}],"items":[{"likedBy":[]}]}', "JSON: 1 agent"],
    ["name,class,a,b\nana,X,0,0", 'the headings of columns "a" and "b"'],
  ])("%j has no likes, which is pointed out", (content, origin) => {
    expect(cm.read(content).reading[0]).toContain(origin);
    expect(notes(content)).toContain("Nobody likes anything");
  });
});

describe("a column is an item only if it looks like the others", () => {
  const people = ["name", "ana", "bo", "cy", "di"];
  const scales = {
    ticks: ["Art 1 0 1 0", "Band 0 1 1 0", "Chess 0 0 1 1"],
    ratings: ["Art 5 1 4 2", "Band 2 4 5 1", "Chess 3 3 4 5"],
    words: ["Art Eager No Eager Never", "Band Never Eager Eager No", "Chess No No Eager Eager"],
  };
  const conditions = { ratings: ["value>=4"], words: ["value=Eager"] };
  const strangers = [
    "_ 0 1 2 3",
    "_ 3 7 8 12",
    "Unnamed:_0 0 1 2 3",
    "index 1.0 2.0 3.0 4.0",
    "ID 4 2 9 7",
    "Student_number 31 12 55 41",
    "respondentId 4 2 9 7",
    "Matrikel 204411 198212 201003 199876",
    "Alter 19 22 20 31",
    "Duration_(in_seconds) 8 141 9 310",
    "Finished 1 1 0 1",
    "Total 1 1 3 1",
    "All 1 1 3 1",
    "Email a@x.org b@x.org c@x.org d@x.org",
    "Submitted 2024-01-02 2024-01-03 2024-01-03 2024-01-05",
    "Anything_else? thanks! none see_above no",
  ];
  const table = (...columns) =>
    csv(people.map((_, row) => columns.map((cells) => cells[row].replaceAll("_", " "))));
  const expected = "Art:ana,cy Band:bo,cy Chess:cy,di";

  test.each(Object.keys(scales).flatMap((scale) => strangers.map((odd) => [odd, scale])))(
    "%s among %s",
    (odd, scale) => {
      const items = scales[scale].map((column) => column.split(" "));
      const stranger = odd.split(" ");
      const agents = people.with(0, "student");
      const places = [
        [stranger, agents, ...items],
        [agents, stranger, ...items],
      ];
      if (stranger[0] !== "_") places.push([agents, ...items, stranger]);
      for (const columns of places) {
        const mapping = { where: conditions[scale], deal: 2 };
        const read = cm.read(table(...columns), { ...mapping, deal: 1 });
        expect(likesOf(read.instance), table(...columns)).toBe(expected);
        expect(read.notes).toEqual([expect.stringContaining("not used")]);
      }
    },
  );

  test.each([
    ["name,a,b,c,n\nana,1,1,0,2\nbo,0,1,0,1\ncy,1,1,1,3", "a:ana,cy b:ana,bo,cy c:cy"],
    ["name,a,b,Summe\nana,1,1,2\nbo,0,1,1\nSumme,1,2,3", "a:ana b:ana,bo"],
    ["name,a,b\nana,1,1\nbo,0,1\n,1,2", "a:ana b:ana,bo"],
    ["X,student,a,b\n1,ana,1,1\n2,bo,0,1", "a:ana b:ana,bo"],
    ["id,a,b\n7.0,1.0,0.0\n9.0,1.0,1.0", "a:7.0,9.0 b:9.0"],
    ["101,1,0,1\n205,0,1,1", "1:101 2:205 3:101,205"],
    ["Start,Name,a,b\n9:00,ana,1,1\n9:05,bo,0,1", "a:ana b:ana,bo"],
    ["name,Cook,Driver\nana,x,\nbo,x,x\ncy,,x", "Cook:ana,bo Driver:bo,cy"],
  ])("%j", (content, read) => {
    expect(likes(content)).toBe(read);
    expect(notes(content, { deal: 1 })).not.toBe("");
  });

  test.each([
    ["name,Level,a,b\nana,2,1,0\nbo,3,1,1", /unlike the other columns: "Level".*ignoreColumn/],
    ["name,a,b,Consent\nana,5,2,Yes\nbo,3,4,Yes", /unlike the other columns: "Consent"/],
    ["name,a,Status,b\nana,1,1,0\nbo,0,1,1", /unlike the other columns: "Status"/],
    ["name,a,b,c\nana,12,7,30\nbo,7,41,12\ncy,30,12,9", /layout to/],
    ["from node,to node,w\nana,7,0.5\nbo,8,1.5", /layout to edges/],
    ["student,Art,Project,Chess\nana,5,3,1\nbo,3,4,5", /layout to matrix/],
  ])("%j could go either way, and says so", (content, note) => {
    expect(notes(content)).toMatch(note);
  });

  test("what only seems odd stays an item", () => {
    expect(likes(",DE,ID,NO\nana,1,0,1\nbo,0,1,0")).toBe("DE:ana ID:bo NO:ana");
    expect(likes(",a,b,c\nana,120,0,1\nbo,0,2,\ncy,3,1,0")).toBe("a:ana,cy b:bo,cy c:ana");
    const bids = "name,P1,P2,P3\nana,yes,no,maybe\nbo,no,yes,conflict";
    expect(likes(bids, { where: ["value=yes"] })).toBe("P1:ana P2:bo P3:");
    expect(() => cm.read(bids)).toThrow('whether "maybe" is a like');
  });
});

describe("any reading can be asked for", () => {
  const wide = "who,a,b,Total,c..d,1\nana,1,0,1,1,0\nbo,1,1,0,0,1";
  const form =
    "Name,Year,1st choice,2nd choice,3rd choice\nana,1,x1,x2,x3\nbo,2,x2,,x1\ncy,2,x3,-,";
  test.each([
    [wide, { itemColumn: ["b", "a"] }, "b:bo a:ana,bo"],
    [wide, { itemColumn: "b..c..d" }, "b:bo Total:ana c..d:ana"],
    [wide, { itemColumn: ["2..3", "c..d"], ignoreColumn: "b" }, "a:ana,bo c..d:ana"],
    [wide, { itemColumn: "a..Total", classColumn: "b" }, "a:ana,bo Total:ana"],
    [wide, { ignoreColumn: ["a..Total", "column 6"], layout: "matrix" }, "c..d:ana"],
    [wide, { agentColumn: "column 1", itemColumn: "b", layout: "matrix" }, "b:bo"],
    [wide, { itemColumn: "a..b", where: ["Total=1"] }, "a:ana b:"],
    [form, {}, "x1:ana,bo x2:ana,bo x3:ana,cy"],
    [form, { where: ["rank<=2"] }, "x1:ana x2:ana,bo x3:cy"],
    [form, { where: ["rank=1", "Year=2"] }, "x1: x2:bo x3:cy"],
    [form, { itemColumn: "3..4" }, "x1:ana x2:ana,bo x3:cy"],
    [form, { swap: true }, "ana:x1,x2,x3 bo:x2,x1 cy:x3"],
    ["id,Choice 1,Choice 2\n1,14,3\n2,3,9", {}, "14:1 3:1,2 9:2"],
    ["student,Project 1,Project 2\nana,x1,x2\nbo,x2,x3", {}, "x1:ana x2:ana,bo x3:bo"],
    ["student,projects\nana,a,b,c\nbo\ncy,b", { layout: "lists" }, "a:ana b:ana,cy c:ana"],
    ["bo\nana,a,b,c\ncy,b", { layout: "lists", header: false }, "a:ana b:ana,cy c:ana"],
    ["Timestamp,Choice 1,Choice 2\n9:00,a,b\n9:05,b,c", {}, "a:1 b:1,2 c:2"],
    ["s1 p1 p2\ns2 p2", { layout: "lists" }, "p1:s1 p2:s1,s2"],
    ["1 4 5\n2 5\n3 6 4 5", { layout: "lists" }, "4:1,3 5:1,2,3 6:3"],
    ["paper,first,second\np1,ana,bo\np2,bo,", { layout: "lists" }, "p1:ana,bo p2:bo"],
    ["Name,Which do you like?\nana,a;b;\nbo,b;\ncy,", { split: ";" }, "a:ana b:ana,bo"],
    ["student,projects\nana,a|b\nbo,b|a", { split: "|", where: ["rank=1"] }, "a:ana b:bo"],
    ["student\tprojects\nana\ta, b\nbo\tb, c", { split: "," }, "a:ana b:ana,bo c:bo"],
    ["ride,drivers,time\nr1,ana bo,2\nr2,bo,1", { split: " " }, "r2:bo r1:ana,bo"],
  ])("%j with %j", (content, mapping, expected) => {
    expect(likes(content, mapping)).toBe(expected);
  });

  test("a list may be longer than any in the first rows", () => {
    const text = `${Array.from({ length: 300 }, (_, n) => `s${n} a`).join("\n")}\nlast a b c`;
    expect(likes(text, { layout: "lists", where: ["rank>1"] })).toBe("a: b:last c:last");
  });

  test.each([
    ["student,projects\nana,a;b\nbo,b;c", 'set split to ";"'],
    ["paper,reviewers\np1,ana|bo\np2,bo", 'set split to "|"'],
    [`${form}\nana,1,x2,,`, "line 5 repeats a name"],
    [
      "Reviewer ID,Reviewer name,paper\n1,ana,p1\n2,ana,p2",
      '"ana" was read as one agent',
      { agentColumn: "2" },
    ],
    [
      "agent,Paper ID,Paper title\nana,1,Tides\nbo,2,Tides",
      '"Tides" was read as one item',
      { itemColumn: "3" },
    ],
    [
      "ride,driver,pickup_datetime\nr1,ana,2024-01-02 10:00\nr2,bo,2024-01-01 9:00",
      "set timeColumn",
    ],
    ["student,project,places\nana,a,2\nbo,a,2", "countColumn"],
  ])("%j is pointed to its option", (content, note, mapping) => {
    expect(notes(content, mapping)).toContain(note);
  });
});

describe("ordinary untidiness is read, with a note", () => {
  const tsv = ridesCsv.replaceAll(",", "\t");
  const wide = "ana,North,1,0,0\nbo,North,0,1,1\ncy,South,1,0,0";
  test.each([
    ["comments among the rows", ridesCsv.replace("r2", '# a, "b" c\n#bare\nr2'), "Comments"],
    ["a row that is commented out", `${ridesCsv}# r4,ana,South`, "Comments"],
    ["300 lines of comments", "# a; b; c\n".repeat(300) + ridesCsv, "skipped"],
    [
      "comments between spaces",
      `# from user to item\n${ridesCsv.replaceAll(",", " ")}# the end now`,
      "Comments",
    ],
    ["a question above its options", `name,class,Which?,,\n,,r1,r2,r3\n${wide}`, "headings"],
    [
      "a row of descriptions",
      `name,class,r1,r2,r3\nYour name,Where,Early,Noon,Late\n${wide}`,
      "headings",
    ],
    ["::", ridesCsv.replaceAll(",", "::"), "::"],
    ["gzip", gzipSync(ridesCsv), "gzip"],
    [
      "two gzip files in one",
      Buffer.concat([ridesCsv.slice(0, 30), ridesCsv.slice(30)].map((part) => gzipSync(part))),
      "gzip",
    ],
    ["a workbook in gzip", gzipSync(workbook({ One: rowsOf(ridesCsv) })), "gzip"],
    [
      "a class that comes late",
      ridesCsv.replace("r2,bo,North", "r2,bo,").replace("r3,", "r1,,\nr3,"),
      "no agent",
    ],
  ])("%s", (_, content, note) => {
    expect(cm.read(content).instance).toEqual(ridesRead);
    expect(notes(content)).toContain(note);
  });

  test("NumPy's headings are a comment", () => {
    for (const text of [ridesCsv, ridesCsv.replaceAll(",", " ")]) {
      expect(cm.read(`# ${text}`).instance).toEqual(ridesRead);
    }
  });

  test("a stray quote between tabs swallows no row", () => {
    expect(likes(tsv.replace("r2", '"r2').replace("r3", 'r3"'))).toBe('r1:ana,cy "r2:bo r3":bo');
    expect(likes(tsv.replace("r2", '"r\t""2"""').replace("r3", '"r\n3"'))).toBe(
      'r1:ana,cy r\t"2":bo r 3:bo',
    );
  });

  test.each([
    ["2024-03-10 3:10 PDT", "2024-03-10 1:50 PST", "2024-03-10 5:00 EST"],
    ["2024/03/14 9:30:00 PM GMT-5", "2024/03/14 9:30:00 PM GMT+5:30", "2024/03/14 9:30:00 PM UTC"],
    ["2024-03-14 10:00 IST", "2024-03-14 08:00 IST", "2024-03-14 09:00 IST"],
    [
      "2024-03-14 10:00 Europe/Berlin",
      "2024-03-14 08:00 Europe/Berlin",
      "2024-03-14 09:00 Europe/Berlin",
    ],
    [
      "Thu Mar 14 2024 09:30:00 GMT+0100 (Central European Time)",
      "Thu Mar 14 2024 09:30:00 GMT+0200",
      "2024-03-14 08:00 +0000 UTC",
    ],
    ["", "9:00", "10:00"],
  ])("the times %j, %j and %j", (...times) => {
    const log = `item,agent,time\n${times.map((time, at) => `${"abc"[at]},x,${time}`).join("\n")}`;
    expect(likes(log)).toBe("b:x c:x a:x");
    expect(notes(log)).toMatch(/zone|no time arrive last/);
  });

  test("SciPy's unsigned integers", () => {
    expect(likes(matrixMarket("coordinate unsigned-integer general", "1 2 1\n1 2 1"))).toBe(
      "1: 2:1",
    );
  });
});

describe("workbooks", () => {
  const sheet = "xl/worksheets/sheet1.xml";
  const edited = (rows, path, edit) => {
    const parts = workbookParts({ One: rows });
    return zip({ ...parts, [path]: edit(parts[path]) });
  };
  const merged = (rows, ...ranges) =>
    edited(rows, sheet, (xml) =>
      xml.replace(
        "</worksheet>",
        `<mergeCells>${ranges.map((ref) => `<mergeCell ref="${ref}"/>`).join("")}</mergeCells>$&`,
      ),
    );

  test("a merged value fills its block, but a merged title or heading stays one", () => {
    const rows = [
      ["Rota"],
      ["name", "Early", null, "Late"],
      [null, "a", "b", "c"],
      ["ana", "x"],
      ["bo", null, null, "x"],
      ["cy"],
    ];
    expect(likes(merged(rows, "A1:D1", "A2:A3", "B2:C2", "B4:C5"))).toBe("a:ana,bo b:ana,bo c:bo");
    expect(
      likes(
        merged(
          [
            ["name", "a", "b"],
            ["ana", 1],
          ],
          "B2:XFD1048576",
        ),
      ),
    ).toBe("a:ana b:ana");
  });

  test("parts are found through their relationships, in either UTF-16", () => {
    const parts = workbookParts({ One: rowsOf(ridesCsv) });
    const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
    const book = zip({
      "_rels/.rels":
        '<Relationships><Relationship Id="a" Type="http://purl.oclc.org/ooxml/officeDocument/relationships/officeDocument" Target="/a/b/Book.xml"/></Relationships>',
      "a/b/Book.xml": utf16(parts["xl/workbook.xml"]).swap16(),
      "a/b/_rels/Book.xml.rels": parts["xl/_rels/workbook.xml.rels"].replace(
        "worksheets/sheet1",
        "../my%20sheet",
      ),
      "a/my%20sheet.xml": parts[sheet],
      "a/b/sharedStrings.xml": utf16(parts["xl/sharedStrings.xml"]),
    });
    expect(cm.read(book).instance).toEqual(ridesRead);
  });

  test.each([
    ["0_s", "7"],
    ["*d0", "7"],
    ["000_);\\(000\\)", "007"],
    ["[Red]0&quot; days&quot;", "7"],
  ])("the format %s shows 7 as %s", (code, shown) => {
    const rows = [
      ["agent", "item"],
      ["ana", { xml: 's="2"><v>7</v>' }],
    ];
    expect(likes(edited(rows, "xl/styles.xml", (xml) => xml.replace('"000"', `"${code}"`)))).toBe(
      `${shown}:ana`,
    );
  });

  test("a formula with no result is named, whether or not the file is refused", () => {
    const book = workbook({
      One: [
        ["name", "a", "b"],
        ["ana", 1, 1],
        ["bo", 1, { xml: "><f>B3</f>" }],
      ],
    });
    expect(() => cm.read(book)).toThrow("Row 3 has a formula that was never calculated");
    expect(notes(book, { where: ["value=1"] })).toContain("never calculated");
  });
});

test.each([
  ['[{"agent":"ana","item":"r1"}]', {}, "it is a JSON list, not instance JSON"],
  ['{"ana":["r1"],"bo":[]}', {}, 'the fields "ana", "bo", not instance JSON'],
  ['{"agent":"ana"}\n{"agent":"bo"}\n', {}, "it is JSON Lines, not instance JSON"],
  ['{"items":[{"likedBy":["a"]}]}', {}, "classes is missing"],
  ["agent\nana\nbo", {}, "one column"],
  [
    workbook({
      A: [
        [null, "ana"],
        [null, "bo"],
      ],
    }),
    {},
    'sheet "A" has only one column',
  ],
  ["who,1,2\nana,1,0\nbo,1,1", { agentColumn: "1", layout: "matrix" }, 'write "column 1"'],
  ["who,a,b\nana,1,0", { itemColumn: "b..a" }, "runs backwards"],
  ["who,a,b\nana,1,0", { itemColumn: "a..z" }, 'there is no column "z"'],
  ["who,a,b\nana,1,0", { split: "" }, "split must be a separator"],
  ["who,a,b\nana,1,0", { split: ";", layout: "matrix" }, "split does not apply to a matrix"],
  ["Name,Which?\nana,a;b\nbo,b", {}, "with split for cells that hold several"],
  ["agent,item\nana,a\nbo,a,b", {}, "set layout to lists"],
  ["item,agent,time\na,x,9:00 IST\nb,x,9:00 CET", {}, "in the zone IST"],
  [gzipSync(ridesCsv).subarray(0, -3), {}, "damaged or cut short"],
  [gzipSync(ridesCsv, { level: 0 }).fill(65, 40, 41), {}, "damaged or cut short"],
])("refusal %# names the true cause", (content, mapping, message) => {
  expect(() => cm.read(content, mapping)).toThrow(message);
});
