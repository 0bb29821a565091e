// Random orders, capacities and the assignment. tests/core enumerates all orders.
import { readFileSync } from "node:fs";
import { load } from "classmatch";
import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { classmatch, expectFigures, instances, realFile, rides } from "../support.js";
import { starters } from "./rules.js";

const cm = await load();
// Hindsight evens out the loads of agents and not of seats, so it may choose other likes.
const ids = cm.compare(rides).map(({ algorithm }) => algorithm);
const algorithms = [...ids.filter((id) => id !== "hindsight"), starters.coin];
const rowsOf = (csv) => Papa.parse(csv.trim(), { header: true }).data;

test("a capacity is its copies written out, for every algorithm and order", () => {
  const capacities = fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 9, maxLength: 9 });
  const orders = fc.constantFrom("given", "shuffled", "iid");
  const property = fc.property(
    instances,
    capacities,
    orders,
    ({ classes, items }, sizes, order) => {
      const names = classes.flatMap(({ agents }) => agents);
      const capacity = (name) => sizes[names.indexOf(name)];
      const copies = (name) =>
        Array.from({ length: capacity(name) }, (_, n) => `${names.indexOf(name)}.${n}`);
      const withAgents = (each) => classes.map((c) => ({ ...c, agents: c.agents.flatMap(each) }));
      const compact = {
        classes: withAgents((name) => ({ name, capacity: capacity(name) })),
        items,
      };
      const written = {
        classes: withAgents(copies),
        items: items.map((item) => ({ ...item, likedBy: item.likedBy.flatMap(copies) })),
      };
      for (const algorithm of algorithms) {
        const [one, other] = [compact, written].map((instance) => {
          const report = cm.run(instance, { algorithm, order, trials: 10 });
          const { classValues, opt, optimistic, propShares, uswRatio, cef, worstCef, cprop } =
            report;
          return { classValues, opt, optimistic, propShares, uswRatio, cef, worstCef, cprop };
        });
        // Sums over seats and over agents are rounded in different orders.
        expectFigures(one, other, { absolute: 1e-12 });
      }
    },
  );
  fc.assert(property, { numRuns: 40 });
});

test("a live matcher fills an agent to its capacity, and names it once", () => {
  const matcher = cm.matcher([{ name: "A", agents: [{ name: "ana", capacity: 2 }] }]);
  const whole = [{ agent: "ana", share: 1 }];
  expect([1, 2, 3].map(() => matcher.arrive(["ana"]))).toEqual([whole, whole, []]);
});

test.for([
  ["ranking", "iid", 0.859],
  ["eftt-ocs", "iid", 0.871],
  ["forecast", "iid", 0.929],
  ["ranking", "shuffled", 0.838],
  ["eftt-ocs", "shuffled", 0.8485],
])("%s in %s order gives %f on Caltech36", ([algorithm, order, published], context) => {
  // The published protocol: a line "x y" says that agent y likes type x, and is not mirrored.
  const agents = Array.from({ length: 769 }, (_, index) => `${index + 1}`);
  const instance = {
    classes: [{ name: "all", agents }],
    items: agents.map(() => ({ likedBy: [] })),
  };
  const text = readFileSync(realFile(context, "socfb-Caltech36.txt"), "utf8");
  for (const [, type, agent] of text.matchAll(/^(\d+) (\d+)/gm)) {
    instance.items[type - 1].likedBy.push(agent);
  }
  const { uswRatio } = cm.run(instance, { algorithm, order, gamma: 0, trials: 400 });
  expectFigures(uswRatio, published, { absolute: 0.003 });
});

test("the AAMAS bids with places have optimum 1,298, and a feasible assignment", (context) => {
  const file = realFile(context, "aamas-2021-bids.csv");
  const args = ["run", file, "--capacity", "2", "--count", "3", "--order", "shuffled"];
  args.push("--algorithm", "hybrid-ranking", "--trials", "20");
  expect(JSON.parse(classmatch([...args, "--json"]).stdout).opt).toBe(1298);

  const { stdout, stderr } = classmatch([...args, "--assignment"]);
  const { items } = cm.read(readFileSync(file)).instance;
  const likes = new Map(items.map(({ name, likedBy }) => [name, likedBy]));
  const totals = { item: {}, agent: {} };
  for (const row of rowsOf(stdout).filter(({ agent }) => agent)) {
    expect(likes.get(row.item)).toContain(row.agent);
    for (const [side, sums] of Object.entries(totals)) {
      sums[row[side]] = (sums[row[side]] ?? 0) + Number(row.share);
    }
  }
  expect(Math.max(...Object.values(totals.item))).toBe(3);
  expect(Math.max(...Object.values(totals.agent))).toBe(2);
  expect(stderr).toMatch(/one draw, with seed 1.*Lost \d+ of 1,548 arrivals/);
});

test("the assignment names what was lost, and names stay text in a spreadsheet", () => {
  const instance = {
    classes: [{ name: "@all", agents: ["=1+1"] }],
    items: ["-first", "second"].map((name) => ({ name, likedBy: ["=1+1"] })),
  };
  const { stdout, stderr } = classmatch(["run", "-", "--assignment"], JSON.stringify(instance));
  expect(rowsOf(stdout)).toEqual([
    { item: "'-first", agent: "'=1+1", class: "'@all", share: "1" },
    { item: "second", agent: "", class: "", share: "0" },
  ]);
  expect(stderr).toContain('Lost 1 of 2 arrivals: "second"');
  expect(stderr).not.toContain("one draw");
});
