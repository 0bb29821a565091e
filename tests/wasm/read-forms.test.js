// Invented answers, laid out as Google Forms, Microsoft Forms, SurveyMonkey, Doodle and Qualtrics do.
import { gzipSync } from "node:zlib";
import { load } from "classmatch";
import { describe, expect, test } from "vitest";
import { preflib, ridesCsv, ridesRead, rowsOf, workbook } from "./files.js";

const cm = await load();
const notes = (content, mapping) => cm.read(content, mapping).notes.join("\n");

/** "ana:Art=1,Band=2 bo:Band=1": each agent's likes, best first. The mapping must repeat them. */
function choices(content, given) {
  const { instance, mapping } = cm.read(content, given);
  expect(cm.read(content, mapping).instance).toEqual(instance);
  const likesOf = (agent) =>
    instance.items
      .filter(({ likedBy }) => likedBy.includes(agent))
      .map(({ name, likedBy, scores }) => [name, scores?.[likedBy.indexOf(agent)]])
      .sort((a, b) => a[1] - b[1])
      .map(([name, score]) => (score === undefined ? name : `${name}=${score}`));
  const agents = instance.classes.flatMap(({ agents }) => agents);
  return agents.map((agent) => `${agent}:${likesOf(agent)}`).join(" ");
}

/** Each form takes its questions and answers, and adds its own columns and rows of headings. */
const withRows = (headings, own, rows) =>
  [...headings, ...rows.map((row, at) => `${own(at + 1)},${row}`)].join("\n");
const google = (questions, ...rows) =>
  withRows([`Timestamp,${questions}`], (n) => `2026/01/05 9:0${n}:00 AM GMT`, rows);
const microsoft = (questions, ...rows) =>
  withRows(
    [`ID,Start time,Completion time,Email,Name,Last modified time,${questions}`],
    (n) => `${n},1/5/26 9:0${n}:00,1/5/26 9:0${n}:40,anonymous,,`,
    rows,
  );
const surveyMonkey = (questions, options, ...rows) =>
  withRows(
    [
      `Respondent ID,Collector ID,Start Date,End Date,IP Address,Email Address,First Name,Last Name,Custom Data 1,Your name,${questions}`,
      `,,,,,,,,,Open-Ended Response,${options}`,
    ],
    (n) => `11400${n},77,01/15/2026 09:0${n}:00 AM,01/15/2026 09:0${n}:30 AM,192.0.2.${n},,,,`,
    rows,
  );
function qualtrics(codes, questions, ...rows) {
  const top = `StartDate,Status,IPAddress,Progress,Duration (in seconds),Finished,ResponseId,RecipientLastName,RecipientFirstName,LocationLatitude,UserLanguage,Q1,${codes}`;
  return withRows(
    [
      top,
      `Start Date,Response Type,IP Address,Progress,Duration (in seconds),Finished,Response ID,Recipient Last Name,Recipient First Name,Location Latitude,User Language,Your name,${questions}`,
      top.replace(/[^,]+/g, '"{""ImportId"":""$&""}"'),
    ],
    (n) => `2026-01-05 09:0${n}:00,IP Address,192.0.2.${n},100,4${n},True,R_${n}a,,,51.5,EN`,
    rows,
  );
}

const ranked = "ana:Art=1,Band=2,Chess=3 bo:Band=1,Chess=2,Art=3";

describe("the rank comes from the heading", () => {
  const rows = ["ana,Chess,Art,Band", "bo,Art,Band,Chess"];
  test.each([
    "3rd choice,1st choice,2nd choice",
    "Choice #3,Choice #1,Choice #2",
    "What is your third choice?,What is your first choice?,What is your second choice?",
    "Clubs [Third choice],Clubs [First choice],Clubs [Second choice]",
    "Last choice,Top choice,Second choice",
    "Drittwunsch,Erstwunsch,Zweitwunsch",
    "Q1 Third choice (2026),Q2 First choice (2026),Q3 Second choice (2026)",
    "3rd choice (if your 1st is full),1st choice,2nd choice (if your 1st is full)",
    "Choice 3 for 2nd term,Choice 1 for 2nd term,Choice 2 for 2nd term",
    "Third project,First project,Second project",
    "Third,First,Second",
  ])("%s", (questions) => {
    expect(choices([`Name,${questions}`, ...rows].join("\n"))).toBe(ranked);
    expect(choices(google(`Name,${questions}`, ...rows))).toBe(ranked);
    expect(choices(microsoft(`Your name,${questions}`, ...rows))).toBe(ranked);
    expect(choices(surveyMonkey(questions, "Response,Response,Response", ...rows))).toBe(ranked);
  });

  test("in Qualtrics it is below the question's code", () => {
    const questions = "Third choice,First choice - Selected Choice,Second choice";
    expect(choices(qualtrics("Q2,Q3,Q4", questions, ...rows))).toBe(ranked);
  });

  test("the names in one cell are ranked only if the question asks for that", () => {
    const answers = ["ana,Art;Band;Chess;", "bo,Band;Chess;Art;"];
    const read = (question) =>
      choices(microsoft(`Your name,${question}`, ...answers), { split: ";" });
    expect(read("Rank the clubs")).toBe(ranked);
    expect(read("Which clubs?")).toBe("ana:Art,Band,Chess bo:Art,Band,Chess");
    expect(() => cm.read(microsoft("Your name,Which clubs?", ...answers))).toThrow("with split");
  });
});

