// The command's threads: rules from files, shared trials, progress and interruption.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, openSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { load } from "classmatch";
import { expect, onTestFinished, test } from "vitest";
import { classmatch, rides, root, scratch } from "../support.js";
import { alternating, alternatingWhenLarge, patient, slowOnEveryItem } from "./cli-rules.js";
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

// Only the rules that hang get a short timeout, so that a slow machine cannot change a message.
test.each([
  ["for (;;);", /no answer for 0.3 s, before its first item/, "0.3"],
  ["export default () => (item) => {\n  for (;;);\n};", /no answer for 0.3 s/, "0.3"],
  ["export default () => () => process.exit();", /ended the program, at arrival 1/],
  ["export default () => (item) => {\n  item.gift();\n};", /mine.js.*line 2.*gift/],
  ["\nexport default () => (item) => {\n  ) };", /mine.js.*line 3.*SyntaxError/],
  ["export default () => (item) => {\n  item.pour(1);\n};", /mine.js.*line 2,.*list of agents/],
  ["export const rule = 1;", /export default/],
  ['import rule from "./other.js";', /one file, with no imports/],
  [alternating, /mine.js.*different results for the same instance and seed/],
])("the rule %j ends with a message", (text, message, timeout = "1000") => {
  const flags = ["--rule", ruleFile(text), "--timeout", timeout];
  const { status, stdout, stderr } = classmatch(["run", ...family, ...flags]);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toMatch(message);
});

test("a rule that changes after many runs does not repeat, and one that only counts them does", () => {
  const withLevel = (level) => {
    let runs = 0;
    return ({ random }) => {
      const upTo = level(++runs) + random() / 10;
      return (item) => item.pour(item.likers, upTo);
    };
  };
  const late = () => ({ algorithm: withLevel((runs) => (runs > 20 ? 0.5 : 0.6)), trials: 50 });
  expect(() => cm.run(source, late())).toThrow("does not repeat");
  expect(() => cm.sweep(source, late())).toThrow("does not repeat");
  expect(cm.run(source, { algorithm: withLevel(() => 0.5), trials: 50 }).trials).toBe(50);
});

test("--limit ends a rule that is slow on every item", () => {
  const flags = ["--rule", ruleFile(slowOnEveryItem), "--limit", "0.5"];
  const { status, stderr } = classmatch(["stress", ...flags]);
  expect(status).toBe(2);
  expect(stderr).toContain("the rule did not finish within 0.5 s");
});

test.each([
  ["stress", "--rule"],
  ["run", "--sheet"],
  ["grade", "--effort"],
])("%s refuses a second %s", (command, flag) => {
  const { status, stderr } = classmatch([command, flag, "1", `${flag}=2`]);
  expect([status, stderr]).toEqual([2, `classmatch: ${flag} can be given only once\n`]);
});

test("stress refuses a rule that does not repeat, even if only on larger instances", () => {
  for (const text of [alternating, alternatingWhenLarge]) {
    const flags = ["--rule", ruleFile(text), "--effort", "0.01", "--jobs", "1", ...patient];
    const { status, stderr } = classmatch(["stress", ...flags]);
    expect(status).toBe(2);
    expect(stderr).toContain("different results for the same instance and seed");
  }
});

test.each([
  ["0.9", 1],
  ["0.1", 0],
])("closed pipes do not change the verdict on uswRatio>=%s", async (least, status) => {
  const flags = ["--algorithm", "greedy", "--effort", "0.001", "--require", `uswRatio>=${least}`];
  const child = spawn(process.execPath, [cli, "stress", ...flags]);
  child.stdout.destroy();
  child.stderr.destroy();
  expect(await once(child, "exit")).toEqual([status, null]);
});

test.skipIf(!existsSync("/dev/full"))("a full disk gets one message", () => {
  const stdio = ["ignore", openSync("/dev/full", "w"), "pipe"];
  const { status, stderr } = spawnSync(process.execPath, [cli, "run", ...family], { stdio });
  expect(String(stderr)).toBe("classmatch: cannot write the output: no space left on device\n");
  expect(status).toBe(2);
});

test("code in a link never runs, but can be saved, read and then run", () => {
  const trace = join(scratch(), "ran");
  const text = `process.getBuiltinModule("fs").writeFileSync(${JSON.stringify(trace)}, "");
export default () => (item) => { console.log("noise"); process.stdout.write("more"); item.pour(item.likers); };`;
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

test("a terminal is shown the time left", async () => {
  const terminal = "data:text/javascript,process.stderr.isTTY=true";
  const flags = [
    "--algorithm",
    "ranking",
    "--trials",
    "1000000",
    "--param",
    "q=2000",
    "--jobs",
    "1",
  ];
  const child = spawn(process.execPath, [
    "--import",
    terminal,
    cli,
    "run",
    "--family",
    "triangular",
    ...flags,
  ]);
  onTestFinished(() => child.kill());
  let shown = "";
  child.stderr.on("data", (text) => (shown += text));
  await expect.poll(() => shown, { timeout: 100_000 }).toMatch(/\r\d+%, about .* left/);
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

test("--forecast gives the report that the API gives, and is refused where nothing uses it", () => {
  const forecast = { ...rides, items: [{ likedBy: ["cy"], count: 3 }] };
  const file = join(scratch(), "forecast.json");
  writeFileSync(file, JSON.stringify(forecast));
  const flags = ["-", "--forecast", file, "--gamma", "0", "--json"];
  const { stdout } = classmatch(
    ["run", ...flags, "--algorithm", "forecast"],
    JSON.stringify(rides),
  );
  expect(JSON.parse(stdout)).toEqual(cm.run(rides, { algorithm: "forecast", gamma: 0, forecast }));
  // The first item goes to Ana, because Cy is kept free for the items that the forecast expects.
  expect(JSON.parse(stdout).classValues).toEqual([2, 0]);
  const forAna = { ...rides, items: [{ likedBy: ["ana"], count: 3 }] };
  const other = cm.run(rides, { algorithm: "forecast", gamma: 0, forecast: forAna });
  expect(other.classValues).toEqual([1, 1]);
  expect(classmatch(["run", ...flags], "").stderr).toContain("goes with --algorithm forecast");
});
