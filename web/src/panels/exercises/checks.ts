// The check of each exercise. No answer is stored here: each check asks the core when it runs.
import {
  type Goal,
  mostWasteful,
  type Report,
  ruleId,
  type Scene,
  type SearchStatus,
} from "../../../../wasm/src/page.js";
import type { Compute } from "../../compute/pool.js";
import { readyRule } from "../../state/rule.js";
import { jobOf } from "../../state/scene.js";
import { amount, count, percent } from "../../text/format.js";
import type { Proof } from "../../worker/proof.js";
import { compare, exactly, inPercent, type Verdict } from "./answers.js";

export interface Attempt {
  answers: string[];
  /** The scene in which the exercise starts, and the scene as the student has left it. */
  start: Scene;
  current: Scene;
  /** Runs a job in a worker. */
  compute<T>(job: (worker: Compute) => Promise<T>): Promise<T>;
  /** Runs the full stress test on the algorithm of a scene. */
  stress(scene: Scene): Promise<SearchStatus>;
}

interface Check {
  /** What each answer is chosen from. Without it, answers are typed numbers. */
  options?: string[];
  run(attempt: Attempt): Promise<Verdict>;
}

const failed = (message: string, wrong?: boolean[]): Verdict => ({ solved: false, message, wrong });

/** The report on the exercise's own scene, with some of its fields replaced. */
const reportOf = ({ start, compute }: Attempt, changes: Partial<Scene> = {}) =>
  compute((worker) => worker.quickReport(jobOf({ ...start, ...changes })));

const runOf = ({ start, compute }: Attempt) => compute((worker) => worker.wholeRun(jobOf(start)));

/** How far an estimate may be from the truth. An exact figure has no interval. */
function noiseOf(report: Report, metric: "uswRatio" | "worstCef"): number {
  if (!report.intervals) return 0;
  const [low, high] = report.intervals[metric];
  return (high - low) / 2;
}

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

async function firstMatching(attempt: Attempt): Promise<Verdict> {
  const { answers } = attempt;
  const { items, report } = await runOf(attempt);
  const only = (index: number) => answers.map((_, other) => other === index);
  for (const [index, agent] of answers.entries()) {
    if (agent === "") continue;
    if (!items[index].likedBy.includes(agent))
      return failed(`${agent} does not like item ${index + 1}.`, only(index));
    if (answers.indexOf(agent) < index)
      return failed(`${agent} can take only one item.`, only(index));
  }
  const given = answers.filter(Boolean).length;
  if (given < report.opt)
    return failed(`You give out ${count(given, "item")}, but ${amount(report.opt)} are possible.`);
  const message = `You give out all ${given} items, where Greedy gave out ${amount(report.usw)}.`;
  return { solved: true, message };
}

async function firstEnvy(attempt: Attempt): Promise<Verdict> {
  const { classValues, optimistic, cef } = (await runOf(attempt)).report;
  const [holds, couldUse] = [classValues[1], optimistic[1][0]];
  return compare(
    attempt.answers,
    [exactly(holds), exactly(couldUse), inPercent(cef)],
    `B holds ${amount(holds)} and could use ${amount(couldUse)}, so fairness is ${percent(cef, 0)}.`,
  );
}

async function lostItems(attempt: Attempt): Promise<Verdict> {
  const { items, report } = await runOf(attempt);
  const before = items.slice(
    0,
    items.findIndex(({ shares }) => shares.length === 0),
  );
  const first = 1 + sum(before.map(({ copies }) => copies));
  return compare(
    attempt.answers,
    [exactly(first), exactly(report.size.items - report.usw), exactly(report.opt)],
    `EFTT gives out ${amount(report.usw)} items where ${amount(report.opt)} were possible.`,
  );
}

async function adversary(attempt: Attempt): Promise<Verdict> {
  const { source } = attempt.current;
  if (!("data" in source)) return failed("Press New game, and send two items of your own.");
  const { size, uswRatio } = await reportOf(attempt, { source });
  if (size.items !== 2) return failed(`You have sent ${count(size.items, "item")}. Send two.`);
  if (uswRatio > 0.5) return failed(`Greedy still gets ${percent(uswRatio, 0)} on your items.`);
  const splitting = await reportOf(attempt, { source, algorithm: "water-filling" });
  const message = `Greedy gets ${percent(uswRatio, 0)} on your items, and Water-filling gets ${percent(splitting.uswRatio, 0)}.`;
  return { solved: true, message };
}

