import { expect, test } from "vitest";
import { compare, exactly, inPercent } from "../../web/src/panels/exercises/answers.ts";

const accepts = (answer, expected) => compare([answer], [expected], "").solved;

test("a ratio may be typed as a percentage, a decimal or a fraction", () => {
  for (const answer of ["33", "33.3 %", "33,3", "0.33", ".333", "1/3"])
    expect(accepts(answer, inPercent(1 / 3)), answer).toBe(true);
  for (const answer of ["35", "0.33%", "3/1", "1/0", "0/0", "-33", "a third", ""])
    expect(accepts(answer, inPercent(1 / 3)), answer).toBe(false);
});

test("a count must be exact, and an empty field is not zero", () => {
  expect(["12", "12.4", "13"].map((answer) => accepts(answer, exactly(12)))).toEqual([
    true,
    false,
    false,
  ]);
  expect(accepts("", exactly(0))).toBe(false);
});
