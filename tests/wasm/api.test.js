import { ClassmatchError, load } from "classmatch";
import fc from "fast-check";
import { expect, test } from "vitest";
import { instances, rides } from "../support.js";

const cm = await load();

test("a report names its settings and sizes, and has details only when asked", () => {
  const report = cm.run(rides);
  expect(report).toMatchObject({
    algorithm: "eftt",
    gamma: 0.5,
    seed: 1,
    trials: 1,
    classes: ["North", "South"],
    size: { classes: 2, agents: 3, items: 3, edges: 4 },
    classValues: [1.5, 0.5],
    cefAt: null,
  });
  expect(report).not.toHaveProperty("loads");
  expect(report).not.toHaveProperty("intervals");
  expect(cm.run(rides, { details: true })).toMatchObject({
    loads: [0.5, 1, 0.5],
    assignment: [
      [
        { agent: "ana", share: 0.5 },
        { agent: "cy", share: 0.5 },
      ],
      [{ agent: "bo", share: 1 }],
    ],
  });
});

test("two-phase at k = 100, q = 200 keeps its repeat counts and reads (0.5000, 0.5990)", () => {
  const instance = cm.generate("two-phase", { k: 100, q: 200, alpha: 0.5 });
  expect(instance.items[0].count).toBe(10_100);
  const { worstCef, uswRatio, size, worstCefAt } = cm.run(instance);
  expect([worstCef.toFixed(4), uswRatio.toFixed(4)]).toEqual(["0.5000", "0.5990"]);
  expect(size.edges).toBeGreaterThan(4e8);
  expect(worstCefAt).toEqual({ arrival: 10_100, envious: "1", envied: "100" });
});

test("in a sweep alpha follows γ, unless it is set or the instance is written out", () => {
  const items = (source) => cm.sweep(source, { steps: 3 }).map(({ size }) => size.items);
  const params = { k: 3, q: 4 };
  expect(items({ family: "two-phase", params })).toEqual([12, 16, 20]);
  expect(items({ family: "two-phase", params: { ...params, alpha: 1 } })).toEqual([20, 20, 20]);
  expect(items(cm.generate("two-phase", params))).toEqual([16, 16, 16]);
  expect(cm.sweep(rides).map(({ gamma }) => gamma)[3]).toBe(0.15);
});

test("a live matcher does what a report's first trial does", () => {
  fc.assert(
    fc.property(instances, fc.nat(), (instance, seed) => {
      const options = { algorithm: "hybrid-ranking", gamma: 0.6, seed };
      const matcher = cm.matcher(instance.classes, options);
      const live = instance.items.map(({ likedBy, count = 1 }) =>
        Array.from({ length: count }, () => matcher.arrive(likedBy)).flat(),
      );
      expect(live).toEqual(cm.run(instance, { ...options, trials: 1, details: true }).assignment);
    }),
  );
});

test("a repeated like counts once, and any name is only a name", () => {
  const classes = [{ name: "__proto__", agents: ["constructor", 7] }];
  const report = cm.run({ classes, items: [{ likedBy: ["7", 7, "constructor"] }] });
  expect(report).toMatchObject({ classes: ["__proto__"], size: { edges: 2 }, usw: 1 });
});

const classes = rides.classes;
test.each([
  [() => cm.run(rides, { gamma: 1.5 }), "gamma must be a number from 0 to 1, not 1.5"],
  [() => cm.run(rides, { gamma: Number.NaN }), "gamma must be a number from 0 to 1"],
  [() => cm.run(rides, { gamma: "0.5" }), 'gamma must be a number, not "0.5"'],
  [() => cm.run(rides, { gama: 1 }), 'unknown option "gama"'],
  [() => cm.run(rides, { seed: -1 }), "seed must be a whole number"],
  [() => cm.run(rides, { trials: 0 }), "trials must be a whole number from 1"],
  [() => cm.run(rides, { algorithm: "best" }), 'unknown algorithm "best"; choose from eftt'],
  [() => cm.sweep(rides, { steps: 1 }), "steps must be a whole number from 2"],
  [() => cm.run(null), "an instance must be an object"],
  [() => cm.run({ classes }), "items is missing"],
  [() => cm.run({ classes: [], items: [] }), "at least one class"],
  [() => cm.run({ classes: [{ name: "A", agents: [] }], items: [] }), 'class "A" has no agents'],
  [() => cm.run({ classes, items: [{ likedBy: ["di"] }] }), 'items[0].likedBy: unknown agent "di"'],
  [
    () => cm.run({ classes, items: [{ likedBy: [], count: 0.5 }] }),
    "items[0].count must be a whole",
  ],
  [() => cm.run({ classes, items: [{ likedBy: [], count: 1e12 }] }), "the limit is 10,000,000"],
  [() => cm.matcher([...classes, { name: "East", agents: ["bo"] }]), '"North" and "East"'],
  [() => cm.matcher(classes).arrive(["di"]), 'unknown agent "di"'],
  [() => cm.generate("two-phase", { k: 1 }), "k must be a whole number from 2 to 1000, not 1"],
  [() => cm.generate("triangular", { q: 1e5 }), "too many stored likes"],
  [() => cm.read("data/bids.csv"), "content, not a path"],
  [() => cm.run(cm.read("item,agent\nr1,ana")), "pass its .instance"],
  [() => cm.generate("square"), 'unknown family "square"'],
])("bad input %# is refused by name", (call, message) => {
  expect(call).toThrow(ClassmatchError);
  expect(call).toThrow(message);
});

test("the named cases are their algorithms at a fixed γ, whatever the dial says", () => {
  const instance = cm.generate("random");
  const reports = cm.compare(instance, { gamma: 0.3, trials: 50 });
  expect(reports.slice(10).map(({ algorithm }) => algorithm)).toEqual(["guarded", "hindsight"]);
  for (const [name, algorithm, gamma] of [
    ["water-filling", "eftt", 0],
    ["equal-filling", "eftt", 1],
    ["ranking", "hybrid-ranking", 0],
  ]) {
    const named = reports.find((report) => report.algorithm === name);
    expect({ ...named, algorithm, gamma }).toEqual(
      cm.run(instance, { algorithm, gamma, trials: 50 }),
    );
  }
});

test("a certificate comes only when asked, and changes nothing else", () => {
  const source = { family: "two-phase", params: { k: 4, q: 5 } };
  for (const algorithm of ["eftt", "hybrid-ranking"]) {
    const { certificate, ...report } = cm.run(source, { algorithm, certificate: true });
    expect(report).toEqual(cm.run(source, { algorithm }));
    expect(certificate.total).toBeCloseTo(report.usw, 9);
    expect(certificate.delta).toBe(report.guarantee.usw);
    expect(certificate.tightest.slack).toBeGreaterThanOrEqual(0);
    expect(certificate.marking?.uncovered).toBe(algorithm === "eftt" ? undefined : 0);
  }
  expect(() => cm.run(source, { algorithm: "greedy", certificate: true })).toThrow(
    "no certificate",
  );
});