async function onAverage(attempt: Attempt): Promise<Verdict> {
  const reports = await Promise.all([0.5, 0.8].map((gamma) => reportOf(attempt, { gamma })));
  const [single] = await attempt.compute((worker) => worker.singleRuns(jobOf(attempt.start), 0, 1));
  const measured = reports.map(({ worstCef }) => percent(worstCef)).join(" and ");
  return compare(
    attempt.answers,
    [
      ...reports.map((report) => inPercent(report.worstCef, noiseOf(report, "worstCef"))),
      inPercent(single.worstCef),
    ],
    `${count(reports[0].trials, "trial")} give ${measured}.`,
  );
}

async function order(attempt: Attempt): Promise<Verdict> {
  const costIn = async (order: Scene["order"]) => {
    const [efficient, fair] = await Promise.all(
      [0, 1].map((gamma) => reportOf(attempt, { order, gamma })),
    );
    const noise = noiseOf(efficient, "uswRatio") + noiseOf(fair, "uswRatio");
    return inPercent(efficient.uswRatio - fair.uswRatio, noise);
  };
  const costs = [await costIn("shuffled"), await costIn("given")];
  const [shuffled, given] = costs.map(({ value }) => amount(100 * value, 1));
  const praise = `Fairness costs ${shuffled} points when shuffled, and ${given} in the given order.`;
  return compare(attempt.answers, costs, praise);
}

async function proof({ answers, start, compute }: Attempt): Promise<Verdict> {
  const { likes, delta } = (await compute((worker) => worker.proof(jobOf(start), false))) as Proof;
  const tight = likes.filter(({ slack }) => slack < 1e-9);
  return compare(
    answers,
    [exactly(tight.length), exactly(tight[0].level), exactly(tight[0].itemValue)],
    `In each of them a full agent alone is credited with δ = ${amount(delta, 3)}.`,
  );
}

async function tight(attempt: Attempt): Promise<Verdict> {
  const source = { family: "envy-trap", params: { q: 200 } };
  const { classValues, worstCef } = await reportOf(attempt, { source });
  // The formula that the student derives is the limit for large q, so it is a little off.
  const holds = { value: classValues[0], tolerance: 1 };
  const praise = `A holds ${amount(holds.value)}, and fairness falls to ${percent(worstCef)}.`;
  return compare(attempt.answers, [holds], praise);
}

function lowestOf(searches: SearchStatus, goal: Goal): number {
  const witness = searches.find(({ state }) => state.options.goal === goal)?.witness;
  if (!witness) throw new Error("the stress test did not finish");
  return witness.value;
}

async function writeARule(attempt: Attempt): Promise<Verdict> {
  const rule = readyRule.peek();
  if (rule === undefined) return failed("Run your rule first, under Write a rule.");
  const own = { algorithm: ruleId, rule };
  // The instance is fixed, or it would change with γ even under a rule that ignores γ.
  const source = { family: "two-phase", params: { k: 10, q: 10, alpha: 0.5 } };
  const low = await reportOf(attempt, { ...own, source, gamma: 0 });
  const high = await reportOf(attempt, { ...own, source, gamma: 1 });
  if (low.usw !== high.usw || low.worstCef !== high.worstCef)
    return failed("Your rule gives different results at γ = 0 and γ = 1. It must ignore γ.");
  const searches = await attempt.stress({ ...attempt.start, ...own });
  const wasteful = mostWasteful(searches);
  if (wasteful)
    return failed(`On one instance your rule wastes ${count(wasteful.wasted, "item")}.`);
  const [uswRatio, worstCef] = [lowestOf(searches, "uswRatio"), lowestOf(searches, "worstCef")];
  return {
    solved: uswRatio >= 0.57 && worstCef >= 0.45,
    message: `The lowest welfare that the stress test found is ${percent(uswRatio)}, and the lowest fairness is ${percent(worstCef)}.`,
  };
}

async function settled(attempt: Attempt): Promise<Verdict> {
  const { uswRatio } = await reportOf(attempt, { source: attempt.current.source });
  return {
    solved: uswRatio < 0.585,
    message: `At γ = ${attempt.start.gamma}, the rule has welfare ${percent(uswRatio)} on your instance.`,
  };
}

/** The checks, by the id of their exercise in docs/exercises.md. */
export const checks: Record<string, Check> = {
  "first-matching": { run: firstMatching, options: ["A1", "A2", "A3", "A4"] },
  "first-envy": { run: firstEnvy },
  "lost-items": { run: lostItems },
  adversary: { run: adversary },
  "on-average": { run: onAverage },
  order: { run: order },
  proof: { run: proof },
  tight: { run: tight },
  "write-a-rule": { run: writeARule },
  settled: { run: settled },
};
