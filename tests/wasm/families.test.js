// Stored links name a family, so what it generates must never change. Add rows; do not edit them.
import { createHash } from "node:crypto";
import { load } from "classmatch";
import { expect, test } from "vitest";
import { cases, classmatch } from "../support.js";

const cm = await load();
const pins = cases("generated");

test.each(pins)("$family with $params is as it was", ({ family, params, sha256 }) => {
  const json = JSON.stringify(cm.generate(family, params));
  expect(createHash("sha256").update(json).digest("hex").slice(0, 24)).toBe(sha256);
});

test("every family is pinned with its defaults", () => {
  const families = /choose from (.*)/
    .exec(classmatch(["run", "--family", "?"]).stderr)[1]
    .split(", ");
  const pinned = pins
    .filter(({ params }) => Object.keys(params).length === 0)
    .map(({ family }) => family);
  expect(pinned.sort()).toEqual(families.sort());
});

test("small members are as the model describes them", () => {
  const likes = (family, params) =>
    cm
      .generate(family, params)
      .items.map(({ likedBy, count = 1 }) => `${count}× ${likedBy.join(" ")}`);
  expect(likes("triangular", { k: 2, q: 2 })).toEqual([
    "1× A1 A2 B1 B2",
    "1× A1 A2 B1",
    "1× A1 B1",
    "1× A1",
  ]);
  expect(likes("two-phase", { k: 2, q: 2, alpha: 0.5 })).toEqual([
    "3× A1 A2 B1 B2",
    "1× A1 A2",
    "1× A1",
  ]);
  expect(likes("two-phase-flat", { k: 2, q: 2, gamma: 1 })).toEqual(["4× A1 A2 B1 B2", "2× A1 A2"]);
  expect(likes("envy-trap", { q: 2, alpha: 1 })).toEqual(["2× A1 A2 B1 B2", "2× A1 B3 B4"]);
  expect(likes("lone-agent", { agents: 2 })).toEqual(["1× A1 B1 B2"]);
});

test("random has about the degree asked for, and skew makes classes unequal", () => {
  const params = { k: 4, agents: 400, items: 2000, degree: 6.5 };
  const sizes = (skew) =>
    cm.generate("random", { ...params, skew }).classes.map(({ agents }) => agents.length);
  expect(cm.run({ family: "random", params }).size.edges / 2000).toBeCloseTo(6.5, 0);
  expect(sizes(0)).toEqual([100, 100, 100, 100]);
  expect(sizes(1)[0]).toBeGreaterThan(5 * sizes(1)[3]);
  expect(cm.generate("random", { seed: 2 })).not.toEqual(cm.generate("random"));
});
