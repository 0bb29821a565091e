// One pass of each algorithm and the maximum flow: natively, in WebAssembly and against peers.
import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { duration, round, table, times } from "./tables.js";

const patience = 30;
const workloads = ["sparse", "triangle"];

function measure([program, ...args], filter = "", seconds = undefined) {
  const { stdout } = spawnSync(program, [...args, filter], {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
    timeout: seconds && 1000 * seconds,
  });
  const rows = stdout.split("\n").map((line) => line.split("\t"));
  return Object.fromEntries(
    rows
      .filter(([name]) => name)
      .map(([name, time, bytes, result]) => [
        name,
        { time: +time, mb: bytes / 1e6, result: +result },
      ]),
  );
}

function nativeIn(tree) {
  const cmake = (...args) => execFileSync("cmake", args, { cwd: tree });
  cmake("-B", "build/bench", "-G", "Ninja", "-DCLASSMATCH_BENCH=ON");
  cmake("--build", "build/bench", "--target", "bench");
  return [join(tree, "build/bench/bench")];
}

function checkEqual(name, a, b) {
  if (Math.abs(a.result - b.result) > 1e-9 * a.result)
    throw new Error(`${name}: ${a.result} against ${b.result}`);
}

export function measureCore(trees) {
  const [own, other] = trees.map(nativeIn);
  const native = { ...measure(own), ...measure(own, "triangle/lemon", patience) };
  const filters = workloads.flatMap((name) =>
    ["scan", "hybrid-ranking", "eftt", "optimum"].map((row) => `${name}/${row}`),
  );
  const earlier = other && Object.assign(...filters.map((filter) => measure(other, filter)));
  const wasm = measure([process.execPath, join(trees[0], "build/wasm/bench.js")]);
  for (const name of Object.keys(wasm)) checkEqual(name, native[name], wasm[name]);

  const scans = (rows, workload, name) =>
    rows[`${workload}/${name}`].time / rows[`${workload}/scan`].time;
  table(
    ["One pass", "Native, in scans", "WebAssembly / native", "Peak MB"].concat(
      earlier ? "Time / the other commit’s" : [],
    ),
    workloads.flatMap((workload) =>
      ["hybrid-ranking", "eftt", "eftt-ocs", "optimum"].map((name) => {
        const [ours, theirs] = [native, wasm].map((build) => build[`${workload}/${name}`]);
        return [
          `${name}, ${workload}`,
          round(scans(native, workload, name)),
          round(theirs.time / ours.time),
          round(ours.mb),
        ].concat(earlier ? round(ours.time / earlier[`${workload}/${name}`].time) : []);
      }),
    ),
  );

  table(
    ["One pass of `guarded`", "Native time / Ranking’s", "In WebAssembly"],
    workloads.map((name) => [
      name,
      ...[native, wasm].map((rows) =>
        round(rows[`${name}/guarded`].time / rows[`${name}/ranking`].time),
      ),
    ]),
  );

  const against = (ours, peer) => {
    if (!native[peer]) return `stopped unfinished at ${patience} s`;
    checkEqual(peer, native[ours], native[peer]);
    return times(native[peer].time / native[ours].time);
  };
  table(
    ["Times faster, with equal values", "LEMON Preflow", "btf_maxtrans"],
    [
      ...workloads.map((name) => [
        `optimum, ${name}`,
        against(`${name}/optimum`, `${name}/lemon`),
        against(`${name}/optimum`, `${name}/btf`),
      ]),
      ["`optimistic` matrix, sparse", against("matrix/ours", "matrix/lemon"), ""],
    ],
  );

  table(
    [
      "`hindsight`, a million scored likes",
      "Native",
      "Times faster than LEMON NetworkSimplex",
      "Time / that of a tenth the size",
      "WebAssembly / native",
      "Peak MB",
    ],
    Object.entries({ ranks: "scores to 10", points: "scores to a million" }).map(
      ([name, title]) => {
        const { time, mb } = native[`${name}/hindsight`];
        return [
          title,
          duration(1000 * time),
          against(`${name}/hindsight`, `${name}/lemon`),
          round(time / native[`${name}/tenth`].time),
          round(wasm[`${name}/hindsight`].time / time),
          round(mb),
        ];
      },
    ),
  );
}
