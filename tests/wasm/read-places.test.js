// Capacities and counts: from a number, from a column, and from a second table.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { load } from "classmatch";
import { expect, test } from "vitest";
import { classmatch, realFile, scratch } from "../support.js";
import { matrixMarket } from "./files.js";

const cm = await load();
/** "X:ana×2,bo | a×3:ana": the classes, and then the items in order of arrival. */
function sketch({ classes, items }) {
  const times = (name, copies) => name + (copies ? `×${copies}` : "");
  return [
    ...classes.map(
      ({ name, agents }) => `${name}:${agents.map((one) => times(one.name ?? one, one.capacity))}`,
    ),
    "|",
    ...items.map(({ name, count, likedBy }) => `${times(name, count)}:${likedBy}`),
  ].join(" ");
}

const edges = "agent,item,class,load,seats\nana,a,X,2,3\nbo,a,Y,1,\nana,b,X,,1";
const plain = "agent,item,class\nana,a,X\nbo,a,Y\nana,b,X";
const wide = "name,class,load,a,b\nana,X,2,1,1\nbo,Y,1,1,0";
const roster = "Full name,Login,Year,Max\nAna A,ana,1,3\nBo B,bo,2,1.0";

test.each([
  [plain, { capacity: 2, count: 3 }, "X:ana×2 Y:bo×2 | a×3:ana,bo b×3:ana"],
  [plain, { capacity: 1, count: 1 }, "X:ana Y:bo | a:ana,bo b:ana"],
  [edges, { capacityColumn: "load", countColumn: "5" }, "X:ana×2 Y:bo | a×3:ana,bo b:ana"],
  [edges, { swap: true, capacityColumn: "seats" }, "All:a×3,b | ana:a,b bo:a"],
  [wide, { capacityColumn: "load" }, "X:ana×2 Y:bo | a:ana,bo b:ana"],
  [
    "item,places,ana,bo\na,2,1,1\nb,1,1,0",
    { countColumn: "places" },
    "All:ana,bo | a×2:ana,bo b:ana",
  ],
  [
    plain,
    { classes: roster, classColumn: "Year", capacityColumn: "Max" },
    "1:ana×3 2:bo | a:ana,bo b:ana",
  ],
  [plain, { classes: roster, capacityColumn: "Max" }, "X:ana×3 Y:bo | a:ana,bo b:ana"],
  [plain, { classes: roster, capacityColumn: "4", deal: 1 }, "All:ana×3,bo | a:ana,bo b:ana"],
  [plain, { items: "Project,Capacity\nb,2\na,4\nc,1" }, "X:ana Y:bo | a×4:ana,bo b×2:ana c:"],
  [plain, { items: "item,places\na,2\nb,1\nTotal,3" }, "X:ana Y:bo | a×2:ana,bo b:ana"],
  [plain, { items: "a;2\nb;5" }, "X:ana Y:bo | a×2:ana,bo b×5:ana"],
  [plain, { items: "item,time\na,9:00\nb,8:00", count: 2 }, "X:ana Y:bo | b×2:ana a×2:ana,bo"],
  [
    plain,
    { items: "item,n,m,due\na,2,7,2\nb,3,7,1", countColumn: "n", timeColumn: "due" },
    "X:ana Y:bo | b×3:ana a×2:ana,bo",
  ],
  [
    "item,agent,at\na,x,2\nb,x,1",
    { items: "item,count\na,2\nb,1\nc,1", timeColumn: "at" },
    "All:x | b:x a×2:x c:",
  ],
  [plain, { items: "item,places\na,0\nb,2" }, "X:ana Y:bo | b×2:ana"],
  [plain, { classes: "agent,class,n\nana,X,0\nbo,X,2", capacityColumn: "n" }, "X:bo×2 | a:bo b:"],
  [
    matrixMarket("coordinate pattern general", "2 2 2\n1 1\n2 2"),
    {
      classes: "id,side,n\n1.0,X,2\n2.0,Y,1",
      classColumn: "side",
      capacityColumn: "n",
      items: "item,count\n2.0,4\n1.0,1",
    },
    "X:1×2 Y:2 | 1:1 2×4:2",
  ],
])("%j with %j", (content, mapping, expected) => {
  expect(sketch(cm.read(content, mapping).instance)).toBe(expected);
});

