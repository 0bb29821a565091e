// Rules on instances that take many seconds.
import { load } from "classmatch";
import { expect, test } from "vitest";
import { cases, expectFigures } from "../support.js";
import { starters } from "./rules.js";

const cm = await load();

test("eftt.js gives the reference's figures on the families", () => {
  for (const { family, params, gamma, algorithm, expected } of cases("families")) {
    // A rule sees every repeat, so the largest would take minutes.
    if (algorithm !== "eftt" || params.k * params.q > 2000) continue;
    const report = cm.run({ family, params }, { algorithm: starters.eftt, gamma });
    expectFigures(report, expected, { relative: 1e-7 });
  }
});

test("coin is over half fair on two-phase, though the small classes hold less than half", () => {
  const options = { algorithm: starters.coin, trials: 500 };
  const instance = cm.generate("two-phase", { k: 40, q: 40, alpha: 0.5 });
  const { worstCef, uswRatio, intervals } = cm.run(instance, options);
  const phaseOne = { classes: instance.classes, items: instance.items.slice(0, 1) };
  expectFigures(worstCef, 0.55, { absolute: 0.02 });
  expect(intervals.worstCef[0]).toBeLessThan(0.55);
  expect(intervals.worstCef[1]).toBeGreaterThan(0.55);
  expectFigures(uswRatio, 0.63, { absolute: 0.005 });
  expectFigures(cm.run(phaseOne, options).classValues[0] / 40, 0.43, { absolute: 0.01 });
  expect(cm.run(instance).uswRatio).toBeCloseTo(0.606, 3);
});