describe("a grid has its items in the headings", () => {
  const grid = (question) => ["Art", "Band", "Chess"].map((club) => `${question} [${club}]`);
  test.each([
    ["1st choice", "2nd choice", "3rd choice"],
    ["First choice", "Second choice", "Third choice"],
    ["Choice 1", "Choice 2", "Choice 3"],
    ["#1", "#2", "#3"],
    ["1", "2", "3"],
    ["1 (best)", "2", "3 (worst)"],
  ])("with the cells %s, %s and %s", (a, b, c) => {
    for (const question of ["Rank the clubs", "Rank [all] clubs"]) {
      const form = google(
        `Name,${grid(question)},Why?`,
        `ana,${a},${b},${c},fun`,
        `bo,${c},${a},${b},`,
      );
      expect(choices(form)).toBe(ranked);
      expect(choices(form, { where: ["rank<=1"] })).toBe("ana:Art=1 bo:Band=1");
      expect(notes(form)).not.toContain("unlike the other columns");
    }
  });

  test("in the other forms", () => {
    const rows = ["ana,1,2,3", "bo,3,1,2"];
    expect(choices(surveyMonkey("Rank the clubs,,", "Art,Band,Chess", ...rows))).toBe(ranked);
    const words = rows.map((row) => row.replace(/\d/g, "Choice $&"));
    expect(choices(microsoft("Your name,Art,Band,Chess", ...words))).toBe(ranked);
    const questions = "Rank them - Art,Rank them - Band,Rank them - Chess";
    expect(choices(qualtrics("Q2_1,Q2_2,Q2_3", questions, ...rows))).toBe(
      "ana:Q2_1=1,Q2_2=2,Q2_3=3 bo:Q2_2=1,Q2_3=2,Q2_1=3",
    );
  });

  test("an item that nobody ranked stays, and a cell with no rank is no like", () => {
    const form = google(`Name,${grid("Clubs")}`, "ana,1st choice,,", "bo,1st choice,,Not for me");
    expect(choices(form)).toBe("ana:Art=1 bo:Art=1");
    expect(cm.read(form).instance.items).toHaveLength(3);
    expect(notes(form)).toContain('no like: "Not for me"');
  });

  test("ratings are not taken for ranks, and words need a condition", () => {
    const questions = `Name,${grid("Rank your interest")}`;
    const numbers = google(questions, "ana,5,5,1", "bo,1,4,4");
    expect(choices(numbers, { where: ["value>3"] })).toBe("ana:Art,Band bo:Band,Chess");
    const words = google(questions, "ana,High,Low,Some", "bo,Low,High,High");
    expect(() => cm.read(words)).toThrow('whether "High" is a like');
    expect(choices(words, { prefer: "value=High,Some" })).toBe(
      "ana:Art=1,Chess=2 bo:Band=1,Chess=1",
    );
  });
});