test("a column of capacities in a roster is not used unasked, but pointed out", () => {
  const classes = "agent,class,capacity\nana,X,2\nbo,Y,1";
  expect(cm.read("agent,item\nana,a\nbo,a", { classes }).notes).toEqual([
    expect.stringContaining("set capacityColumn"),
  ]);
});

test.each([
  [
    edges.replace("X,,", "X,3,"),
    { capacityColumn: "load" },
    'line 4: agent "ana" has the capacity 3 here, and 2 on line 2',
  ],
  [
    edges.replace("Y,1", "Y,1.5"),
    { capacityColumn: "load" },
    'line 3: a capacity must be a whole number from 0, not "1.5"',
  ],
  [
    edges.replace("Y,1", "Y,"),
    { capacityColumn: "load" },
    'line 3: the capacity is missing for "bo"',
  ],
  [
    edges.replace("Y,1", "Y,0"),
    { capacityColumn: "load" },
    'class "Y" has no agent with a capacity above 0',
  ],
  [edges, { capacity: 2, capacityColumn: "load" }, "set only one of capacity and capacityColumn"],
  [edges, { count: 0 }, "count must be a whole number from 1, not 0"],
  [wide, { countColumn: "load" }, "no column can give the items' count; use items"],
  [plain, { items: "item,count\na,2" }, 'the table of items: it gives no count for "b"'],
  [plain, { items: "item,x,y\na,2,3\nb,1,1" }, "holds the counts or times; set countColumn"],
  [plain, { classes: roster }, "holds the classes; set classColumn"],
  [
    plain,
    { classes: roster, classColumn: "class" },
    'the table of classes: there is no column "class"',
  ],
  [plain, { capacity: 1e6 + 1 }, "too many agents, counting capacities: 2,000,002"],
  [plain, { capacity: 2 ** 32 + 1 }, "too many agents"],
  [plain, { count: 5e6 + 1 }, "too many arrivals: 10,000,002"],
  [plain, { items: `a,${2 ** 32 + 1}\nb,1` }, "line 1: too many arrivals"],
])("bad places %# are refused", (content, mapping, message) => {
  expect(() => cm.read(content, mapping)).toThrow(message);
});

test("a like counts once towards the limit, whatever the agent's capacity", () => {
  const { instance } = cm.read(`name${",i".repeat(11)}\nana${",1".repeat(11)}`, { capacity: 2e6 });
  expect(instance.items).toHaveLength(11);
});

test("an agent who could get an item twice is pointed out, unless the user has decided", () => {
  const read = (mapping) => cm.read(plain, { capacity: 2, count: 3, ...mapping });
  const marks = (mapping) => read(mapping).instance.items.map(({ distinct }) => distinct);
  expect(read({}).notes).toEqual([expect.stringMatching(/"ana" could get.*"a".*set distinct/)]);
  for (const mapping of [{ distinct: true }, { distinct: false }, { capacity: 1 }, { count: 1 }]) {
    expect(read(mapping).notes).toEqual([]);
  }
  expect(marks({})).toEqual([undefined, undefined]);
  expect(marks({ distinct: true })).toEqual([true, true]);
  const { stderr } = classmatch(["run", "-", "--capacity", "2", "--count", "3"], plain);
  expect(stderr).toMatch(/^note: .*more than once.*set --distinct/m);
});

test("the flags give the same", () => {
  const [classes, items] = ["roster.csv", "items.csv"].map((name) => join(scratch(), name));
  writeFileSync(classes, roster);
  writeFileSync(items, "item,n,m\na,2,7\nb,3,7");
  const flags = "--class-column Year --capacity-column Max --count-column n".split(" ");
  const { stdout, stderr } = classmatch(
    ["generate", "-", "--classes", classes, "--items", items, ...flags],
    plain,
  );
  expect(sketch(JSON.parse(stdout))).toBe("1:ana×3 2:bo | a×2:ana,bo b×3:ana");
  expect(stderr).toContain('The items arrive 5 times from column "n" of the table of items');
});

test("the AAMAS bids, with two papers a reviewer and three reviews a paper, have optimum 1,298", (context) => {
  const flags = "--capacity 2 --count 3 --order shuffled --trials 4 --json".split(" ");
  const { stdout } = classmatch(["run", realFile(context, "aamas-2021-bids.csv"), ...flags]);
  expect(JSON.parse(stdout)).toMatchObject({
    opt: 1298,
    order: "shuffled",
    size: { agents: 650, items: 1548 },
  });
});
