// The stress test, at a small effort. stress.slow.test.js has the usual one.
import { load } from "classmatch";
import { expect, test } from "vitest";
import { classmatch, rides } from "../support.js";
import { starterFile, starters } from "./rules.js";

const cm = await load();
const effort = 0.01;
const goals = { uswRatio: "usw", worstCef: "cef" };

test.each(cm.compare(rides, { gamma: 0.7 }))(
  "$algorithm is pressed hard, and never below a guarantee beyond noise",
  ({ algorithm, guarantee }) => {
    const found = cm.stress({ algorithm, gamma: 0.7, effort });
    for (const [goal, promise] of Object.entries(goals)) {
      const { value, interval } = found[goal];
      // Twice the interval's reach, since twenty figures are tried.
      const reach = interval ? 2 * (interval[1] - value) : 1e-9;
      expect(value + reach, goal).toBeGreaterThanOrEqual(guarantee[promise] ?? 0);
      expect(value, goal).toBeLessThan(goal === "uswRatio" ? 0.66 : 0.8);
    }
    expect(found.wasted).toBe(0);
  },
);

test("greedy is held to a half in either agent order", () => {
  const last = () => (item) => {
    const free = item.likers.findLast(({ load }) => load === 0);
    if (free) item.give(free);
  };
  for (const algorithm of [starters.greedy, last]) {
    const { uswRatio, worstCef } = cm.stress({ algorithm, effort });
    expect([uswRatio.value, worstCef.value]).toEqual([0.5, 0]);
  }
});

test("waste is reported, with an instance that shows it", () => {
  const algorithm = () => (item) => item.pour(item.likers, 0.8);
  const found = cm.stress({ algorithm, effort });
  expect(found.wasted).toBeGreaterThan(1);
  expect(found.wastedOn).toMatch(/^#v=1&/);
});

test.each(["settled", "coin"])(
  "the command finds for %s what one call does, and its witnesses give their values again",
  (name) => {
    const rule = ["--rule", starterFile(name)];
    const flags = ["--effort", `${effort}`, "--seed", "3", "--jobs", "2", "--json"];
    const found = JSON.parse(classmatch(["stress", ...rule, ...flags]).stdout);
    expect(found).toEqual(cm.stress({ algorithm: starters[name], effort, seed: 3 }));
    for (const goal of Object.keys(goals)) {
      const { link, value, interval } = found[goal];
      expect(link.length).toBeLessThan(2000);
      expect(link).toContain("&panel=run");
      const report = JSON.parse(classmatch(["run", link, ...rule, "--json"]).stdout);
      expect([report[goal], report.intervals?.[goal]]).toEqual([value, interval]);
    }
  },
);

test("--require fails with the witness, and passes a figure that is met exactly", () => {
  const grade = (...conditions) =>
    classmatch([
      ...["stress", "--algorithm", "greedy", "--effort", `${effort}`],
      ...conditions.flatMap((condition) => ["--require", condition]),
    ]);
  const passed = grade("uswRatio>=0.5", "wasted<=0");
  expect([passed.status, passed.stderr]).toEqual([0, ""]);
  expect(passed.stdout).toContain("no better than 0.5000");
  expect(passed.stdout).not.toContain("guarantee");
  const failed = grade("uswRatio>=0.5", "worstCef>=0.1");
  expect(failed.status).toBe(1);
  expect(failed.stderr).toMatch(/^\nFailed worstCef>=0.1: found 0\.\n.*\n {2}http:.*#v=1&/);
  expect(grade("uswRatio>=58")).toMatchObject({ status: 2, stdout: "" });
});

test("a bad effort is refused", () => {
  expect(() => cm.stress({ effort: 0 })).toThrow("effort must be a number from 0.001 to 100");
});
