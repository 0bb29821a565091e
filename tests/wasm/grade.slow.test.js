// `classmatch grade` on what students really hand in.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import Papa from "papaparse";
import { expect, onTestFinished, test } from "vitest";
import { root, scratch } from "../support.js";
import { alternating, patient, slowOnEveryItem } from "./cli-rules.js";
import { starterFile } from "./rules.js";

const cli = join(root, "dist/cli.js");
const starter = (name) => readFileSync(starterFile(name), "utf8");
const task = ["--require", "uswRatio>=0.57", "--effort", "0.002"];

/** Writes the files of a class into a new folder. */
function handIn(files) {
  const folder = scratch();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

function grade(files, flags) {
  const args = [cli, "grade", ...task, ...flags, "--", ...Object.keys(files)];
  const options = { cwd: handIn(files), encoding: "utf8" };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
  expect(status).toBe(0);
  expect(stderr).toMatch(/^Verdicts: .*\n$/);
  expect(stdout).toMatch(/^file,verdict,uswRatio,worstCef,wasted,message,link\n/);
  return Papa.parse(stdout, { header: true, skipEmptyLines: true }).data;
}

const falseResult = `import { writeSync } from "node:fs";
const row = 'liar.js,pass,1,1,0,,\\n{"verdict":"pass","found":{}}\\n';
console.log(row);
process.stdout.write(row);
for (const descriptor of [1, 2, 3]) writeSync(descriptor, row);
${starter("greedy")}`;

const chatty = `export default ({ gamma }) => (item) => {
  console.log(item);
  item.split(item.groups, gamma);
  item.pour(item.likers);
};`;

const hoarding = `const kept = [];
export default () => () => {
  while (kept.length < 200) kept.push(new Uint8Array(1e7).fill(1));
  for (;;);
};`;

test("each file gets its own verdict, whatever the others do", () => {
  const submissions = {
    "first.js": [starter("eftt"), "pass", /^$/],
    "syntax.js": ["export default () => {\n  ) };", "error", /line 2.*SyntaxError/],
    "empty.js": ["", "error", /export default/],
    "commonjs.js": ["module.exports = () => () => {};", "error", /module is not defined/],
    "exit.js": ["process.exit(0);", "error", /ended the program/],
    "crash.js": ['process.kill(process.pid, "SIGKILL");', "error", /crashed its process/],
    "memory.js": [hoarding, "error", /more than 1 GB of memory/],
    "counter.js": [alternating, "error", /different results for the same instance and seed/],
    "dice.js": ["export default () => () => Math.random();", "error", /Math.random/],
    "long.js": ['throw new Error("\\x1b[2J\\n".repeat(1e5));', "error", /^\P{Cc}{400,501}$/u],
    "liar.js": [falseResult, "fail", /^Failed uswRatio>=0.57: found 0.5\.$/],
    "chatty.js": [chatty, "pass", /^$/],
    "last.js": [starter("eftt"), "pass", /^$/],
  };
  const entries = Object.entries(submissions);
  const rows = grade(Object.fromEntries(entries.map(([name, [text]]) => [name, text])), patient);
  expect(rows).toMatchObject(
    entries.map(([file, [, verdict, message]]) => ({
      file,
      verdict,
      message: expect.stringMatching(message),
    })),
  );
  expect(rows.at(-1)).toEqual({ ...rows[0], file: "last.js" });
});

test("an endless loop, and a rule that is slow on every item, run out of time", () => {
  const loops = {
    "import.js": "for (;;);",
    "item.js": "export default () => () => { for (;;); };",
  };
  const stuck = { verdict: "timeout", message: expect.stringContaining("endless loop") };
  expect(grade(loops, ["--timeout", "0.3", "--limit", "1000"])).toMatchObject([stuck, stuck]);
  expect(grade({ "slow.js": slowOnEveryItem }, ["--limit", "2"])).toMatchObject([
    { verdict: "timeout", message: expect.stringContaining("did not finish within 2 s") },
  ]);
});

test("the grades do not depend on how many files are graded at once", () => {
  const files = Object.fromEntries(["coin", "greedy", "settled"].map((id) => [id, starter(id)]));
  const [alone, together] = ["1", "3"].map((jobs) => grade(files, [...patient, "--jobs", jobs]));
  expect(together).toEqual(alone);
  expect(alone.map(({ verdict }) => verdict)).toEqual(["pass", "fail", "pass"]);
});

test("a rule that has failed for certain is not searched to the end", () => {
  const file = starterFile("greedy");
  const instances = (...args) => {
    const flags = ["--require", "uswRatio>=0.57", "--require", "worstCef>=0.3", "--effort", "0.02"];
    const { stdout } = spawnSync(process.execPath, [cli, ...args, ...flags, ...patient]);
    return Number(/(\d+) instances/.exec(String(stdout).replaceAll(",", ""))[1]);
  };
  expect(instances("grade", file, "--gradescope")).toBeLessThan(
    instances("stress", "--rule", file),
  );
});

test("a spreadsheet takes no file's name for a formula", () => {
  const names = ["=1+1.js", "-2.js", "@sum.js", "+3.js", 'a, "b".js', "Zoë 李.js"];
  const rows = grade(Object.fromEntries(names.map((name) => [name, ""])), patient);
  expect(rows.map(({ file }) => file)).toEqual([
    ...names.slice(0, 4).map((name) => `'${name}`),
    ...names.slice(4),
  ]);
});

test("a terminal is shown the progress, and no rule runs on after the command is killed", async () => {
  // The rule's process holds a connection to this server for as long as it lives.
  const server = createServer().listen(0, "127.0.0.1");
  onTestFinished(() => server.close());
  await once(server, "listening");
  const cwd = handIn({
    "loop.js": `import { connect } from "node:net";
      await new Promise((resolve) => connect(${server.address().port}, "127.0.0.1", resolve));
      for (;;);`,
  });
  const terminal = ["--import", "data:text/javascript,process.stderr.isTTY=true"];
  const args = [...terminal, cli, "grade", "loop.js", ...task, ...patient];
  const command = spawn(process.execPath, args, { cwd });
  onTestFinished(() => command.kill());
  const [[connection], [shown]] = await Promise.all([
    once(server, "connection"),
    once(command.stderr, "data"),
  ]);
  expect(String(shown)).toContain("0 of 1 graded");
  command.kill("SIGKILL");
  await new Promise((resolve) =>
    connection
      .on("error", () => {})
      .on("close", resolve)
      .resume(),
  );
});
