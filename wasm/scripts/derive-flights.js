// Writes wasm/src/examples/flights.json from the npm package vega-datasets. That package is 18 MB,
// so it is fetched here and is no dependency. Run: node wasm/scripts/derive-flights.js
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Papa from "papaparse";

const release = "vega-datasets@3.3.1";

/** The four regions of the US Census Bureau. */
const regions = {
  Northeast: "CT MA ME NH NJ NY PA RI VT",
  Midwest: "IA IL IN KS MI MN MO ND NE OH SD WI",
  South: "AL AR DC DE FL GA KY LA MD MS NC OK SC TN TX VA WV",
  West: "AK AZ CA CO HI ID MT NM NV OR UT WA WY",
};

/** @param {string[]} names of files in the package's data folder */
function fetchFiles(names) {
  const cwd = mkdtempSync(join(tmpdir(), "classmatch-"));
  try {
    const archive = execFileSync("npm", ["pack", "--silent", release], { cwd, encoding: "utf8" });
    const paths = names.map((name) => `package/data/${name}`);
    execFileSync("tar", ["-xzf", archive.trim(), ...paths], { cwd });
    return paths.map((path) => readFileSync(join(cwd, path), "utf8"));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const [flightsJson, airportsCsv] = fetchFiles(["flights-2k.json", "airports.csv"]);
/** @type {{ iata: string, state: string }[]} */
const airports = Papa.parse(airportsCsv, { header: true, skipEmptyLines: true }).data;
/** @type {{ date: string, origin: string, destination: string }[]} */
const sample = JSON.parse(flightsJson);

const airportsIn = Object.entries(regions).map(([region, states]) => ({
  region,
  codes: airports.filter(({ state }) => states.split(" ").includes(state)).map(({ iata }) => iata),
}));
const regionOf = new Map(
  airportsIn.flatMap(({ region, codes }) => codes.map((code) => [code, region])),
);
// Classes compete only for the flights that join two regions.
const flights = sample
  .filter(({ origin, destination }) => regionOf.has(origin) && regionOf.has(destination))
  .filter(({ origin, destination }) => regionOf.get(origin) !== regionOf.get(destination))
  .sort((a, b) => Date.parse(`${a.date} UTC`) - Date.parse(`${b.date} UTC`));
const served = new Set(flights.flatMap(({ origin, destination }) => [origin, destination]));

/** @type {Record<string, string>} Each day's routes in order. The times would double the size. */
const days = {};
for (const { date, origin, destination } of flights) {
  const day = date.slice(0, 10).replaceAll("/", "-");
  days[day] = `${days[day] ?? ""} ${origin}-${destination}`.trim();
}

const example = {
  regions: Object.fromEntries(
    airportsIn.map(({ region, codes }) => [region, codes.filter((code) => served.has(code))]),
  ),
  days,
};
const target = new URL("../src/examples/flights.json", import.meta.url);
writeFileSync(target, `${JSON.stringify(example, null, 2)}\n`);
console.error(`Wrote ${flights.length} flights between ${served.size} airports`);
