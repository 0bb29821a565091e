// The program of the process that runs the stress test on one file. The rule runs on a thread of
// this process, so the main thread stays free to watch its memory and to reply.
import { once } from "node:events";
import { Socket } from "node:net";
import { createInterface } from "node:readline";
import { stressPlan } from "../../search/plans.js";
import { runPlan } from "../../work/run.js";
import { readRule } from "../rule-file.js";
import { ThreadPool, TimeoutError } from "../thread-pool.js";
import { channelDescriptor, memoryLimit, type Reply, type Request } from "./protocol.js";

const channel = new Socket({ fd: channelDescriptor });
// If the command has ended, a rule must not run on. An ordinary exit would wait for its thread.
const end = () => process.kill(process.pid, "SIGKILL");
channel.on("close", end);

const [line] = await once(createInterface({ input: channel }).on("error", end), "line");
const { file, marker, settings, search, timeout }: Request = JSON.parse(line);
const send = (reply: Reply) => channel.write(`\n${marker}${JSON.stringify(reply)}\n`);

// A limit on the heap would miss typed arrays, so we watch the memory of the whole process.
setInterval(() => {
  if (process.memoryUsage.rss() <= memoryLimit) return;
  const reason = `the rule used more than ${memoryLimit / 2 ** 30} GB of memory; look for a list that grows without end`;
  send({ verdict: "error", reason });
}, 50);

try {
  const { source } = await readRule(file);
  const plan = stressPlan(settings, search);
  // With one thread for each file, its time and memory do not depend on the number of cores.
  const found = await ThreadPool.start(
    { rule: { source }, quiet: true },
    { jobs: 1, timeout },
    (pool) => runPlan(plan, pool, { onPartial: (_, progress) => send({ progress }) }),
  );
  send({ found });
} catch (error) {
  const verdict = error instanceof TimeoutError ? "timeout" : "error";
  send({ verdict, reason: (error as Error).message });
}
