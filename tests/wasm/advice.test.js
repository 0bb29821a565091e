// The advice with which `compare` ends.
import { load } from "classmatch";
import { expect, test } from "vitest";
import { findAdvice } from "../../wasm/src/report/advice.js";
import { adviceSentences } from "../../wasm/src/report/advice-text.js";
import { classmatch } from "../support.js";

const cm = await load();
const size = { agents: 500, items: 500 };
const wording = { name: ({ id }) => id, ratio: (value) => value.toFixed(2) };

/**
 * Advises on invented algorithms, whose `figures(gamma, trials)` are their welfare and fairness. The
 * intervals of those with `noise` shrink with the trials, as real ones do.
 */
function adviseOn(table, minFairness) {
  const algorithms = Object.entries(table).map(([id, row]) => ({
    id,
    whole: true,
    online: true,
    usesGamma: row.figures.length > 0,
    ...row,
  }));
  let spent = 0;
  const reportOf = ({ algorithm, gamma = 0.5, trials }) => {
    const { figures, noise, guarantee = { usw: 0.5 } } = table[algorithm];
    const [uswRatio, worstCef] = figures(gamma, trials);
    const around = (value) => [-1, 1].map((side) => value + (side * noise) / Math.sqrt(trials));
    const intervals = noise && { uswRatio: around(uswRatio), worstCef: around(worstCef) };
    spent += trials;
    const sizes = { usw: 200 * uswRatio, opt: 200 };
    return { algorithm, gamma, trials, uswRatio, worstCef, intervals, guarantee, ...sizes };
  };
  const question = { algorithms, measure: "worstCef", minFairness, trials: 1000 };
  // biome-ignore lint/correctness/useYield: these reports are there at once
  const { value: advice } = findAdvice(question, size, function* (requests) {
    return requests.map(reportOf);
  }).next();
  return { ...advice, spent, text: adviceSentences(advice, question, wording).join(" ") };
}

const tradeOff = { figures: (gamma) => [0.9 - 0.2 * gamma, gamma], noise: 0.1 };

test("it takes the γ with the most welfare that is fair enough, and passes over the ineligible", () => {
  const { best, ties, spent, text } = adviseOn(
    {
      tradeOff: { ...tradeOff, guarantee: { usw: 0.55, cef: 0.35 } },
      unfair: { figures: () => [0.99, 0.1], noise: 0.1 },
      splits: { figures: () => [1, 1], whole: false },
      offline: { figures: () => [1, 1], online: false },
    },
    0.65,
  );
  expect(best).toMatchObject({ algorithm: "tradeOff", gamma: 0.7, trials: 1000 });
  expect(ties).toEqual([]);
  expect(adviseOn({ tradeOff }, 0.15).best.gamma).toBe(0.2);
  expect(spent).toBeLessThan(3000);
  expect(text).toContain("tradeOff at γ = 0.7 did best on this instance: it has welfare 0.76");
  expect(text).toContain("gives out 200 items, which is 48 more than tradeOff on average");
  expect(text).toContain("promises welfare 0.55 and fairness 0.35.");
});

test("a candidate that only looked fair in its first trials does not win", () => {
  const lucky = { figures: (_, trials) => [0.95, trials < 1000 ? 1 : 0.5], noise: 0.1 };
  const { best } = adviseOn({ lucky: { ...lucky, usesGamma: false }, tradeOff }, 0.8);
  expect(best).toMatchObject({ algorithm: "tradeOff", gamma: 0.8 });
});

test("differences within noise are ties, and larger ones are not", () => {
  const at = (welfare) => ({ figures: () => [welfare, 1], noise: 0.1 });
  const { best, ties, text } = adviseOn({ near: at(0.798), top: at(0.8), far: at(0.79) }, 0.9);
  expect([best, ...ties].map(({ algorithm }) => algorithm)).toEqual(["top", "near"]);
  expect(text).toContain("It ties with near (0.80), whose welfare is within noise");
  expect(text).toContain("welfare 0.50, and no fairness at all");
});

test("it says when the fairness is in doubt, and when nothing is fair enough", () => {
  const only = { figures: (gamma) => [0.8, 0.6 * gamma], noise: 0.5 };
  expect(adviseOn({ only }, 0.59).text).toContain("could be as low as 0.58");
  const { fairEnough, best, text } = adviseOn({ only }, 0.9);
  expect([fairEnough, best.gamma, best.trials]).toEqual([false, 1, 1000]);
  expect(text).toMatch(/^No online algorithm .* The fairest was only at γ = 1/);
  expect(text).not.toContain("could be");
});

test.each([
  ["rideshare", {}, 0.9],
  // α follows γ here, and yet every γ must be measured on the instance of the comparison.
  ["two-phase", { k: 4, q: 8 }, 0.45],
])("on %s the command advises what trying everything finds", (family, params, least) => {
  const instance = cm.generate(family, params);
  const options = { trials: 200 };
  const fair = ["hybrid-ranking", "eftt-ocs", "guarded"]
    .flatMap((algorithm) => cm.sweep(instance, { ...options, algorithm, steps: 11 }))
    .concat(
      ["ranking", "equal-filling-ocs", "random", "match-and-shift", "greedy"].map((algorithm) =>
        cm.run(instance, { ...options, algorithm }),
      ),
    )
    .filter(({ worstCef }) => worstCef >= least);
  const top = fair.reduce((a, b) => (b.uswRatio > a.uswRatio ? b : a));

  const source = [
    "--family",
    family,
    ...Object.entries(params).map(([k, v]) => `--param=${k}=${v}`),
  ];
  const { stdout } = classmatch(["compare", ...source, "--trials=200", `--min-fairness=${least}`]);
  const [, id, gamma = 0.5, welfare] =
    /, ([\w-]+)(?: at γ = ([\d.]+))? did best .* welfare ([\d.]+)/.exec(stdout);
  const advised = fair.find((report) => report.algorithm === id && report.gamma === Number(gamma));
  expect(advised.uswRatio.toFixed(4)).toBe(welfare);
  expect(advised.uswRatio).toBeGreaterThanOrEqual(top.intervals?.uswRatio[0] ?? top.uswRatio);
});

test("JSON and CSV keep their shapes, and a bad fairness is refused", () => {
  const compare = (...flags) =>
    classmatch(["compare", "--family", "rideshare", "--trials", "20", ...flags]);
  const asked = compare("--json", "--min-fairness", "0.5");
  expect(JSON.parse(asked.stdout)).toEqual(cm.compare({ family: "rideshare" }, { trials: 20 }));
  expect(asked.stderr).toContain("did best on this instance");
  const csv = compare("--csv");
  expect(csv.stdout + csv.stderr).not.toContain("on this instance");
  const refused = compare("--min-fairness", "90");
  expect([refused.status, refused.stdout]).toEqual([2, ""]);
  expect(refused.stderr).toContain("--min-fairness must be a number from 0 to 1, not 90");
});
