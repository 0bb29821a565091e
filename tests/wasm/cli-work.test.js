// The command's threads: rules from files, shared trials, progress and interruption.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { load } from "classmatch";
import { expect, onTestFinished, test } from "vitest";
import { classmatch, root, scratch } from "../support.js";
import { starterFile, starters } from "./rules.js";

const cm = await load();
const cli = join(root, "dist/cli.js");
const source = { family: "two-phase", params: { k: 5, q: 8 } };
const family = ["--family", "two-phase", "--param", "k=5", "--param", "q=8"];

function ruleFile(text) {
  const path = join(scratch(), "mine.js");
  writeFileSync(path, text);
  return path;
}

test("any number of threads gives the report of one call, with a rule and a random order", () => {
  const flags = ["--rule", starterFile("coin"), "--order", "iid", "--trials", "3000", "--json"];
  const expected = cm.run(source, { algorithm: starters.coin, order: "iid", trials: 3000 });
  for (const jobs of ["1", "3"]) {
    const { stdout } = classmatch(["run", ...family, ...flags, "--jobs", jobs]);
    expect(JSON.parse(stdout)).toEqual(expected);
  }
});

test("streamed details are those of one call", () => {
  const { stdout } = classmatch(["run", ...family, "--details", "--certificate", "--json"]);
  expect(JSON.parse(stdout)).toEqual(cm.run(source, { details: true, certificate: true }));
});

test.each([
  ["export default () => (item) => {\n  for (;;);\n};", /no answer for 0.3 s, at arrival 1/],
  ["for (;;);", /no answer for 0.3 s, before its first item/],
  ["export default () => (item) => {\n  item.gift();\n};", /mine.js.*line 2.*gift/],
  ["\nexport default () => (item) => {\n  ) };", /mine.js.*line 3.*SyntaxError/],
  ["export const rule = 1;", /export default/],
])("the rule %j ends with a message", (text, message) => {
  const flags = ["--rule", ruleFile(text), "--timeout", "0.3"];
  const { status, stdout, stderr } = classmatch(["run", ...family, ...flags]);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toMatch(message);
});

test("code in a link never runs, but can be saved, read and then run", () => {
  const trace = join(scratch(), "ran");
  const text = `process.getBuiltinModule("fs").writeFileSync(${JSON.stringify(trace)}, "");
export default () => (item) => { console.log("noise"); item.pour(item.likers); };`;
  const link = classmatch(["link", ...family, "--rule", ruleFile(text)]).stdout.trim();
  expect(classmatch(["run", link]).stderr).toContain("never runs code from a link");
  const saved = classmatch(["code", link]).stdout;
  expect([saved, existsSync(trace)]).toEqual([text, false]);
  const { stdout } = classmatch(["run", link, "--rule", ruleFile(saved), "--json"]);
  expect(JSON.parse(stdout).usw).toBeCloseTo(cm.run(source, { algorithm: "water-filling" }).usw, 9);
  expect(existsSync(trace)).toBe(true);
});

test("a sweep prints rows as it goes, is quiet in a pipe, and stops at Ctrl+C", async () => {
  const flags = ["--algorithm", "ranking", "--trials", "20000", "--steps", "1001"];
  const sweep = spawn(process.execPath, [cli, "sweep", ...family, ...flags]);
  onTestFinished(() => sweep.kill());
  let noise = "";
  sweep.stderr.on("data", (text) => (noise += text));
  expect(String(await once(sweep.stdout, "data"))).toMatch(/^gamma,.*\n0,/s);
  sweep.kill("SIGINT");
  expect(await once(sweep, "close")).toEqual([null, "SIGINT"]);
  expect(noise).toBe("");
});

test("a terminal is shown the time left", () => {
  const terminal = "data:text/javascript,process.stderr.isTTY=true";
  const slow = ruleFile(`export default ({ random }) => {
    random();
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    return () => {};
  };`);
  const flags = ["--rule", slow, "--trials", "70", "--jobs", "1"];
  const { stderr } = spawnSync(process.execPath, [
    "--import",
    terminal,
    cli,
    "run",
    ...family,
    ...flags,
  ]);
  expect(String(stderr)).toMatch(/\r\d+%, about \d+ s left/);
});

test("a figure below its guarantee is printed as measured, with the reason", () => {
  const flags = ["--algorithm", "hybrid-ranking", "--gamma", "0.02", "--trials", "200"];
  const { stdout } = classmatch(["run", "--family", "lone-agent", ...flags]);
  expect(stdout).toContain("cef 0.0000 is below the guarantee of 0.0100. Noise explains it");
});

test("a long table of classes is folded", () => {
  const { stdout } = classmatch(["run", "--family", "two-phase", "--param", "k=100"]);
  expect(stdout.split("\n").length).toBeLessThan(25);
  expect(stdout).toMatch(/\n100 .*more classes, which --details lists/s);
});
