// `npm run map` measures every algorithm on typical instances and on the worst ones that the stress
// test finds, and rewrites the two tables and the picture in docs/tightness.md.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { picture } from "./map-picture.js";

/** @typedef {import("../src/index.js").Report} Report */
/** @typedef {import("./map-picture.js").Entry} Entry */

/** @param {string[]} args */
const classmatch = (...args) =>
  JSON.parse(String(execFileSync(process.execPath, ["dist/cli.js", ...args, "--json"])));

/** @type {(name: string, gamma?: number) => Entry} */
function measure(name, gamma) {
  console.error(name, gamma ?? "");
  const flags = [
    ...(name === "coin" ? ["--rule", "wasm/src/rule/starters/coin.js"] : ["--algorithm", name]),
    ...["--gamma", `${gamma ?? 0.5}`],
  ];
  return {
    name,
    gamma,
    worst: classmatch("stress", ...flags),
    rides: classmatch("run", "--family", "rideshare", ...flags),
    flights: classmatch("run", "#v=1&example=flights", ...flags),
  };
}

/** @param {number} [ratio] */
const percent = (ratio) => (ratio ? `${(100 * ratio).toFixed(1)}%` : "");
/** @type {(...ratios: number[]) => string} */
const pair = (...ratios) => ratios.map((ratio) => percent(ratio) || "0.0%").join(" / ");
/** @param {{ value: number, interval?: number[] }} found */
const estimate = ({ value, interval }) =>
  pair(value) + (interval ? ` (${interval.map((limit) => pair(limit)).join(" to ")})` : "");

/** @param {Entry} entry */
const bothSides = ({ name, gamma, rides, flights, worst }) => [
  `\`${name}\``,
  `${gamma ?? ""}`,
  pair(rides.uswRatio, rides.worstCef),
  pair(flights.uswRatio, flights.worstCef),
  pair(worst.uswRatio.value, worst.worstCef.value),
];

/** @param {Entry} entry */
const worstCase = ({ name, gamma, worst, rides: { guarantee } }) => [
  `\`${name}\``,
  `${gamma ?? ""}`,
  estimate(worst.uswRatio),
  percent(guarantee.usw),
  estimate(worst.worstCef),
  percent(guarantee.cef) || (guarantee.cef1 ? `${percent(guarantee.cef1)} CEF1` : ""),
];

/**
 * Replaces the rows of the table that has these headings.
 * @type {(page: string, headings: string[], rows: string[][]) => string}
 */
function withTable(page, headings, rows) {
  const lines = [headings, headings.map(() => "---"), ...rows].map(
    (row) => `| ${row.join(" | ")} |`,
  );
  const start = page.indexOf(lines[0]);
  if (start < 0) throw new Error(`docs/tightness.md has no table that begins with ${lines[0]}`);
  return page.slice(0, start) + lines.join("\n") + page.slice(page.indexOf("\n\n", start));
}

const withGamma = ["eftt", "hybrid-ranking", "eftt-ocs", "guarded"];
/** @type {Report[]} */
const compared = classmatch("compare", "--family", "triangular");
// The stress test refuses `hindsight`, which is not online.
const withoutGamma = compared
  .map(({ algorithm }) => algorithm)
  .filter((name) => ![...withGamma, "hindsight"].includes(name));
const coin = measure("coin");
const entries = [
  ...withGamma.flatMap((name) => [0.25, 0.5, 0.75, 1].map((gamma) => measure(name, gamma))),
  ...withoutGamma.map((name) => measure(name)),
  coin,
  // At this γ, EFTT promises the fairness that was found for `coin`.
  measure("eftt", Number((-Math.log(1 - coin.worst.worstCef.value)).toFixed(3))),
];

const wholeItems = entries.filter(
  ({ name, gamma }) =>
    withGamma.includes(name) && name !== "eftt" && (gamma === 0.5 || gamma === 1),
);
let page = readFileSync("docs/tightness.md", "utf8");
page = withTable(
  page,
  ["Algorithm", "γ", "Rides in a city", "US flights", "Worst found"],
  wholeItems.map(bothSides),
);
page = withTable(
  page,
  ["Algorithm", "γ", "Worst welfare found", "promised", "Worst fairness found", "promised"],
  entries.map(worstCase),
);
writeFileSync("docs/tightness.md", page);
writeFileSync(
  "docs/worst-cases.svg",
  picture(entries, classmatch("sweep", "--family", "lone-agent", "--steps", "51")),
);
