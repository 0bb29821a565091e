// What the readers cost: each refusal, and each format at two sizes. Run after `npm run build`.
// Every file is read in a process of its own, so that the peak memory is that file's.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { ClassmatchError, load } from "classmatch";
import { matrixMarket, preflib, workbook } from "../wasm/files.js";
import { lines, oversized } from "../wasm/oversized.js";

async function readOnce(path) {
  const cm = await load();
  // On Linux, maxRSS starts at the peak of the parent, which built the file.
  const peak = () =>
    process.platform === "linux"
      ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))[1])
      : process.resourceUsage().maxRSS;
  const [start, before] = [performance.now(), peak()];
  const used = process.cpuUsage();
  let refused = false;
  try {
    cm.read(readFileSync(path));
  } catch (error) {
    if (!(error instanceof ClassmatchError)) throw error;
    refused = true;
  }
  const seconds = (performance.now() - start) / 1000;
  const { user, system } = process.cpuUsage(used);
  const processor = (user + system) / 1e6;
  console.log(
    JSON.stringify({
      seconds,
      processor,
      peak: peak() / 1000,
      added: (peak() - before) / 1000,
      refused,
    }),
  );
}

const agentOf = (n, size) => ((n * 7919) % (size / 10)) + 1;
const itemOf = (n) => Math.floor(n / 5) + 1;
const edge = (n, size) => [
  `ride ${itemOf(n)}`,
  `driver ${agentOf(n, size)}`,
  `c${agentOf(n, size) % 5}`,
];
const pairs = (size) => lines(size, (n) => `${agentOf(n, size)} ${itemOf(n)}\n`);

/** Each makes a file of so many likes. */
const formats = {
  CSV: (size) => `item,agent,class\n${lines(size, (n) => `${edge(n, size)}\n`)}`,
  gzip: (size) => gzipSync(formats.CSV(size)),
  lists: (size) =>
    `agent,${[1, 2, 3, 4, 5].map((n) => `choice ${n}`)}\n${lines(size / 5, (n) => `a${n},${[1, 2, 3, 4, 5].map((at) => `p${(n % 995) + at}`)}\n`)}`,
  matrix: (size) =>
    `${lines(100, (n) => `,i${n}`)}\n${lines(size / 50, (n) => `a${n}${",1,0".repeat(50)}\n`)}`,
  xlsx: (size) =>
    workbook({
      One: [
        ["item", "agent"],
        ...Array.from({ length: size }, (_, n) => [itemOf(n), agentOf(n, size)]),
      ],
    }),
  JSON: (size) =>
    JSON.stringify({
      classes: [{ name: "A", agents: Array.from({ length: size / 10 }, (_, n) => `a${n + 1}`) }],
      items: Array.from({ length: size / 5 }, (_, n) => ({
        likedBy: [0, 1, 2, 3, 4].map((at) => `a${agentOf(5 * n + at, size)}`),
      })),
    }),
  "Matrix Market": (size) =>
    matrixMarket("coordinate pattern general", `${size / 10} ${size / 5} ${size}\n${pairs(size)}`),
  KONECT: (size) => `% bip unweighted\n${pairs(size)}`,
  PrefLib: (size) =>
    preflib(
      "soi",
      1000,
      size / 5,
      lines(size / 5, (n) => `1: ${[1, 2, 3, 4, 5].map((at) => (n % 995) + at)}\n`),
    ),
};

function compare(path) {
  const cost = (content, refused) => {
    writeFileSync(path, content);
    const result = JSON.parse(
      execFileSync(process.execPath, [fileURLToPath(import.meta.url), path]),
    );
    if (result.refused !== refused) throw new Error(`the file was ${refused ? "read" : "refused"}`);
    return result;
  };
  const show = ({ seconds, processor, peak }) =>
    `${seconds.toFixed(2)} s (${processor.toFixed(2)} s of processor time), ${peak.toFixed(0)} MB`;
  console.log("Refusals");
  for (const [name, , make] of oversized) console.log(`  ${name}: ${show(cost(make(), true))}`);
  console.log("A million likes, and the ratio to 100,000");
  for (const [name, make] of Object.entries(formats)) {
    const [small, large] = [1e5, 1e6].map((size) => cost(make(size), false));
    const ratio = (key) => (large[key] / small[key]).toFixed(1);
    console.log(
      `  ${name}: ${show(large)}; time × ${ratio("seconds")}, added memory × ${ratio("added")}`,
    );
  }
}

if (process.argv[2]) {
  await readOnce(process.argv[2]);
} else {
  const folder = mkdtempSync(join(tmpdir(), "classmatch-"));
  try {
    compare(join(folder, "file"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
