// An estimate measures fairness after some arrivals only. Its interval must cover all the others.
import { load } from "classmatch";
import fc from "fast-check";
import { expect, test } from "vitest";
import "../support.js";
import { starters } from "./rules.js";

const cm = await load();
const holds = ([low, high], value) => low - 1e-9 <= value && value <= high + 1e-9;

/**
 * Two classes share `before` items evenly. Then come `copies` copies of one item that only `few`
 * agents of A like, so that A falls behind, and then `after` items that let it catch up.
 */
function instanceWithDip({ before, copies, few, after }) {
  const classes = ["A", "B"].map((name) => ({ name, agents: [] }));
  const fresh = (...counts) =>
    counts.flatMap((count, i) =>
      Array.from({ length: count }, () => {
        const { name, agents } = classes[i];
        return agents[agents.push(`${name}${agents.length}`) - 1];
      }),
    );
  const items = [
    ...Array.from({ length: before }, () => ({ likedBy: fresh(4, 4) })),
    { likedBy: fresh(few, 5 * copies), count: copies },
    ...Array.from({ length: after }, (_, n) => ({
      likedBy: n < copies ? fresh(1, 0) : fresh(1, 1),
    })),
  ];
  return { classes, items };
}

test("a rule that draws a number and ignores it is found to have EFTT's worst moment", () => {
  const instance = instanceWithDip({ before: 10, copies: 60, few: 40, after: 2000 });
  const truth = cm.run(instance).worstCef;
  const algorithm = (setting) => {
    setting.random();
    return starters.eftt(setting);
  };
  const { worstCef, worstCefExact, intervals } = cm.run(instance, { algorithm, trials: 100 });
  expect(truth).toBeCloseTo(0.556, 3);
  expect(worstCefExact).toBe(false);
  expect(worstCef).toBeCloseTo(truth, 2);
  expect(holds(intervals.worstCef, truth)).toBe(true);
  expect(intervals.worstCef[0]).toBeGreaterThan(0.35);
});

/** The lowest ratio of means, from a separate run of each of the first 256 prefixes at once. */
function lowestOfFirstMoments(instance, options) {
  const arrivals = instance.items.flatMap(({ likedBy, count = 1 }) =>
    Array(count).fill({ likedBy }),
  );
  const report = cm.run({ ...instance, items: arrivals.slice(0, 256) }, options);
  expect(report.worstCefExact).toBe(true);
  return report.worstCef;
}

const dips = fc.sample(
  fc.record({
    before: fc.integer({ min: 0, max: 40 }),
    copies: fc.integer({ min: 10, max: 70 }),
    few: fc.integer({ min: 2, max: 30 }),
    after: fc.integer({ min: 300, max: 900 }),
  }),
  30,
);

test("in the given order, intervals cover short dips and are not vacuous", () => {
  const results = dips.map((shape, seed) => {
    const instance = instanceWithDip(shape);
    const options = { algorithm: "hybrid-ranking", gamma: 0.5 };
    const truth = lowestOfFirstMoments(instance, { ...options, seed: 1000 + seed, trials: 2000 });
    return { truth, ...cm.run(instance, { ...options, seed, trials: 200 }) };
  });
  const covered = results.filter(({ truth, intervals }) => holds(intervals.worstCef, truth));
  const narrow = results.filter(({ truth, intervals }) => intervals.worstCef[0] > truth / 2);
  expect(covered.length).toBeGreaterThanOrEqual(28);
  expect(narrow.length).toBeGreaterThanOrEqual(28);
});

test.each(["shuffled", "iid"])("in the %s order, intervals cover a dip", (order) => {
  // Every item is liked by everyone, so in any order the rule makes the same dip, at a known depth:
  // the classes take turns, except that B takes `length` items in a row and then A does.
  const agents = (name) => Array.from({ length: 400 }, (_, n) => `${name}${n}`);
  const classes = ["A", "B"].map((name) => ({ name, agents: agents(name) }));
  const instance = { classes, items: [{ likedBy: [...agents("A"), ...agents("B")], count: 700 }] };
  for (const { before, few: length } of dips.slice(0, 12)) {
    const start = 2 * (before + 30);
    const algorithm = ({ agents, random }) => {
      const next = [0, 400];
      const first = Number(random() < 0.5);
      let arrived = 0;
      return (item) => {
        const since = arrived++ - start;
        const inDip = since >= 0 && since < 2 * length;
        item.give(agents[next[inDip ? Number(since < length) : (arrived + first) % 2]++]);
      };
    };
    const { intervals } = cm.run(instance, { algorithm, order, trials: 60, seed: before });
    expect(holds(intervals.worstCef, start / 2 / (start / 2 + length))).toBe(true);
  }
});
