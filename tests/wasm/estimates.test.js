// Do the intervals and estimates of randomized algorithms mean what they say?
import { readFileSync } from "node:fs";
import { load } from "classmatch";
import { expect, test } from "vitest";
import { cases, realFile } from "../support.js";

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

test("noise never shows a theorem broken, even where it is nearly tight", () => {
  for (const seed of seeds(100)) {
    const options = { algorithm: "hybrid-ranking", gamma: 0.1, seed, trials: 100 };
    const lone = cm.run({ family: "lone-agent" }, options);
    expect(lone.worstCef).toBeGreaterThanOrEqual(lone.guarantee.cef);
    const triangle = cm.run({ family: "triangular" }, { ...options, trials: 2 });
    expect(triangle.uswRatio).toBeGreaterThanOrEqual(triangle.guarantee.usw);
  }
});

test("one-sided at q = 2000 holds Random to tanh 1", () => {
  const report = cm.run(
    { family: "one-sided", params: { q: 2000 } },
    { algorithm: "random", trials: 60 },
  );
  expect(Math.abs(report.cef - 0.76)).toBeLessThan(0.01);
});

test.for([
  ["ranking", 0.859],
  ["eftt-ocs", 0.871],
])("%s gives the published %f on Caltech36", ([algorithm, published], context) => {
  const agents = seeds(769).map(String);
  const types = agents.map(() => []);
  for (const line of readFileSync(realFile(context, "socfb-Caltech36.txt"), "utf8")
    .trim()
    .split("\n")
    .slice(2)) {
    const [type, agent] = line.trim().split(" ");
    types[type - 1].push(agent);
  }
  let state = 1;
  const draw = () => {
    state = (state * 48_271) % 2_147_483_647;
    return { likedBy: types[state % types.length] };
  };
  const reports = seeds(400).map((seed) =>
    cm.run(
      { classes: [{ name: "all", agents }], items: agents.map(draw) },
      { algorithm, gamma: 0, seed, trials: 1 },
    ),
  );
  const ratio = mean(reports.map(({ usw }) => usw)) / mean(reports.map(({ opt }) => opt));
  expect(Math.abs(ratio - published)).toBeLessThan(0.003);
});