describe("invented items", () => {
  const form = (answer) => `Name,Choice 1,Choice 2\nana,Art,${answer}\nbo,Band,Art`;
  const tidy = "ana:Art=1 bo:Band=1,Art=2";
  test.each(["no preference", "I don't mind", "No second choice", "(blank)", "N/A"])(
    "%s is left out with a note",
    (answer) => {
      expect(choices(form(answer))).toBe(tidy);
      expect(notes(form(answer))).toContain(`"${answer}"`);
    },
  );

  test.each(["0", "Other", "?", "TBD"])("%s is a suspect, and can be ignored", (answer) => {
    expect(notes(form(answer))).toContain(`The items include "${answer}"`);
    expect(choices(form(answer), { ignoreItem: answer.toLowerCase() })).toBe(tidy);
  });

  test("an item that the table of items lacks can be ignored", () => {
    const items = "Club,Places\nArt,1\nBand,2";
    expect(() => cm.read(form("Nap"), { items })).toThrow(/"Nap".*ignoreItem/);
    expect(choices(form("Nap"), { items, ignoreItem: ["Nap"] })).toBe(tidy);
  });

  test("project numbers are lists", () => {
    const text = "student,choice 1,choice 2,choice 3\ns1,4,7,0\ns2,7,0,0\ns3,2,4,7";
    expect(choices(text, { ignoreItem: "0" })).toBe("s1:4=1,7=2 s2:7=1 s3:2=1,4=2,7=3");
  });

  test("a number with a sign, and an edge list's odd title, stay items", () => {
    expect(choices("Name,Choice 1,Choice 2\nana,#4,#7\nbo,#7,#2")).toBe(
      "ana:#4=1,#7=2 bo:#7=1,#2=2",
    );
    expect(choices("user,movie\nana,Nothing\nbo,Up")).toBe("ana:Nothing bo:Up");
  });

  test("a table of items decides where a cell is split", () => {
    const text = google("Name,Clubs", 'ana,"Art, craft and design, Band"', 'bo,"Band,Art"');
    const items = 'Club,Places\n"Art, craft and design",1\nBand,1\nArt,1';
    expect(choices(text, { split: ",", items })).toBe("ana:Art, craft and design,Band bo:Band,Art");
    expect(notes(text, { split: "," })).toContain('"craft and design" may be part of a name');
  });
});

describe("who is who", () => {
  test.each([
    "Forename,Surname",
    "first_name,last_name",
    "Vorname,Name",
    "What is your first name?,What is your last name?",
    "First name (required),Last name (required)",
  ])("%s are one name", (names) => {
    const lists = google(`${names},Choice 1,Choice 2`, "Ana,Ito,Art,Band", "Ana,Roy,Band,Art");
    const classes = "Last name,First name,Class\nIto,Ana,X\nRoy,Ana,Y";
    const expected = "Ana Ito:Art=1,Band=2 Ana Roy:Band=1,Art=2";
    expect(choices(lists)).toBe(expected);
    expect(choices(lists, { classes })).toBe(expected);
    for (const rest of [
      "Art,Band\nAna,Ito,1,0\nAna,Roy,0,1",
      "Project\nAna,Ito,Art\nAna,Roy,Band",
    ]) {
      expect(choices(`${names},${rest}`)).toBe("Ana Ito:Art Ana Roy:Band");
    }
  });

  const twice = ["ana,Art,Band,fun", "bo,Art,Band,why not", "ana,Chess,Art,changed my mind"];
  test.each([
    ["Google", google("Name,First choice,Second choice,Why?", ...twice)],
    ["Microsoft", microsoft("Your name,First choice,Second choice,Why?", ...twice)],
    [
      "SurveyMonkey",
      surveyMonkey("First choice,Second choice,Why?", "Response,Response,", ...twice),
    ],
    ["Qualtrics", qualtrics("Q2,Q3,Q4", "First choice,Second choice,Why?", ...twice)],
  ])("a form that was sent twice to %s", (_, form) => {
    expect(notes(form)).toMatch(/"ana" were merged.*set keep/);
    expect(choices(form, { keep: "first" })).toBe("ana:Art=1,Band=2 bo:Art=1,Band=2");
    expect(choices(form, { keep: "last" })).toBe("bo:Art=1,Band=2 ana:Chess=1,Art=2");
    expect(choices(form, { keep: "all" })).toBe("ana:Art=1,Chess=1,Band=2 bo:Art=1,Band=2");
    expect(notes(form, { keep: "all" })).not.toContain("merged");
  });

  test("an address finds its roster in any letter case, also where the form has names too", () => {
    const form = google("Name,Email,Choice 1,Choice 2", "Ana,a@x.org,Art,", "Bo,b@x.org,Band,Art");
    const { classes } = cm.read(form, { classes: "Email,Class\nA@X.org,X\nB@x.org,Y" }).instance;
    expect(classes.map(({ agents }) => agents)).toEqual([["a@x.org"], ["b@x.org"]]);
  });
});

describe("headings over several rows", () => {
  const votes = "ana,OK,,OK\nbo,OK,,\ncy,,OK,\nCount,2:0:1,1:0:2,1:0:2";
  test.each([
    ["Name,Mon,,Tue\n,9:00,14:00,9:00", ""],
    [",Mon,Mon,Tue\n,9:00,14:00,9:00", ""],
    [",Mon,,Tue\nParticipant,9:00,14:00,9:00", ""],
    [
      'Poll "Rota",,,\nhttps://example.org/poll,,,\n,,,\n,May,,\n,Mon,,Tue\n,9:00,14:00,9:00',
      "May ",
    ],
  ])("%j", (headings, month) => {
    const [early, late, next] = ["Mon 9:00", "Mon 14:00", "Tue 9:00"].map((slot) => month + slot);
    const text = `${headings}\n${votes}`;
    for (const content of [text, workbook({ Poll: rowsOf(text) })]) {
      expect(choices(content)).toBe(`ana:${early},${next} bo:${early} cy:${late}`);
    }
  });

  test("SurveyMonkey ticks a box by repeating its option", () => {
    const options = "Early,Late,Other (please specify)";
    const one = surveyMonkey("Which shifts?,,", options, "ana,Early,Late,", "bo,,Late,nights");
    expect(choices(one)).toBe("ana:Early,Late bo:Late");
    const two = "Respondent ID,Monday,,Tuesday,\n,AM,PM,AM,PM\n114001,AM,,,PM\n114002,,PM,AM,";
    expect(choices(two)).toBe("114001:Monday AM,Tuesday PM 114002:Monday PM,Tuesday AM");
  });
});

