// The search against every algorithm, across threads, and at its usual effort.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { load } from "classmatch";
import { expect, test } from "vitest";
import { classmatch, rides, scratch } from "../support.js";
import { starterFile, starters } from "./rules.js";

const cm = await load();
const effort = 0.01;
const json = (...args) => JSON.parse(classmatch([...args, "--json"]).stdout);
const promises = { uswRatio: "usw", worstCef: "cef", cef1: "cef1", cprop: "cprop" };
const claims = cm
  .compare(rides, { gamma: 0.7, trials: 1 })
  .filter(({ algorithm }) => algorithm !== "hindsight")
  .flatMap(({ algorithm, guarantee }) =>
    Object.entries(promises)
      .filter(([, promise]) => promise in guarantee)
      .map(([goal, promise]) => [algorithm, goal, guarantee[promise]]),
  );

test.each(claims)(
  "%s is taken low in %s, but not below its promise",
  (algorithm, goal, promise) => {
    const found = cm.stress({ algorithm, gamma: 0.7, effort, goals: [goal] });
    const { value, interval, small } = found[goal];
    // The margin is twice the interval's, because more than twenty figures are tested.
    const margin = interval ? 2 * (interval[1] - value) : 1e-9;
    expect(value + margin).toBeGreaterThanOrEqual(promise);
    expect(value).toBeLessThan(goal === "uswRatio" ? 0.66 : 0.8);
    expect(small.value).toBeGreaterThanOrEqual(value);
    expect(Math.max(small.size.agents, small.size.items)).toBeLessThanOrEqual(8);
    expect(found.wasted).toBe(0);
  },
);

test.each([0.25, 0.5, 1])(
  "no run is found in which guarded breaks its promise at γ = %f",
  (gamma) => {
    for (const seed of [1, 2]) {
      const options = { algorithm: "guarded", gamma, seed, effort: 0.05, goals: ["cef1"] };
      const { value, link } = cm.stress(options).cef1;
      expect(value).toBeGreaterThanOrEqual(gamma / (1 + gamma) - 1e-9);
      expect(value).toBeLessThan(gamma / (1 + gamma) + 0.1);
      expect(json("assign", link, "--algorithm", "guarded").report.cef1).toBe(value);
    }
  },
);

test("the waste that is reported is what its link gives", () => {
  const rule = join(scratch(), "wasteful.js");
  writeFileSync(
    rule,
    "export default ({ random }) => (item) => random() < 0.7 && item.pour(item.likers);",
  );
  const found = json("stress", "--rule", rule, "--effort", "0.002", "--goal", "uswRatio");
  expect(found.wasted).toBeGreaterThan(1);
  expect(json("run", found.wastedOn, "--rule", rule).wasted).toBe(found.wasted);
});

test.each(["settled", "coin"])(
  "three threads find for %s what one does, and each link gives its value again",
  (name) => {
    const rule = ["--rule", starterFile(name)];
    const found = json("stress", ...rule, "--effort", "0.004", "--seed", "3", "--jobs", "3");
    expect(found).toEqual(cm.stress({ algorithm: starters[name], effort: 0.004, seed: 3 }));
    for (const goal of ["uswRatio", "worstCef"]) {
      for (const { link, value, interval, worstCefExact } of [found[goal], found[goal].small]) {
        expect(link.length).toBeLessThan(2000);
        expect(link).toContain("&panel=run");
        const report = json("run", link, ...rule);
        expect([report[goal], report.intervals?.[goal]]).toEqual([value, interval]);
        if (goal === "worstCef") expect(worstCefExact).toBe(report.worstCefExact);
      }
    }
  },
);

test.each([
  ["water-filling", 0.5, 0.633, 0.0002],
  ["eftt", 0.5, 0.598, 0.394],
  ["hybrid-ranking", 0.5, 0.598, 0.34],
  ["settled.js", Math.LN2, 0.569, 0.501],
  ["coin.js", 0.5, 0.586, 0.445],
])("at the usual effort, %s at γ = %f is held to %f and %f", (name, gamma, welfare, fairness) => {
  const which = name.endsWith(".js")
    ? ["--rule", starterFile(name.slice(0, -3))]
    : ["--algorithm", name];
  const found = json("stress", ...which, "--gamma", gamma);
  expect(found.uswRatio.value).toBeLessThanOrEqual(welfare);
  expect(found.worstCef.value).toBeLessThanOrEqual(fairness);
});
