// The algorithms guarded and forecast, scores and distinct copies, as a program sees them.
import { readFileSync } from "node:fs";
import { load } from "classmatch";
import { expect, test } from "vitest";
import guarded from "../../wasm/src/rule/starters/guarded.js";
import { cases, expectFigures, realFile, rides } from "../support.js";

const cm = await load();
const places = cases("places");

test("capacities, distinct copies and cmms match the exact reference", () => {
  for (const { instance, runs } of places) {
    for (const { expected, ...options } of runs) {
      expectFigures(cm.run(instance, options), expected, { absolute: 1e-9 });
    }
  }
});

test("guarded makes the very choices of the rule that defines it", () => {
  const withoutScores = places.map(({ instance: { classes, items } }) => ({
    classes,
    items: items.map(({ scores: _, ...item }) => item),
  }));
  const families = [{ family: "rideshare" }, { family: "two-phase", params: { k: 5, q: 6 } }];
  for (const [seed, instance] of [...withoutScores, ...families].entries()) {
    const order = ["given", "shuffled", "iid"][seed % 3];
    const options = { gamma: seed % 2 ? 1 : 0.6, seed, order, trials: 6, details: true };
    const [builtIn, rule] = ["guarded", guarded].map((algorithm) =>
      cm.run(instance, { ...options, algorithm }),
    );
    expect(builtIn.loads).toEqual(rule.loads);
  }
});

test.for([
  ["given", 0.952, 0.997],
  ["shuffled", 0.955, 1],
])("guarded on the AAMAS bids, %s, has welfare %f", ([order, uswRatio, worstCef], context) => {
  const { instance } = cm.read(readFileSync(realFile(context, "aamas-2021-bids.csv")));
  const report = cm.run(instance, { algorithm: "guarded", gamma: 1, order, trials: 200 });
  expectFigures(report.uswRatio, uswRatio, { absolute: 0.002 });
  expect(report.intervals.worstCef[1]).toBeGreaterThanOrEqual(worstCef);
});

test("forecast beats guarded with an earlier sample of the same demand", () => {
  const all = cm.generate("random", { agents: 300, items: 300, degree: 5, skew: 1 });
  const sample = (step) => ({
    ...all,
    items: all.items.map((_, n) => all.items[((n * n * step + n * 7 + step) % 1009) % 300]),
  });
  const [today, forecast] = [sample(3), sample(5)];
  const options = { gamma: 1, trials: 100 };
  const blind = cm.run(today, { ...options, algorithm: "guarded" });
  const informed = cm.run(today, { ...options, algorithm: "forecast", forecast });
  expect(informed.intervals.uswRatio[0]).toBeGreaterThan(blind.intervals.uswRatio[1]);
});

test("a forecast names agents in any order, and an unknown one is an error", () => {
  const classes = [{ name: "all", agents: ["ana", "bo"] }];
  const forecastOf = (agent) => ({
    classes: [{ name: "other", agents: [agent] }],
    items: [{ likedBy: [agent], count: 3 }],
  });
  const taker = (agent) =>
    cm
      .matcher(classes, { algorithm: "forecast", forecast: forecastOf(agent) })
      .arrive(["ana", "bo"]);
  expect([taker("ana")[0].agent, taker("bo")[0].agent]).toEqual(["bo", "ana"]);
  expect(() => taker("cy")).toThrow('the forecast names an unknown agent, "cy"');
  expect(() => cm.matcher(classes, { algorithm: "forecast" })).toThrow("give it a forecast");
});

test("guarded and rules see scores, and every report counts them", () => {
  const items = [{ likedBy: ["bo", "ana"], scores: [3, 1] }, { likedBy: ["cy"] }];
  const best = ({ prefer }) => {
    const sign = prefer === "high" ? -1 : 1;
    return (item) =>
      item.give(item.likers.sort((a, b) => sign * (item.score(a) - item.score(b)))[0]);
  };
  for (const [prefer, score] of [
    ["low", 1],
    ["high", 3],
  ]) {
    for (const algorithm of ["guarded", best]) {
      const { scores } = cm.run({ ...rides, items, prefer }, { algorithm, trials: 10 });
      expect(scores).toEqual({ total: score, mean: score, counts: [{ score, placed: 1 }] });
    }
    const matcher = cm.matcher(rides.classes, { algorithm: "guarded", prefer });
    expect(matcher.arrive(["bo", "ana"], { scores: [3, 1] })[0].agent).toBe(
      score === 1 ? "ana" : "bo",
    );
  }
  expect(cm.run(rides).scores).toBeUndefined();
  expect(() => cm.run({ ...rides, items })).toThrow("items[0] has scores, so prefer must say");
  expect(() =>
    cm.run({ ...rides, items: [{ likedBy: ["bo"], scores: [] }], prefer: "low" }),
  ).toThrow("0 scores for 1 likers");
});

test("a rule is told by name who already holds a distinct copy", () => {
  const instance = {
    classes: [{ name: "A", agents: [{ name: "agent 7", capacity: 2 }] }],
    items: [{ likedBy: ["agent 7"], count: 2, distinct: true }],
  };
  const algorithm =
    ({ agents }) =>
    (item) =>
      item.give(agents.shift());
  expect(() => cm.run(instance, { algorithm })).toThrow(
    'at arrival 2: agent "agent 7" already holds a copy of this distinct item',
  );
});

test("a rule that pours whole items has a CEF1", () => {
  const algorithm = () => (item) =>
    item.pour(item.likers.filter(({ load }) => load === 0).slice(0, 1));
  expect(cm.run(rides, { algorithm }).cef1).toBe(cm.run(rides, { algorithm: "greedy" }).cef1);
  expect(cm.run(rides, { algorithm: () => (item) => item.pour(item.likers) }).cef1).toBeUndefined();
});

test("thirty agents with a capacity of 500 and 50,000 likes are an ordinary instance", () => {
  const names = Array.from({ length: 30 }, (_, n) => `a${n}`);
  const instance = {
    classes: [0, 1].map((i) => ({
      name: `${i}`,
      agents: names.slice(15 * i, 15 * i + 15).map((name) => ({ name, capacity: 500 })),
    })),
    items: Array.from({ length: 10_000 }, (_, n) => ({
      likedBy: [0, 1, 7, 15, 22].map((step) => names[(n + step) % 30]),
    })),
  };
  expect(cm.run(instance)).toMatchObject({ size: { edges: 50_000 }, opt: 10_000, uswRatio: 1 });
});
