// The stress test, at a small effort. stress.slow.test.js has the usual effort.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { load } from "classmatch";
import { expect, test } from "vitest";
import { classmatch, rides, scratch } from "../support.js";
import { starterFile, starters } from "./rules.js";

const cm = await load();
const effort = 0.01;
const promises = { uswRatio: "usw", worstCef: "cef" };
const json = (...args) => JSON.parse(classmatch([...args, "--json"]).stdout);
const online = cm
  .compare(rides, { gamma: 0.7 })
  .filter(({ algorithm }) => !["hindsight", "forecast"].includes(algorithm));

test.each(online)(
  "$algorithm is taken low, and never below a promise by more than noise",
  ({ algorithm, guarantee }) => {
    const found = cm.stress({ algorithm, gamma: 0.7, effort });
    for (const [goal, promise] of Object.entries(promises)) {
      const { value, interval, small } = found[goal];
      // The margin is twice the interval's, because twenty figures are tested.
      const margin = interval ? 2 * (interval[1] - value) : 1e-9;
      if (promise in guarantee) {
        expect(value + margin, goal).toBeGreaterThanOrEqual(guarantee[promise]);
      }
      expect(value, goal).toBeLessThan(goal === "uswRatio" ? 0.66 : 0.8);
      expect(small.value, goal).toBeGreaterThanOrEqual(value);
      expect(Math.max(small.size.agents, small.size.items)).toBeLessThanOrEqual(8);
    }
    expect(found.wasted).toBe(0);
  },
);

test("it finds a fault that none of its starting instances shows", () => {
  // Water-filling has welfare above 1 − 1/e everywhere. This rule differs from it only by dropping
  // an item that the first and the third agent like, and nobody else, when there are six agents.
  const algorithm =
    ({ agents }) =>
    (item) => {
      const drops = agents.length === 6 && `${item.likers.map(({ id }) => id)}` === "0,2";
      if (!drops) item.pour(item.likers);
    };
  expect(cm.stress({ algorithm, effort: 0.04, goals: ["uswRatio"] }).uswRatio).toMatchObject({
    value: 0,
    size: { agents: 6, items: 1 },
  });
});

test("the evolution finds large instances that are worse than those it starts from", () => {
  // The best starting instance holds EFTT to 0.62 and 0.41 at this effort.
  const { uswRatio, worstCef } = cm.stress({ algorithm: "eftt", effort });
  expect(uswRatio.value).toBeLessThan(0.606);
  expect(worstCef.value).toBeLessThan(0.4);
  expect(worstCef.worstCefExact).toBe(true);
});

test("greedy is held to a half in either agent order", () => {
  const last = () => (item) => {
    const free = item.likers.findLast(({ load }) => load === 0);
    if (free) item.give(free);
  };
  for (const algorithm of [starters.greedy, last]) {
    const { uswRatio, worstCef } = cm.stress({ algorithm, effort });
    expect(uswRatio).toMatchObject({ value: 0.5, size: { agents: 2, items: 2 } });
    expect(worstCef).toMatchObject({ value: 0, size: { agents: 2, items: 1 } });
    expect(uswRatio.link).toBe(uswRatio.small.link);
  }
});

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
  "the command finds for %s what the API does, and its links give their values again",
  (name) => {
    const rule = ["--rule", starterFile(name)];
    const found = json("stress", ...rule, "--effort", `${effort}`, "--seed", "3", "--jobs", "2");
    expect(found).toEqual(cm.stress({ algorithm: starters[name], effort, seed: 3 }));
    const witnesses = [
      ["uswRatio", found.uswRatio],
      ["worstCef", found.worstCef],
      ["worstCef", found.worstCef.small],
    ];
    for (const [goal, { link, value, interval }] of witnesses) {
      expect(link.length).toBeLessThan(2000);
      expect(link).toContain("&panel=run");
      const report = json("run", link, ...rule);
      expect([report[goal], report.intervals?.[goal]]).toEqual([value, interval]);
    }
  },
);

test("any metric can be a goal, and only the goals are searched", () => {
  const goals = ["cef1", "cprop", "cmms"];
  const found = cm.stress({ algorithm: "match-and-shift", effort, goals });
  expect(found.cef1.value).toBe(0.5);
  expect(found.cprop.value).toBe(0);
  expect(found.cmms.value).toBe(0.5);
  expect(found).not.toHaveProperty("uswRatio");
});

test("--require searches its metric, gives each verdict, and passes a limit that is met exactly", () => {
  const grade = (conditions, ...flags) =>
    classmatch([
      ...["stress", "--algorithm", "greedy", "--effort", `${effort}`, ...flags],
      ...conditions.flatMap((condition) => ["--require", condition]),
    ]);
  const passed = grade(["uswRatio>=0.5", "wasted<=0"]);
  expect([passed.status, passed.stderr]).toEqual([0, ""]);
  expect(passed.stdout).toContain("no better than 0.5000");
  expect(passed.stdout).toContain("Item 2, which only A1 likes, is lost");

  const failed = grade(["uswRatio>=0.5", "cprop>=0.1"], "--json");
  expect(failed.status).toBe(1);
  expect(failed.stderr).toMatch(/^\nFailed cprop>=0.1: found 0\.\n.*\n {2}#v=1&/);
  const { requirements, cprop } = JSON.parse(failed.stdout);
  expect(requirements).toMatchObject([
    { requirement: "uswRatio>=0.5", verdict: "pass", value: 0.5 },
    { requirement: "cprop>=0.1", verdict: "fail", value: 0, link: cprop.link },
  ]);
  expect(grade(["uswRatio>=58"])).toMatchObject({ status: 2, stdout: "" });
});

test.each([
  [{ effort: 0 }, "effort must be a number from 0.001 to 100"],
  [{ goals: ["speed"] }, 'unknown goal "speed"; choose from uswRatio'],
  [{ goals: [] }, "goals must be a list of metrics"],
  [{ goals: ["cef1"], effort }, "only of deterministic whole-item algorithms"],
])("%j is refused", (options, message) => {
  expect(() => cm.stress(options)).toThrow(message);
});
