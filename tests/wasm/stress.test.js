// The stress test, at a small effort. stress.slow.test.js has every algorithm and the usual effort.
import { load } from "classmatch";
import { expect, test } from "vitest";
import { classmatch } from "../support.js";
import { starters } from "./rules.js";

const cm = await load();
const effort = 0.01;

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

test("it comes close to both promises of EFTT, which takes large instances", () => {
  const { uswRatio, worstCef, wasted } = cm.stress({ algorithm: "eftt", effort });
  expect(uswRatio.value).toBeLessThan(0.606);
  expect(worstCef.value).toBeLessThan(0.4);
  expect(worstCef.worstCefExact).toBe(true);
  expect(wasted).toBe(0);
});

test("greedy gets its smallest witnesses in either agent order", () => {
  const last = () => (item) => {
    const free = item.likers.findLast(({ load }) => load === 0);
    if (free) item.give(free);
  };
  for (const algorithm of [starters.greedy, last]) {
    const { uswRatio, worstCef } = cm.stress({ algorithm, effort: 0.002 });
    expect(uswRatio).toMatchObject({ value: 0.5, size: { agents: 2, items: 2 } });
    expect(worstCef).toMatchObject({ value: 0, size: { agents: 2, items: 1 } });
    expect(uswRatio.link).toBe(uswRatio.small.link);
  }
});

test("any metric can be a goal, and only the goals are searched", () => {
  const goals = ["cef1", "cprop", "cmms"];
  const found = cm.stress({ algorithm: "match-and-shift", effort: 0.02, goals });
  expect(found.cef1.value).toBe(0.5);
  expect(found.cprop.value).toBe(0);
  expect(found.cmms.value).toBe(0.5);
  expect(found).not.toHaveProperty("uswRatio");
});

test("--require searches its metric, gives each verdict, and passes a limit that is met exactly", () => {
  const grade = (conditions, ...flags) =>
    classmatch([
      ...["stress", "--algorithm", "greedy", "--effort", "0.002", ...flags],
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
  [{ goals: ["cef1"] }, "only for an algorithm that splits no item"],
  [{ goals: ["cef1"], algorithm: "greedy", order: "shuffled" }, "in the given order"],
  [{ algorithm: "hindsight" }, "must see all the items before it places any"],
  [{ algorithm: "forecast" }, "needs a forecast of the items"],
])("%j is refused", (options, message) => {
  expect(() => cm.stress(options)).toThrow(message);
});
