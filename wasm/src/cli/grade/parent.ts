// Tests each file in a process of its own, so that one rule's crash, endless loop, memory or output
// cannot affect another's verdict. This guards against accidents, and is no security boundary.
import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { availableParallelism } from "node:os";
import { createInterface } from "node:readline";
import type { Duplex } from "node:stream";
import { fileURLToPath } from "node:url";
import { type Executor, type RunOptions, runEach } from "../../work/run.js";
import { afterSeconds } from "../../work/watchdog.js";
import { withProgress } from "../progress.js";
import { explainSystemError } from "../text.js";
import { machineMemory, overLimit } from "../thread-pool.js";
import {
  channelDescriptor,
  memoryLimit,
  type Outcome,
  type Reply,
  type Request,
  type TestOptions,
} from "./protocol.js";

export interface Limits {
  /** The seconds that one file may take. */
  limit: number;
  /** The most files to test at once. */
  jobs?: number;
}

const childProgram = fileURLToPath(new URL(/* @vite-ignore */ "./grade.js", import.meta.url));

/** True replies are far smaller than this many bytes in all. */
const mostBytes = 2 ** 25;

function testInProcess(request: Request, limit: number, { onProgress }: RunOptions) {
  const child = spawn(process.execPath, [childProgram], {
    stdio: ["ignore", "ignore", "ignore", "pipe"],
  });
  return new Promise<Outcome>((resolve, reject) => {
    child.on("error", reject);
    if (child.pid === undefined) return;

    let outcome: Outcome | undefined;
    const finish = (first: Outcome) => {
      outcome ??= first;
      child.kill("SIGKILL");
      channel.destroy();
    };
    const cancelLimit = afterSeconds(limit, () =>
      finish({ verdict: "timeout", reason: `the rule ${overLimit(limit)}` }),
    );
    // The next file starts only when this process is gone, and its memory is free again.
    child.on("close", (code, signal) => {
      cancelLimit();
      const reason = `the rule crashed its process (${signal ?? `exit code ${code}`})`;
      resolve(outcome ?? { verdict: "error", reason });
    });

    const channel = child.stdio[channelDescriptor] as Duplex;
    let bytes = 0;
    channel.on("data", ({ length }: Buffer) => {
      bytes += length;
      if (bytes > mostBytes) finish({ verdict: "error", reason: "the rule wrote too much" });
    });
    createInterface({ input: channel })
      .on("error", () => {}) // The channel breaks if the process crashes, which "close" reports.
      .on("line", (line) => {
        const reply = parseReply(line, request.marker);
        if (reply && "progress" in reply) onProgress?.(reply.progress);
        else if (reply) finish(reply);
      });
    channel.write(`${JSON.stringify(request)}\n`);
  }).catch(explainSystemError(`cannot start a process for ${request.file}`));
}

/** Returns undefined for a line that the rule wrote, or that a crash cut short. */
function parseReply(line: string, marker: string): Reply | undefined {
  try {
    return line.startsWith(marker) ? JSON.parse(line.slice(marker.length)) : undefined;
  } catch {
    return undefined;
  }
}

/** Tests files side by side, shows the progress, and hands over the outcomes in the files' order. */
export function testFiles(
  files: readonly string[],
  options: TestOptions,
  { limit, jobs = Infinity }: Limits,
  onResult: (outcome: Outcome, index: number) => unknown,
): Promise<void> {
  // Files that had to share a core, or the memory, could fail because of each other.
  const fitting = Math.max(1, Math.floor(machineMemory() / memoryLimit));
  let [progress, finished] = [0, 0];
  const executor: Executor = {
    threads: Math.min(jobs, availableParallelism(), fitting),
    async runStep({ args: [file] }, runOptions) {
      const request = { ...options, file: file as string, marker: randomUUID() };
      const outcome = await testInProcess(request, limit, runOptions);
      finished++;
      return outcome as never;
    },
  };
  const steps = files.map((file) => ({ name: "testFile", args: [file] }));
  return withProgress(
    () => progress,
    () => runEach<Outcome>(steps, executor, { onProgress: (part) => (progress = part), onResult }),
    () => `; ${finished} of ${files.length} graded`,
  );
}
