// How the command behaves towards the machine: its memory, and being suspended.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { root, scratch } from "../support.js";

const cli = join(root, "dist/cli.js");
const family = ["--family", "triangular", "--param", "q=3"];

/**
 * Sweeps with `--jobs 2` after running `preload`, and returns the number of threads that loaded the
 * rule. The rule waits for a second thread to load it, for at most `seconds`.
 */
function threadsUsed(preload, seconds) {
  const folder = scratch();
  const [rule, log] = [join(folder, "rule.js"), join(folder, "threads")];
  writeFileSync(
    rule,
    `import { appendFileSync, readFileSync } from "node:fs";
    import { threadId } from "node:worker_threads";
    const log = ${JSON.stringify(log)};
    appendFileSync(log, String(threadId));
    const end = Date.now() + ${1000 * seconds};
    while (new Set(readFileSync(log, "utf8")).size < 2 && Date.now() < end) {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    }
    export default () => (item) => item.pour(item.likers);`,
  );
  const flags = ["--rule", rule, "--jobs", "2", "--timeout", "1000"];
  const node = ["--import", `data:text/javascript,${encodeURIComponent(preload)}`];
  expect(spawnSync(process.execPath, [...node, cli, "sweep", ...family, ...flags]).status).toBe(0);
  return new Set(readFileSync(log, "utf8")).size;
}

test("threads start even if the system reports no free memory, as macOS may", () => {
  const preload = `import os from "node:os";
    import { syncBuiltinESMExports } from "node:module";
    os.freemem = () => 0;
    syncBuiltinESMExports();`;
  expect(threadsUsed(preload, 100)).toBe(2);
});

test("a container's limit on memory limits the threads", () => {
  expect(threadsUsed("process.constrainedMemory = () => 1e8;", 1)).toBe(1);
});

test.skipIf(process.platform === "win32")(
  "the time for which the command is suspended does not count against a rule",
  async () => {
    const rule = join(scratch(), "rule.js");
    // The rule suspends the process in the middle of an item, as Ctrl+Z would. It stays in that
    // item for a moment after it is resumed, so that the watchdog sees it there.
    writeFileSync(
      rule,
      `const wait = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 250);
      export default () => (item) => {
        if (!globalThis.wasSuspended) {
          globalThis.wasSuspended = true;
          wait();
          console.log("suspending");
          process.kill(process.pid, "SIGSTOP");
          wait();
          wait();
        }
        item.pour(item.likers);
      };`,
    );
    const child = spawn(process.execPath, [
      cli,
      "run",
      ...family,
      "--rule",
      rule,
      "--timeout",
      "5",
    ]);
    const exit = once(child, "exit");
    await once(child.stderr, "data");
    await sleep(6000);
    const resuming = setInterval(() => child.kill("SIGCONT"), 50);
    onTestFinished(() => clearInterval(resuming));
    expect(await exit).toEqual([0, null]);
  },
);
