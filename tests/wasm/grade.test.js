// `classmatch grade` on ordinary rules. grade.slow.test.js has the rules that misbehave.
import { join } from "node:path";
import { load } from "classmatch";
import { expect, test } from "vitest";
import { classmatch, scratch } from "../support.js";
import { patient } from "./cli-rules.js";
import { starterFile, starters } from "./rules.js";

const cm = await load();
const [eftt, greedy] = ["eftt", "greedy"].map(starterFile);
const effort = 0.002;
const welfare = ["--require", "uswRatio>=0.57"];
const flags = [...welfare, "--require", "wasted<=0", "--effort", `${effort}`, ...patient];

test("a passing rule has the figures of its stress test, and a failing one has its witness", () => {
  const { status, stdout, stderr } = classmatch(["grade", eftt, greedy, ...flags, "--json"]);
  expect([status, stderr]).toEqual([0, "Verdicts: 1 pass, 1 fail, 0 error, 0 timeout.\n"]);
  const [passed, failed] = JSON.parse(stdout);
  const { uswRatio, worstCef } = cm.stress({ algorithm: starters.eftt, effort });
  expect(passed).toMatchObject({
    file: eftt,
    verdict: "pass",
    uswRatio: uswRatio.value,
    worstCef: worstCef.value,
    wasted: 0,
    message: "",
  });
  // A greedy matching is maximal, so half of the optimum is its true worst case.
  expect(failed).toMatchObject({ file: greedy, verdict: "fail", uswRatio: 0.5, worstCef: 0 });
  expect(failed.requirements).toMatchObject([
    { requirement: "uswRatio>=0.57", verdict: "fail", value: 0.5 },
    { requirement: "wasted<=0", verdict: "pass", value: 0 },
  ]);
  const again = classmatch(["run", failed.link, "--rule", greedy, "--json"]);
  expect(JSON.parse(again.stdout).uswRatio).toBe(0.5);
});

test("Gradescope gets a test for each requirement, with the small witness's story", () => {
  const { stdout } = classmatch(["grade", greedy, ...flags, "--gradescope"]);
  const results = JSON.parse(stdout);
  expect(results).toMatchObject({ score: 1, output_format: "text", test_output_format: "text" });
  expect(results.tests).toMatchObject([
    { name: "uswRatio>=0.57", score: 0, max_score: 1, status: "failed" },
    { name: "wasted<=0", score: 1, max_score: 1, status: "passed" },
  ]);
  const { story } = cm.stress({ algorithm: starters.greedy, effort }).uswRatio.small;
  expect(story.length).toBeGreaterThan(2);
  for (const sentence of story) expect(results.tests[0].output).toContain(sentence);
});

test("on Gradescope, a missing file fails every test and says why", () => {
  const absent = join(scratch(), "rule.js");
  const { status, stdout } = classmatch(["grade", absent, ...flags, "--gradescope"]);
  const { score, output, tests } = JSON.parse(stdout);
  expect([status, score]).toEqual([0, 0]);
  expect(output).toContain("no such file");
  expect(tests.map((one) => one.status)).toEqual(["failed", "failed"]);
});

test.each([
  ["needs a requirement", [eftt]],
  ["cannot read the rule absent.js", [eftt, "absent.js", ...welfare]],
  ["grades one file", [eftt, greedy, ...welfare, "--gradescope"]],
  ["effort", [eftt, ...welfare, "--effort", "0"]],
  ["gamma must be", [eftt, ...welfare, "--gamma", "2"]],
  ["--limit must be above 0", [eftt, ...welfare, "--limit", "0"]],
])("the lecturer's mistake exits with 2 and grades nothing: %s", (message, args) => {
  const { status, stdout, stderr } = classmatch(["grade", ...args]);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(message);
});
