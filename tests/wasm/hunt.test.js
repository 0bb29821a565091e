// The search among instances of one size.
import { load } from "classmatch";
import { expect, test } from "vitest";
import { classmatch } from "../support.js";

const cm = await load();

test.each([1, 2, 3])("from random start %i it finds the known halves", (seed) => {
  expect(cm.hunt({ algorithm: "greedy", seed }).report.uswRatio).toBe(0.5);
  expect(cm.hunt({ algorithm: "match-and-shift", goal: "cef1", seed }).report.cef1).toBe(0.5);
});

test.each([
  ["eftt", "worstCef", "cef"],
  ["eftt", "cprop", "cprop"],
  ["hybrid-ranking", "uswRatio", "usw"],
  ["random", "worstCef", "cef"],
])("it takes %s low in %s, and its report is that of a run", (algorithm, goal, promise) => {
  const options = { algorithm, gamma: 0.7, seed: 5 };
  const { instance, report } = cm.hunt({ ...options, goal, classes: 3, steps: 1000 });
  const high = report.intervals ? report.intervals[goal][1] : report[goal];
  expect(high).toBeGreaterThanOrEqual(report.guarantee[promise] - 1e-12);
  expect(report[goal]).toBeLessThan(0.9);
  expect(report.size).toMatchObject({ classes: 3, agents: 8 });
  expect(cm.run(instance, options)).toEqual(report);
});

test("for a randomized algorithm, CEF1 is that of its first run", () => {
  const { instance, report } = cm.hunt({ algorithm: "ranking", goal: "cef1", steps: 3000 });
  expect(report.cef1).toBe(0);
  expect(cm.assign(instance, { algorithm: "ranking" }).report.cef1).toBe(0);
});

test("the command prints an instance that can be run", () => {
  const { stdout, stderr } = classmatch([
    "hunt",
    "--algorithm",
    "greedy",
    "--agents",
    "4",
    "--items",
    "4",
  ]);
  expect(stderr).toBe("Found uswRatio 0.5000.\n");
  expect(cm.run(JSON.parse(stdout), { algorithm: "greedy" })).toMatchObject({
    uswRatio: 0.5,
    size: { agents: 4 },
  });
});

test.each([
  [{ goal: "cef1" }, "only for an algorithm that splits no item"],
  [{ goal: "speed" }, 'unknown goal "speed"'],
  [{ agents: 99 }, "agents must be a whole number from 1 to 24"],
  [{ classes: 9 }, "classes must be a whole number from 1 to 8"],
])("%j is refused", (options, message) => {
  expect(() => cm.hunt(options)).toThrow(message);
});