test("second tables can be sheets, in any place, and an error names the sheet", () => {
  const book = (places) =>
    workbook({
      Pupils: rowsOf("Name,Class\nana,X\nbo,Y"),
      Clubs: rowsOf(`Club,Places\nArt,2\nBand,${places}`),
      Answers: rowsOf("Name,First choice,Second choice\nana,Art,Band\nbo,Band,Art"),
    });
  const mapping = { classesSheet: "pupils", itemsSheet: "Clubs" };
  const { classes, items } = cm.read(book(3), mapping).instance;
  expect([classes.map(({ name }) => name), items.map(({ count }) => count)].join()).toBe("X,Y,2,3");
  expect(() => cm.read(book("many"), mapping)).toThrow('(sheet "Clubs"): line 3');
  expect(() => cm.read(book(3))).toThrow('Only the sheet "Pupils" was read');
});

describe("advice is right", () => {
  test.each([
    ["Conflict", "yes", "no"],
    ["COI", "1", "0"],
    ["Has conflict?", "x", ""],
    ["Status", "conflict", "ok"],
    ["No conflict", "FALSE", "TRUE"],
    ["Available", "no", "yes"],
  ])("for a column %s, whose %s is against the like", (heading, against, other) => {
    const text = `Reviewer,Paper,${heading}\nana,1,${against}\nana,2,${other}\nbo,2,${against}\nbo,3,${other}`;
    const [, condition] = /a condition such as "(.*)"/.exec(notes(text));
    expect(choices(text, { where: [condition] })).toBe("ana:2 bo:3");
  });

  test("a form's own columns are not offered as classes", () => {
    const form = microsoft(
      "Your name,Year,Choice 1,Choice 2",
      "ana,7,a1,a2",
      "bo,7,a2,a1",
      "cy,8,a1,",
    );
    expect(notes(form).match(/set classColumn to .*/g)).toEqual(['set classColumn to "Year".']);
  });

  test.each([
    ["Reviewer,Paper,Group\nana,1,\nbo,2,", {}],
    ["Name,Year,Art,Band\nana,,1,0\nbo,,1,1", { classColumn: "Year" }],
    ["agent,item\nana,1\nbo,2", { classes: "agent,class\nana,\nbo," }],
  ])("the empty class column of %j is absent", (text, mapping) => {
    expect(cm.read(text, mapping).instance.classes).toEqual([
      { name: "All", agents: ["ana", "bo"] },
    ]);
  });
});

describe("research formats and times", () => {
  test("PrefLib may number its alternatives from 0", () => {
    expect(choices(preflib("soi", 3, 2, "1: 0,2\n1: 1"))).toBe("1:0=1,2=2 2:1=1");
  });

  const order = (later, earlier) => choices(`item,agent,time\nb,x,${later}\na,x,${earlier}`);
  test.each([
    ["ACST", "02:30"],
    ["ACDT", "01:30"],
    ["AWST", "04:00"],
    ["AKST", "21:00"],
    ["AKDT", "20:00"],
    ["HST", "22:00"],
  ])("noon %s is %s UTC", (zone, utc) => {
    const [same, other] = [`2026-01-05 ${utc}:01 UTC`, `2026-01-05 12:00:00 ${zone}`];
    expect(order(same, other)).toBe("x:a,b");
    expect(order(other.replace(":00 ", ":02 "), same)).toBe("x:a,b");
  });

  test("nanoseconds do not tie", () => {
    expect(order("1767603600000000002", "1767603600000000001")).toBe("x:a,b");
    expect(order(...[2, 1].map((n) => `2026-01-05T09:00:00.00000000${n}Z`))).toBe("x:a,b");
  });

  test.each([1, 3, 4, 512, 20_000])("gzip may be padded with %d zeros", (zeros) => {
    const padded = Buffer.concat([gzipSync(ridesCsv), Buffer.alloc(zeros)]);
    expect(cm.read(padded).instance).toEqual(ridesRead);
  });
});
