// Prints the tables of docs/performance.md. `npm run bench -- [PART…] [--against COMMIT]`
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { root } from "../../.ci/shell.js";

const { values, positionals } = parseArgs({
  options: { against: { type: "string" } },
  allowPositionals: true,
});

/** The folder of that commit, built. */
function checkOut(commit) {
  const git = (...args) => execFileSync("git", args, { cwd: root, maxBuffer: 2 ** 30 });
  const folder = join(root, "build/against", String(git("rev-parse", "--short", commit)).trim());
  if (existsSync(join(folder, "dist/index.html"))) return folder;
  mkdirSync(folder, { recursive: true });
  execFileSync("tar", ["-x"], { cwd: folder, input: git("archive", commit) });
  execFileSync("npm", ["run", "build"], { cwd: folder, stdio: ["ignore", 2, 2] });
  return folder;
}

const trees = values.against ? [root, checkOut(values.against)] : [root];
const parts = {
  waits: async () => (await import("./waits.js")).measureWaits(trees),
  page: async () => (await import("./page.js")).measurePage(trees),
  core: async () => (await import("./core.js")).measureCore(trees),
  readers: () =>
    spawnSync(process.execPath, [join(root, "tests/bench/readers.js")], { stdio: "inherit" }),
};

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}`);
for (const part of positionals.length > 0 ? positionals : Object.keys(parts)) {
  if (!(part in parts)) throw new Error(`choose a part from ${Object.keys(parts).join(", ")}`);
  await parts[part]();
}
