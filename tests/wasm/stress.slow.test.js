// At its usual effort, the stress test finds what is known to hurt.
import { expect, test } from "vitest";
import { classmatch } from "../support.js";
import { starterFile } from "./rules.js";

test.each([
  ["water-filling", 0.5, 0.645, 0.02],
  ["eftt", 0.5, 0.61, 0.4],
  ["hybrid-ranking", 0.5, 0.615, 0.35],
  ["settled.js", Math.LN2, 0.585, 0.51],
  ["coin.js", 0.5, 0.62, 0.46],
])("%s at γ = %f is held to %f and %f", (name, gamma, welfare, fairness) => {
  const which = name.endsWith(".js")
    ? ["--rule", starterFile(name.slice(0, -3))]
    : ["--algorithm", name];
  const found = JSON.parse(classmatch(["stress", ...which, "--gamma", gamma, "--json"]).stdout);
  expect(found.uswRatio.value).toBeLessThanOrEqual(welfare);
  expect(found.worstCef.value).toBeLessThanOrEqual(fairness);
});
