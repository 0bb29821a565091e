// Do the intervals and estimates of randomized algorithms mean what they say?
import { load } from "classmatch";
import { expect, test } from "vitest";
import { cases } from "../support.js";

const cm = await load();
const seeds = (count) => Array.from({ length: count }, (_, index) => index + 1);
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const holds = ([low, high], value) => low - 1e-9 <= value && value <= high + 1e-9;
const ratios = ["uswRatio", "cef", "worstCef", "cprop"];

test("among 30 equal classes, noise is not taken for unfairness", () => {
  const classes = seeds(30).map((i) => ({ name: `${i}`, agents: [`a${i}`, `b${i}`] }));
  const instance = {
    classes,
    items: [{ likedBy: classes.flatMap(({ agents }) => agents), count: 30 }],
  };
  const reports = seeds(100).map((seed) =>
    cm.run(instance, { algorithm: "hybrid-ranking", gamma: 1, seed }),
  );
  expect(
    reports.filter(({ intervals }) => holds(intervals.worstCef, 1)).length,
  ).toBeGreaterThanOrEqual(90);
  expect(reports.map(({ worstCef }) => worstCef).sort()[49]).toBeGreaterThan(0.9);
});

test.each(seeds(3))("real unfairness is still found, with seed %i", (seed) => {
  const report = cm.run(
    { family: "two-phase", params: { k: 30, q: 60 } },
    { algorithm: "hybrid-ranking", seed },
  );
  expect(Math.abs(report.worstCef - 0.55)).toBeLessThan(0.03);
  expect(Math.abs(report.uswRatio - 0.606)).toBeLessThan(0.003);
});

test.each(cases("randomized"))(
  "row %#: the intervals of $algorithm cover, and shrink",
  ({ instance, expected, ...options }) => {
    const reports = (trials, count) =>
      seeds(count).map((seed) => cm.run(instance, { ...options, seed, trials }));
    const [few, many] = [reports(1000, 200), reports(16_000, 20)];
    for (const name of ratios) {
      const covered = mean(
        few.map(({ intervals }) => Number(holds(intervals[name], expected[name]))),
      );
      expect(covered, name).toBeGreaterThanOrEqual(0.9);
      // 16 times the trials should quarter the interval. Its upper end may be cut off at 1.
      const reach = (of) => mean(of.map((report) => report[name] - report.intervals[name][0]));
      expect(reach(many), name).toBeLessThanOrEqual(0.35 * reach(few));
      if (expected[name] < 0.9) expect(reach(many), name).toBeGreaterThan(0.1 * reach(few));
    }
  },
);

test("an estimate knows nothing of the guarantee, and its interval allows for what was not seen", () => {
  const options = { algorithm: "hybrid-ranking", gamma: 0.02, trials: 200 };
  const report = cm.run({ family: "lone-agent" }, options);
  expect(report).toMatchObject({ classValues: [0, 1], cef: 0, guarantee: { cef: 0.01 } });
  // The lone agent's true chance is a little over γ/2.
  expect(holds(report.intervals.cef, 0.011)).toBe(true);
});

test("one-sided at q = 2000 holds Random to tanh 1", () => {
  const report = cm.run(
    { family: "one-sided", params: { q: 2000 } },
    { algorithm: "random", trials: 60 },
  );
  expect(Math.abs(report.cef - 0.76)).toBeLessThan(0.01);
});
