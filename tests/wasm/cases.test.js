// The rows that the native suite checks, through the built package.
import { load } from "classmatch";
import { describe, test } from "vitest";
import { cases, classmatch, expectFigures, realFile } from "../support.js";

const cm = await load();

describe.each([
  ["deterministic", { absolute: 1e-9 }],
  // About 4 standard errors of the noisiest figure, a ratio of two rare events.
  ["randomized", { absolute: 0.01 }, 250_000],
  ["families", { relative: 1e-7 }],
  ["pinned", {}],
])("%s.json", (name, tolerance, trials) => {
  test.each(cases(name))(
    "row %#: $algorithm",
    ({ instance, family, params, expected, ...options }) => {
      const report = cm.run(instance ?? { family, params }, {
        trials,
        ...options,
        details: !family,
      });
      expectFigures(report, expected, tolerance);
    },
  );
});

test.for(cases("real"))("$file at γ = $gamma, on the command line", (row, context) => {
  const { stdout } = classmatch([
    "run",
    realFile(context, row.file),
    "--gamma",
    row.gamma,
    "--json",
  ]);
  const { agents, items, edges, expected } = row;
  expectFigures(
    JSON.parse(stdout),
    { ...expected, size: { agents, items, edges } },
    { relative: 1e-7 },
  );
});
