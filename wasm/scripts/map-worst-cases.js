// `npm run map`: stresses every algorithm and `coin`, and writes the table and the picture of
// docs/tightness.md.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";

/** @typedef {import("../src/index.js").Stress & { name: string, dial: boolean }} Found */

/** @param {string[]} args */
const classmatch = (...args) =>
  JSON.parse(String(execFileSync(process.execPath, ["dist/cli.js", ...args, "--json"])));

/** @type {(name: string, gamma?: number) => Found} */
function stress(name, gamma) {
  console.error(name, gamma ?? "");
  const which =
    name === "coin" ? ["--rule", "wasm/src/rule/starters/coin.js"] : ["--algorithm", name];
  const found = classmatch("stress", ...which, "--gamma", `${gamma ?? 0.5}`);
  return { ...found, name, dial: gamma !== undefined };
}

/** @param {number} ratio */
const percent = (ratio) => `${(100 * ratio).toFixed(1)}%`;

/** @param {Found} found */
function row(found) {
  const { name, gamma, dial, uswRatio, worstCef } = found;
  const run = ["--family", "lone-agent", "--algorithm", name, "--gamma", `${gamma}`];
  /** @type {import("../src/index.js").Guarantee} */
  const { usw, cef } = name === "coin" ? {} : classmatch("run", ...run).guarantee;
  const [welfare, fairness] = [uswRatio, worstCef].map(
    ({ value, interval }) =>
      percent(value) + (interval ? ` (${interval.map(percent).join(" to ")})` : ""),
  );
  const cells = [
    `\`${name}\``,
    dial ? gamma : "",
    welfare,
    usw && percent(usw),
    fairness,
    cef && percent(cef),
  ];
  return `| ${cells.map((cell) => cell || "").join(" | ")} |`;
}

/** @param {Found[]} all */
function picture(all) {
  /** @type {import("../src/index.js").Report[]} */
  const reports = classmatch("sweep", "--family", "lone-agent", "--steps", "51");
  /** @type {(fairness: number, welfare: number) => number[]} */
  const at = (fairness, welfare) => [60 + 680 * fairness, 2175 - 3300 * welfare].map(Math.round);
  /** @type {(points: number[][], look: string) => string} */
  const line = (points, look) => `<polyline points="${points.join(" ")}" fill="none" ${look}/>`;
  /** @type {(place: number[], words: string, look?: string) => string} */
  const text = ([x, y], words, look = "") => `<text x="${x}" y="${y}" ${look}>${words}</text>`;
  /** @type {Record<string, string>} */
  const colours = {
    eftt: "#1f5fae",
    "hybrid-ranking": "#2b7a4b",
    "eftt-ocs": "#7b4ba0",
    coin: "#b86e00",
  };
  const axes = [
    ...[0.5, 0.55, 0.6, 0.65].flatMap((welfare) => [
      line([at(0, welfare), at(1, welfare)], 'stroke="#e4e1da"'),
      text(at(-0.06, welfare - 0.001), `${Math.round(100 * welfare)}%`),
    ]),
    ...[0, 0.2, 0.4, 0.6, 0.8, 1].map((x) => text(at(x - 0.02, 0.487), `${100 * x}%`)),
    text(at(0.77, 0.48), "fairness found, at most →"),
    text(at(-0.06, 0.653), "↑ welfare found, at most"),
  ];
  // The bound at fairness α is EFTT's welfare guarantee at γ = α.
  const curves = [
    line(
      reports.map(({ gamma, guarantee }) => at(gamma, guarantee.usw ?? 0)),
      'stroke="#b5352b" stroke-width="2"',
    ),
    line(
      reports.map(({ guarantee }) => at(guarantee.cef ?? 0, guarantee.usw ?? 0)),
      `stroke="${colours.eftt}"`,
    ),
    text(at(0.8, 0.55), "the bound", 'fill="#b5352b"'),
    text(at(0.59, 0.54), "EFTT’s promise", `fill="${colours.eftt}"`),
  ];
  const points = all.map(({ name, uswRatio, worstCef }) => {
    const [x, y] = at(worstCef.value, uswRatio.value);
    return `<circle cx="${x}" cy="${y}" r="4" fill="${colours[name] ?? "#555"}"><title>${name}</title></circle>`;
  });
  const key = [...Object.entries(colours), ["the algorithms with no dial", "#555"]].map(
    ([name, colour], n) => text(at(0.7, 0.64 - 0.0065 * n), `● ${name}`, `fill="${colour}"`),
  );
  const parts = [...axes, ...curves, ...points, ...key].join("\n");
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 770 600" font-family="sans-serif" font-size="13" fill="#444">\n<title>The worst cases found</title>\n<rect width="770" height="600" fill="#fff"/>\n${parts}\n</svg>\n`;
}

const dialled = ["eftt", "hybrid-ranking", "eftt-ocs"];
/** @type {import("../src/index.js").Report[]} */
const builtIn = classmatch("compare", "--family", "triangular");
const coin = stress("coin");
const all = [
  ...dialled.flatMap((name) => [0.25, 0.5, 0.75, 1].map((gamma) => stress(name, gamma))),
  ...builtIn.flatMap(({ algorithm }) => (dialled.includes(algorithm) ? [] : stress(algorithm))),
  coin,
  // EFTT where it is as fair as coin was found to be.
  stress("eftt", Number((-Math.log(1 - coin.worstCef.value)).toFixed(3))),
];

const head = "| Algorithm | γ | Welfare found | proved | Fairness found | proved |";
const table = [head, head.replace(/[^|]+/g, " --- "), ...all.map(row)].join("\n");
const page = readFileSync("docs/tightness.md", "utf8");
writeFileSync("docs/tightness.md", page.replace(/^\| Algorithm \|.*(\n\|.*)*/m, table));
writeFileSync("docs/worst-cases.svg", picture(all));
