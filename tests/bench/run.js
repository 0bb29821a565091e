// Prints the tables of docs/performance.md. `npm run bench -- core`, `page` or `readers` runs one part.
import { spawnSync } from "node:child_process";
import { cpus } from "node:os";
import { join } from "node:path";
import { root } from "../../.ci/shell.js";

const parts = process.argv.length > 2 ? process.argv.slice(2) : ["core", "page", "readers"];
const patience = 30;

function measure(build, filter = "", seconds = undefined) {
  const command =
    build === "wasm"
      ? [process.execPath, join(root, "build/wasm/bench.js")]
      : [join(root, "build/bench/bench")];
  const { stdout } = spawnSync(command[0], [...command.slice(1), filter], {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
    timeout: seconds && 1000 * seconds,
  });
  const rows = stdout
    .split("\n")
    .filter(Boolean)
    .map((line) => line.split("\t"));
  return Object.fromEntries(
    rows.map(([name, time, bytes, result]) => [
      name,
      { time: +time, mb: bytes / 1e6, result: +result },
    ]),
  );
}

function table(head, rows) {
  console.log(
    `\n${[head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n")}`,
  );
}

const round = (value) => (value >= 100 ? value.toFixed(0) : value.toPrecision(value >= 10 ? 3 : 2));
const atMost = (value, target, unit = "") =>
  `${round(value)}${unit}${value > target ? " (missed)" : ""}`;
const atLeast = (value, target) => `${round(value)}×${value < target ? " (missed)" : ""}`;

function checkEqual(name, a, b) {
  if (Math.abs(a.result - b.result) > 1e-9 * a.result)
    throw new Error(`${name}: ${a.result} against ${b.result}`);
}

function core() {
  const native = { ...measure("native"), ...measure("native", "triangle/lemon", patience) };
  const wasm = measure("wasm");
  for (const name of Object.keys(wasm)) checkEqual(name, native[name], wasm[name]);
  const likes = { sparse: 1e6, triangle: 2_001_000 };
  console.log(
    Object.entries(likes)
      .map(
        ([name, n]) =>
          `Scan, ${name}: ${round((1e9 * native[`${name}/scan`].time) / n)} ns a like.`,
      )
      .join(" "),
  );

  const targets = {
    "hybrid-ranking": [5, 3],
    eftt: [18, 8],
    "eftt-ocs": [35, 20],
    optimum: [45, 11],
  };
  const scans = (workload, name) =>
    native[`${workload}/${name}`].time / native[`${workload}/scan`].time;
  table(
    [
      "Work",
      "Native, in scans",
      "Target",
      "WebAssembly / native (≤ 1.6)",
      "Peak MB, native / WebAssembly",
    ],
    Object.keys(likes).flatMap((workload, w) =>
      Object.entries(targets).map(([name, target]) => {
        const [ours, theirs] = [native, wasm].map((build) => build[`${workload}/${name}`]);
        return [
          `${name}, ${workload}`,
          atMost(scans(workload, name), target[w]),
          `≤ ${target[w]}`,
          atMost(theirs.time / ours.time, 1.6),
          `${round(ours.mb)} / ${round(theirs.mb)}`,
        ];
      }),
    ),
  );

  const against = (ours, peer, target = 1) => {
    if (!native[peer])
      return `over ${round(patience / native[ours].time)}× (stopped at ${patience} s)`;
    checkEqual(peer, native[ours], native[peer]);
    return atLeast(native[peer].time / native[ours].time, target);
  };
  table(
    ["Times faster, with equal values", "LEMON Preflow", "btf_maxtrans"],
    [
      ...Object.keys(likes).map((name) => [
        `optimum, ${name}`,
        against(`${name}/optimum`, `${name}/lemon`),
        against(`${name}/optimum`, `${name}/btf`),
      ]),
      ["`optimistic` matrix, sparse (≥ 10)", against("matrix/ours", "matrix/lemon", 10), ""],
    ],
  );

  const ratio = (label, a, b, target, of = "time") => [
    label,
    ...[native, wasm].map((build) => atMost(build[a][of] / build[b][of], target ?? Infinity)),
    target ? `≤ ${target}` : "",
    round(native[a].mb),
  ];
  table(
    ["EFTT reports", "Native", "WebAssembly", "Target", "Peak MB"],
    [
      ratio("full / final metrics only", "report/full", "report/final", 3),
      ratio("10× the likes: time", "report/tenfold", "report/full", 13),
      ratio("10× the likes: time of a scan", "report/tenfold-scan", "report/scan"),
      ratio("10× the likes: memory", "report/tenfold", "report/full", 11, "mb"),
      ratio("1,000 classes that share in fours / 4 classes", "report/classes", "report/full"),
      ratio(
        "two-phase, k = 100, q = 200, in its own scans",
        "two-phase/eftt",
        "two-phase/scan",
        100,
      ),
    ],
  );
}

async function page() {
  const { measurePage } = await import("./page.js");
  const scan = measure("native", "two-phase/scan")["two-phase/scan"].time;
  const m = await measurePage();
  table(
    ["In Chromium", "Measured", "Target"],
    [
      [
        "dragging γ: input to painted point, 95th percentile",
        atMost(m.dragFrames, 2, " frames"),
        "≤ 2",
      ],
      [
        "longest main-thread task, over all scenes",
        m.longestTask ? `${round(m.longestTask)} ms (missed)` : "none over 50 ms",
        "≤ 50 ms",
      ],
      [
        "two-phase, k = 100, q = 200: input to EFTT report",
        `${atMost(m.largeReport / 1000 / scan, 100, " native scans")}, ${atMost(m.largeReport, 100, " ms")}`,
        "≤ 100, ≤ 100 ms",
      ],
      ["the same: first Hybrid Ranking estimate", atMost(m.firstEstimate, 1000, " ms"), "≤ 1 s"],
      ["trials on two workers / on one", atLeast(m.poolSpeedUp, 1.7), "≥ 1.7×"],
      ["first result after loading", atMost(m.firstResult, 500, " ms"), "≤ 500 ms"],
      ["the file, gzipped", atMost(m.gzipped / 1000, 300, " kB"), "≤ 300 kB"],
    ],
  );
}

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}`);
if (parts.includes("core")) core();
if (parts.includes("page")) await page();
if (parts.includes("readers"))
  spawnSync(process.execPath, [join(root, "tests/bench/readers.js")], { stdio: "inherit" });
