import { load } from "classmatch";
import { expect, test } from "vitest";
import { classmatch, rides } from "../support.js";

const cm = await load();

test.each([1, 2, 3])("from random start %i it finds the known halves", (seed) => {
  expect(cm.hunt({ algorithm: "greedy", seed }).report.uswRatio).toBe(0.5);
  expect(cm.hunt({ algorithm: "match-and-shift", goal: "cef1", seed }).report.cef1).toBe(0.5);
});

const promises = { uswRatio: "usw", worstCef: "cef", cef1: "cef1", cprop: "cprop" };
const claims = cm.compare(rides, { trials: 1 }).flatMap(({ algorithm, guarantee }) =>
  Object.keys(promises)
    .filter((goal) => promises[goal] in guarantee)
    .map((goal) => [algorithm, goal]),
);

test.each(claims)("it never takes %s below its guarantee of %s", (algorithm, goal) => {
  const options = { algorithm, gamma: 0.7, seed: 5 };
  const { instance, report } = cm.hunt({ ...options, goal, classes: 3, steps: 2000 });
  const high = report.intervals?.[goal][1] ?? report[goal];
  expect(high).toBeGreaterThanOrEqual(report.guarantee[promises[goal]] - 1e-12);
  expect(report[goal]).toBeLessThan(0.9);
  expect(cm.run(instance, options)).toEqual(report);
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
  [{ goal: "cef1" }, "only of deterministic whole-item algorithms"],
  [{ goal: "speed" }, 'unknown goal "speed"'],
  [{ agents: 99 }, "agents must be a whole number from 1 to 24"],
  [{ classes: 9 }, "classes must be a whole number from 1 to 8"],
])("%j is refused", (options, message) => {
  expect(() => cm.hunt(options)).toThrow(message);
});
