// What users of the package and the command wait for.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import eftt from "../../wasm/src/rule/starters/eftt.js";
import { bareLoop } from "./bare-loop.js";
import { bestOf, duration, table, timed, times, timeTable } from "./tables.js";

const twoPhase = (k, q) => ({ family: "two-phase", params: { k, q } });
const random = (n, more) => ({
  family: "random",
  params: { k: 4, degree: 3, agents: n, items: n, ...more },
});
const command = (tree, line) => () =>
  execFileSync(process.execPath, [join(tree, "dist/cli.js"), ...line.split(" ")], {
    cwd: tree,
    maxBuffer: 2 ** 30,
    stdio: "pipe",
  });

function checkSame(name, [own, other = own]) {
  if (Math.abs(own - other) > 1e-9 * own) throw new Error(`${name}: ${own} against ${other}`);
}

async function measureCalls(cms) {
  const calls = [
    ...["hybrid-ranking", "ranking", "eftt-ocs", "equal-filling-ocs", "random"].map((algorithm) => [
      `1,000 trials of \`${algorithm}\` on _opening_`,
      5,
      twoPhase(50, 50),
      { algorithm },
    ]),
    ["EFTT on _opening_", 30, twoPhase(50, 50)],
    ["EFTT on `two-phase`, k = 100, q = 200: 4·10⁸ likes", 15, twoPhase(100, 200)],
    ["EFTT on `random`, k = 20, 3,000 agents", 30, random(3000, { k: 20, degree: 6, skew: 0.8 })],
    ["EFTT on `random`, degree 3, 100,000 agents and items", 7, random(1e5)],
    ["the same with a million", 2, random(1e6)],
  ];
  const rows = [];
  for (const [name, rounds, source, options] of calls) {
    const welfares = [];
    const works = cms.map((cm, n) => timed(() => (welfares[n] = cm.run(source, options).usw)));
    rows.push([name, await bestOf(rounds, works)]);
    checkSame(name, welfares);
  }
  timeTable("A report, on one core", rows);
}

async function measureCommands(trees) {
  const opening = "--family two-phase --param k=50 --param q=50";
  const rows = [];
  for (const line of ["run", "compare", "sweep --algorithm hybrid-ranking"]) {
    const works = trees.map((tree) => timed(command(tree, `${line} ${opening}`)));
    rows.push([`\`${line}\` on _opening_`, await bestOf(2, works)]);
  }
  timeTable("The command, on all cores", rows);
}

async function measurePrices(cm, tree) {
  const rows = [];
  const price = async (name, work, plain) => {
    const [own, other] = await bestOf(5, [timed(work), timed(plain)]);
    rows.push([name, duration(own), times(own / other)]);
  };
  const instance = cm.generate("two-phase", { k: 30, q: 60 });
  const report = () => cm.run(instance, { algorithm: eftt }).usw;
  const bare = () => bareLoop(eftt, instance, 0.5);
  checkSame("the bare loop", [report(), bare()]);
  await price("a report of `eftt.js` at k = 30, q = 60; a bare loop", report, bare);

  const file = join(tree, "../shared/data/aamas-2021-bids.csv");
  if (existsSync(file)) {
    const bids = cm.read(readFileSync(file), { capacity: 2, count: 3 }).instance;
    const trials = (order) => () => cm.run(bids, { algorithm: "hybrid-ranking", order });
    const name = "1,000 shuffled trials on the AAMAS bids with places; the given order";
    await price(name, trials("shuffled"), trials("given"));
  }
  for (const which of ["--algorithm eftt", "--rule wasm/src/rule/starters/settled.js"]) {
    const time = timed(command(tree, `stress ${which}`))();
    rows.push([`\`stress ${which.replace(/\S*\//, "")}\`, on all cores`, duration(time), ""]);
  }
  table(["Work, and what it is held against", "Time", "Ratio"], rows);
}

export async function measureWaits(trees) {
  const load = async (tree) => (await import(pathToFileURL(join(tree, "dist/index.js")))).load();
  const cms = await Promise.all(trees.map(load));
  await measureCalls(cms);
  await measureCommands(trees);
  await measurePrices(cms[0], trees[0]);
}
