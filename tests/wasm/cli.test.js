import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { expect, onTestFinished, test } from "vitest";
import { classmatch, rides, root, scratch } from "../support.js";

const family = ["--family", "two-phase", "--param", "k=10", "--param", "q=20"];
const report = (args, input) => JSON.parse(classmatch(["run", ...args, "--json"], input).stdout);

test("a family, its JSON and its links all give one report", () => {
  const settings = [
    "--algorithm",
    "hybrid-ranking",
    "--gamma",
    "0.3",
    "--seed",
    "9",
    "--trials",
    "50",
  ];
  const expected = report([...family, ...settings]);
  const json = classmatch(["generate", ...family, ...settings]).stdout;
  expect(report(["-", ...settings], json)).toEqual(expected);
  for (const source of [family, ["-"]]) {
    const { stdout, stderr } = classmatch(
      ["link", ...source, ...settings, "--base", "https://example.org/p/"],
      json,
    );
    expect(stdout).toMatch(/^https:\/\/example.org\/p\/#v=1&/);
    expect(stderr).not.toContain("this machine only");
    expect(report([stdout.trim()])).toEqual(expected);
  }
});

test("flags override a link", () => {
  const link = "#v=1&family=two-phase&k=10&q=5&gamma=0.9";
  expect(report([link, "--gamma", "0.25", "--param", "q=20"]).usw).toBeCloseTo(162.310573714211, 9);
});

test("run prints a table for people, and a CSV edge list reads like its JSON", () => {
  const csv = "item,agent,class\nride 1,ana,North\nr2,bo,North\nride 1,cy,South\nr3,bo,North\n";
  expect(report(["-"], csv)).toEqual(report(["-"], JSON.stringify(rides)));
  const { stdout } = classmatch(["run", "-", "--details"], csv);
  expect(stdout).toMatch(/welfare +uswRatio +1\.0000 +0\.5956/);
  expect(stdout).toMatch(/ride 1 +cy +0\.5000/);
});

test("sweep prints a row for each γ, on the curve", () => {
  const { stdout } = classmatch(["sweep", ...family, "--steps", "5"]);
  const rows = Papa.parse(stdout.trim(), { header: true, dynamicTyping: true }).data;
  expect(rows.map(({ gamma }) => gamma)).toEqual([0, 0.25, 0.5, 0.75, 1]);
  expect(rows[3].worstCef).toBeCloseTo(0.75, 9);
  expect(rows[3].uswRatio).toBeCloseTo(0.584329744467, 9);
});

test.each([
  [["run"], "give one source"],
  [["run", "absent.csv"], "cannot read absent.csv: no such file"],
  [["run", "."], "cannot read ."],
  [["run", ...family, "--gamma", "half"], '--gamma must be a number, not "half"'],
  [["run", ...family, "--gamma", "2"], "gamma must be a number from 0 to 1"],
  [["run", ...family, "--param", "k"], "NAME=VALUE"],
  [["run", ...family, "--colour"], "unknown option '--colour'"],
  [["run", "#v=2&family=random"], "version 2"],
  [["sweep", ...family, "--gamma", "0.5"], "sweep measures every γ"],
  [["rnu"], 'unknown command "rnu"'],
  [["serve", "--port", "99999"], "--port must be"],
])("%j exits 2 with one message", (args, message) => {
  const { status, stdout, stderr } = classmatch(args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toContain(message);
  expect(stderr.trim().split("\n")).toHaveLength(1);
});

test("export and serve both give the built page", async () => {
  const page = readFileSync(join(root, "dist/index.html"), "utf8");
  const folder = join(scratch(), "site");
  classmatch(["export", folder]);
  expect(readFileSync(join(folder, "index.html"), "utf8") === page).toBe(true);

  const server = spawn(process.execPath, [join(root, "dist/cli.js"), "--port", "0"]);
  onTestFinished(() => server.kill());
  const address = String((await once(server.stdout, "data"))[0]).trim();
  expect((await (await fetch(address)).text()) === page).toBe(true);
  expect((await fetch(`${address}package.json`)).status).toBe(404);
});

test("compare, certificates and the adaptive bound are printed beside what was achieved", () => {
  const table = classmatch(["compare", ...family, "--trials", "20"]).stdout;
  expect(table).toMatch(/eftt +0\.6296 ≥ 0\.5956 +0\.5000 ≥ 0\.3935/);
  expect(table).toMatch(/from 20 trials.*hybrid-ranking +≈0\./s);
  expect(table).toMatch(/match-and-shift .* ≥ 0\.5000/);
  const { stdout } = classmatch(["run", "--family", "adaptive", "--certificate"]);
  expect(stdout).toContain("has 0.0000 to spare");
  expect(stdout).toMatch(/welfare at most 0\.6711; in the limit, 0\.5956/);
});
