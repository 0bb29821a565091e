// Checks the families tapered and gauntlet against the constructions that they contain.
import { load } from "classmatch";
import fc from "fast-check";
import { expect, test } from "vitest";
import { starters } from "./rules.js";

const cm = await load();
const shape = ({ classes, items }) => ({ classes, items });
const likes = (family, params) =>
  cm
    .generate(family, params)
    .items.map(({ likedBy, count = 1 }) => `${count}× ${likedBy.join(" ")}`);
const gauntlet = (params, options) => cm.run({ family: "gauntlet", params }, options);

test("tapered loses ⌊αr⌋ agents of each small class by round r", () => {
  expect(likes("tapered", { k: 2, q: 4, alpha: 0.75 })).toEqual([
    "2× A1 A2 A3 A4 B1 B2 B3 B4",
    "2× A1 A2 A3 A4 B1 B2 B3 B4",
    "2× A1 A2 A3 B1 B2 B3 B4",
    "1× A1 A2 A3 A4",
    "1× A1 A2 A3",
    "1× A1 A2",
    "1× A1",
  ]);
  expect(likes("tapered", { k: 2, q: 2, alpha: 0 })).toEqual(["1× A1 A2", "1× A1"]);
});

test("tapered takes a 0.6-fair EFTT below the paper's bound for 0.6", () => {
  const params = { k: 60, q: 100, alpha: 0.6 };
  const report = cm.run({ family: "tapered", params }, { gamma: -Math.log(0.4) });
  expect(report.uswRatio).toBeCloseTo(0.5761, 4);
  expect(report.uswRatio).toBeLessThan(1 - Math.exp(0.6 - 1) / 1.6);
  expect(report.worstCef).toBeGreaterThanOrEqual(0.6);
});

const twoPhase = { k: 4, q: 6, large: 18, shared: 15, triangles: 3 };
test.each([
  ["two-phase", { k: 4, q: 6, alpha: 0.5 }, twoPhase],
  ["two-phase-flat", { k: 4, q: 6, alpha: 0.5 }, { ...twoPhase, stairs: 1 }],
  ["tapered", { k: 2, q: 6, alpha: 1 }, { k: 2, q: 6, large: 6, shared: 12, rounds: 6, taper: 1 }],
  [
    "envy-trap",
    { q: 7, alpha: 0.5 },
    { k: 2, q: 7, large: 28, shared: 14, rounds: 7, taper: 1, window: 4, depth: 0 },
  ],
  ["lone-agent", { agents: 9 }, { k: 2, q: 1, large: 9, shared: 1, depth: 0 }],
  [
    "adaptive",
    { k: 4, q: 6, alpha: 0.5, algorithm: "random" },
    { ...twoPhase, probes: 200, algorithm: "random" },
  ],
])("the gauntlet holds %s", (family, params, own) => {
  expect(shape(cm.generate("gauntlet", own))).toEqual(shape(cm.generate(family, params)));
});

test("its four acts come in order, and can be mirrored", () => {
  const params = {
    k: 3,
    q: 2,
    large: 4,
    shared: 3,
    rounds: 2,
    taper: 1,
    band: 1,
    window: 2,
    decoys: 1,
    baits: 1,
    depth: 0.75,
    last: 0.5,
  };
  expect(likes("gauntlet", params)).toEqual([
    "1× A3 B3",
    "1× A2 B2 C1 C2",
    "2× A1 B1 C3 C4",
    "1× A1 A2 B1",
    "1× A1 B1",
    "1× A1",
    "1× C1 C2",
    "1× C1",
  ]);
  expect(likes("gauntlet", { ...params, flip: 1, front: 1 }).slice(0, 4)).toEqual([
    "1× B1 C1",
    "1× A3 A4 B2 C2",
    "2× A1 A2 B3 C3",
    "1× B3 C2 C3",
  ]);
});

test("with probes it drops the emptiest, whichever end an algorithm favours", () => {
  const triangle = { k: 2, q: 20, shared: 0 };
  for (const flip of [0, 1]) {
    expect(gauntlet({ ...triangle, flip }, { algorithm: "greedy" }).uswRatio).toBe(flip ? 1 : 0.5);
    expect(gauntlet({ ...triangle, flip, probes: 1 }, { algorithm: "greedy" }).uswRatio).toBe(0.5);
  }
});

test("decoys undo settled, which seems to beat EFTT without them", () => {
  const params = { k: 30, q: 40, large: 1160, shared: 844, triangles: 29 };
  const options = { algorithm: starters.settled, gamma: Math.LN2 };
  expect(gauntlet(params, options).uswRatio).toBeCloseTo(0.652, 3);
  expect(gauntlet({ ...params, decoys: 120, baits: 29 }, options).uswRatio).toBeCloseTo(0.582, 3);
});

test("any parameters give an instance with the items that they ask for", () => {
  const upTo = (max, min = 0) => fc.integer({ min, max });
  const share = upTo(10).map((tenths) => tenths / 10);
  const all = fc.record({
    ...{ k: upTo(6, 2), q: upTo(7, 1), large: upTo(9, 1), shared: upTo(20), rounds: upTo(25, 1) },
    ...{ taper: share, band: upTo(9), window: upTo(12), decoys: upTo(2), baits: upTo(9) },
    ...{ depth: upTo(1), triangles: upTo(8, 1), last: share, stairs: upTo(9), probes: upTo(3) },
    ...{ flip: upTo(1), front: upTo(1) },
  });
  fc.assert(
    fc.property(all, (g) => {
      const { size, opt } = gauntlet({ ...g }, { algorithm: "ranking", trials: 1 });
      const triangles = g.depth * (g.k - 1) * g.q + Math.round(g.last * g.large);
      expect(size.agents).toBe((g.k - 1) * (g.q + g.decoys) + g.large);
      expect(size.items).toBe((g.decoys && g.baits) + g.shared + triangles);
      expect(opt).toBeGreaterThanOrEqual(triangles);
    }),
    { numRuns: 300 },
  );
});

test.each([
  ["gauntlet", { k: 1000, q: 2_000_000, decoys: 2_000_000 }, "agents"],
  ["gauntlet", { k: 2, q: 1_000_000 }, "likes"],
  ["gauntlet", { q: 100, shared: 1_000_000, rounds: 1_000_000 }, "likes"],
  ["gauntlet", { shared: 10_000_000 }, "arrivals"],
  ["tapered", { k: 2, q: 1_000_000 }, "likes"],
])("%s with %j is refused for its %s", (family, params, limit) => {
  expect(() => cm.generate(family, params)).toThrow(limit);
});

test("tapering takes coin, a mixture of EFTTs, below the curve of EFTT's promises", () => {
  const params = { k: 89, q: 1, large: 90, shared: 53, rounds: 27, taper: 0.46, window: 2 };
  // The threshold has density e^(−t) below 1, and the rest of its weight at 1.
  let welfare = gauntlet(params, { gamma: 1 }).uswRatio / Math.E;
  for (let gamma = 0.005; gamma < 1; gamma += 0.01) {
    welfare += 0.01 * Math.exp(-gamma) * gauntlet(params, { gamma }).uswRatio;
  }
  expect(welfare).toBeCloseTo(0.584, 3);
  const { intervals } = gauntlet(params, { algorithm: starters.coin, trials: 100 });
  expect(intervals.uswRatio[0]).toBeLessThan(welfare);
  expect(intervals.uswRatio[1]).toBeGreaterThan(welfare);
  const { guarantee } = gauntlet(params, { gamma: -Math.log(1 - 0.437) });
  expect(guarantee.usw).toBeGreaterThan(welfare);
});
