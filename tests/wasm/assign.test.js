import { load } from "classmatch";
import fc from "fast-check";
import { expect, test } from "vitest";
import { cases, instances } from "../support.js";

const cm = await load();

function squaredLoads({ placements }) {
  const loads = new Map();
  for (const { agent } of placements) loads.set(agent, loads.has(agent) ? loads.get(agent) + 1 : 1);
  return [...loads.values()].reduce((sum, load) => sum + load * load, 0);
}

const papers = {
  classes: [
    { name: "Senior", agents: [{ name: "ana", capacity: 3 }] },
    { name: "Junior", agents: ["bo", "cy", "di"] },
  ],
  items: [
    { name: "P1", likedBy: ["ana"], count: 2, distinct: true, scores: [1] },
    { name: "P2", likedBy: ["bo", "cy"], scores: [2, 1] },
    { likedBy: ["di"], count: 2 },
  ],
  prefer: "low",
};

test("hindsight matches the exact reference", () => {
  for (const { instance, hindsight } of cases("places")) {
    const result = cm.assign(instance);
    expect({
      classValues: result.report.classValues,
      sumOfSquaredLoads: squaredLoads(result),
      totalScore: instance.prefer ? result.report.scores.total : 0,
    }).toEqual(hindsight);
  }
});

test("assign says who got what, who got nothing, what is left and what would help", () => {
  const { report, ...lists } = cm.assign(papers);
  expect(lists).toEqual({
    placements: [
      { agent: "ana", class: "Senior", item: "P1", score: 1 },
      { agent: "cy", class: "Junior", item: "P2", score: 1 },
      { agent: "di", class: "Junior", item: "3", score: null },
    ],
    unplaced: ["bo"],
    unfilled: [
      { item: "P1", count: 1 },
      { item: "3", count: 1 },
    ],
    moreCopiesOf: ["P2"],
    moreCapacityFor: ["di"],
    notes: [],
  });
  expect(report).toMatchObject({ algorithm: "hindsight", trials: 1, uswRatio: 1, cef1: 1 });
});

test("assign reports on the one draw of an online algorithm or a rule", () => {
  for (const algorithm of [
    "ranking",
    () => (item) => item.likers.findLast(({ load }) => load === 0),
  ]) {
    const { placements, report } = cm.assign({ family: "random" }, { algorithm, seed: 5 });
    expect(report).toMatchObject({ trials: 1, usw: placements.length, cef1: expect.any(Number) });
    expect(report.intervals).toBeUndefined();
  }
});

test("assign gives a forecast to the algorithm that uses one", () => {
  const classes = [{ name: "All", agents: ["a", "b"] }];
  const instance = { classes, items: [{ likedBy: ["a", "b"] }] };
  const takerIfNeeded = (agent) => {
    const forecast = { classes, items: [{ likedBy: [agent], count: 4 }] };
    return cm.assign(instance, { algorithm: "forecast", forecast }).placements[0].agent;
  };
  expect(["a", "b"].map(takerIfNeeded)).toEqual(["b", "a"]);
});

test("assign refuses what splits items, and suggests what does not", () => {
  expect(() => cm.assign(papers, { algorithm: "eftt" })).toThrow(/eftt splits items.*hindsight/);
  expect(() =>
    cm.assign(papers, { algorithm: () => (item) => item.pour(item.likers, 0.5) }),
  ).toThrow(/the rule splits items/);
});

test("an audit of what assign gave is the same, whatever the names", () => {
  fc.assert(
    fc.property(instances, (instance) => {
      const made = cm.assign(instance);
      const audited = cm.audit(instance, made.placements);
      const { guarantee } = audited.report;
      expect(audited).toEqual({
        ...made,
        report: { ...made.report, algorithm: "audit", guarantee },
      });
    }),
  );
});

test("audit names the pairs that are no likes, and leaves them out", () => {
  const { placements, notes, report } = cm.audit(papers, [
    { agent: "bo", item: "P1" },
    { agent: "bo", item: "P2" },
    { agent: "cy" },
  ]);
  expect(placements).toEqual([{ agent: "bo", class: "Junior", item: "P2", score: 2 }]);
  expect(report.usw).toBe(1);
  expect(notes).toEqual([
    '1 pair is not a like, and is left out of the figures: "bo" with "P1" (placements[0]).',
  ]);
});

test.each([
  ["ana P1, zed P2", 'placements[1]: the instance has no agent "zed"'],
  ["ana P9", 'placements[0]: the instance has no item "P9"'],
  ["ana P1, ana P1", 'placements[1]: "ana" gets "P1" twice'],
  ["bo P2, cy P2", 'placements[1]: "P2" is given out more often than its count of 1'],
  ["di 3, di 3", 'placements[1]: "di" gets more items than its capacity of 1'],
])("audit refuses %s", (text, message) => {
  const pairs = text.split(", ").map((pair) => pair.split(" "));
  expect(() =>
    cm.audit(
      papers,
      pairs.map(([agent, item]) => ({ agent, item })),
    ),
  ).toThrow(message);
});

test("audit refuses what is not a list of placements", () => {
  expect(() => cm.audit(papers, cm.assign(papers))).toThrow("placements must be a list");
  expect(() => cm.audit(papers, [null])).toThrow("placements[0] must be");
  expect(() => cm.audit(papers, [{ agent: "di", item: 3 }])).toThrow("placements[0] must be");
});

test("a name that several items share is matched to one that the agent likes", () => {
  const instance = {
    classes: [{ name: "All", agents: ["a", "b"] }],
    items: ["a", "b"].map((agent) => ({ name: "Art", likedBy: [agent] })),
  };
  const given = ["b", "a"].map((agent) => ({ agent, item: "Art" }));
  expect(cm.audit(instance, given).placements.map(({ item }) => item)).toEqual([
    "Art #1",
    "Art #2",
  ]);
});
