// Users' rules in JavaScript.
import { ClassmatchError, load } from "classmatch";
import fc from "fast-check";
import { expect, test } from "vitest";
import { cases, expectFigures, instances, rides } from "../support.js";
import { starters } from "./rules.js";

const cm = await load();
const figuresOf = ({ classValues, optimistic, usw, cef, worstCef, cprop }) => ({
  ...{ classValues, optimistic, usw, cef, worstCef, cprop },
});
const twoPhase = (k, q, alpha) => ({ family: "two-phase", params: { k, q, alpha } });

test("eftt.js is eftt on every deterministic case", () => {
  for (const { instance, gamma } of cases("deterministic")) {
    const own = cm.run(instance, { algorithm: starters.eftt, gamma });
    expectFigures(own, figuresOf(cm.run(instance, { gamma })), { absolute: 1e-9 });
    expect(own).toMatchObject({ algorithm: "rule", trials: 1, guarantee: {}, wasted: 0 });
  }
});

test("ranking.js agrees with ranking within their intervals", () => {
  const source = { family: "triangular", params: { k: 2, q: 6 } };
  const [own, builtIn] = [starters.ranking, "ranking"].map((algorithm) =>
    cm.run(source, { algorithm, trials: 4000 }),
  );
  for (const [name, [low, high]] of Object.entries(own.intervals)) {
    expect(low, name).toBeLessThanOrEqual(builtIn.intervals[name][1]);
    expect(high, name).toBeGreaterThanOrEqual(builtIn.intervals[name][0]);
  }
  expect(own.intervals.uswRatio[1] - own.intervals.uswRatio[0]).toBeLessThan(0.01);
});

test("settled seems to beat EFTT on two-phase", () => {
  const welfare = (algorithm, alpha) =>
    cm.run(twoPhase(30, 40, alpha), { algorithm, gamma: Math.LN2 }).uswRatio;
  expect(welfare(starters.settled, 0.5)).toBeCloseTo(0.608, 3);
  expect(welfare(starters.settled, Math.LN2)).toBeCloseTo(0.652, 3);
  expect(welfare("eftt", Math.LN2)).toBeCloseTo(0.576, 3);
});

test("a rule goes wherever an id does", () => {
  const [rule, id] = [{ algorithm: starters.eftt }, { algorithm: "eftt" }];
  const same = (work) => expectFigures(work(rule), work(id), { absolute: 1e-9 });
  const adaptive = { family: "adaptive", params: { k: 3, q: 5 } };
  same((options) => cm.sweep(adaptive, { ...options, steps: 3 }).map(figuresOf));
  same((options) => figuresOf(cm.run(rides, { ...options, order: "iid", trials: 50 })));
  same((options) => [cm.hunt({ ...options, steps: 50 }).report.uswRatio]);
  expect(cm.compare(rides, rule).map(({ algorithm }) => algorithm)).toEqual([
    ...cm.compare(rides).map(({ algorithm }) => algorithm),
    "rule",
  ]);
  fc.assert(
    fc.property(instances, ({ classes, items }) => {
      const live = (algorithm) => {
        const matcher = cm.matcher(classes, { algorithm });
        return items.map(({ likedBy }) => matcher.arrive(likedBy));
      };
      expect(live(starters.greedy)).toEqual(live("greedy"));
    }),
  );
});

test("a coin that is tossed late still makes a rule randomized, and waste is counted", () => {
  const late = ({ random }) => {
    let arrived = 0;
    return (item) => (++arrived < 3 || random() < 0.25) && item.pour(item.likers, arrived / 3);
  };
  const instance = { classes: rides.classes, items: [{ likedBy: ["cy"], count: 3 }] };
  const report = cm.run(instance, { algorithm: late, trials: 4000 });
  expect(report.trials).toBe(4000);
  expect(report.usw).toBeCloseTo(2 / 3 + 0.25 / 3, 2);
  expect(report.wasted).toBeCloseTo(2 / 3 + 1 / 3 + 0.75 / 3, 2);
});

const agents = ([ana, bo, cy]) => ({ ana, bo, cy });
test.each([
  [(item, { bo }) => item.give(bo), /arrival 1.*"bo"/],
  [(item, { ana }) => item.give(ana, 1.5), /arrival 1.*"ana"/],
  [(item, { ana }) => item.give(ana, -0.1), /arrival 1.*"ana"/],
  [(item, { ana }) => item.give(ana, Number.NaN), /arrival 1.*"ana"/],
  [(item, { ana }) => item.pour(ana), /a list of agents, not one agent/],
  [(_, { ana }) => Object.assign(ana, { load: 1 }), /load cannot be set/],
  [() => Math.random(), /Math.random/],
  [() => JSON.parse("{"), /arrival 1.*JSON/],
])("misuse %# is refused with its place and line", (place, message) => {
  const algorithm = (setting) => (item) => place(item, agents(setting.agents));
  const call = () => cm.run(rides, { algorithm });
  expect(call).toThrow(ClassmatchError);
  expect(call).toThrow(message);
  expect(call).toThrow(/line \d+/);
  expect(Math.random()).toBeLessThan(1);
  expect(cm.run(rides).usw).toBe(2);
});

test.each([
  "item.pour(item.liker)",
  "item.give(item.likers[0], 2)",
  "Math.random()",
  "item.gift()",
])("the line of %s is the rule's own", async (mistake) => {
  const source = `export default () => (item) => {\n\n${mistake};\n};`;
  const { default: algorithm } = await import(`data:text/javascript,${encodeURIComponent(source)}`);
  expect(() => cm.run(rides, { algorithm })).toThrow("on line 3,");
});

test("a rule cannot enter the core again", () => {
  expect(() => cm.run(rides, { algorithm: () => () => cm.run(rides) })).toThrow(
    "cannot call classmatch",
  );
});

test("a rule that throws leaks no memory", () => {
  const source = { family: "random", params: { agents: 20_000, items: 10 } };
  const algorithm = () => () => {
    throw new Error("no luck");
  };
  const after = (runs) => {
    for (let run = 0; run < runs; run++) {
      expect(() => cm.run(source, { algorithm })).toThrow("no luck");
    }
    gc();
    const { heapUsed, external } = process.memoryUsage();
    return heapUsed + external;
  };
  const before = after(10);
  // One run holds about 3 MB.
  expect(after(100) - before).toBeLessThan(10e6);
});
