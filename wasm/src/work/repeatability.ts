// Detects a rule that keeps state between runs, or reads a clock. Its figures would depend on what
// ran before, so nobody could repeat them. After each step, the rule is run on one small, fixed
// instance, and must place the items exactly as it does when it is fresh. A search also does a few
// of its tasks twice. These are tests and no proof: state that affects neither goes unnoticed.
import type { Graph } from "../core/bindings.js";
import type { Engine } from "../engine/engine.js";
import { plainNames } from "../instance/dataset.js";
import type { Rule } from "../model/rule.js";
import { RuleError } from "../rule/error.js";
import { consoleMethods } from "../rule/host.js";

const range = (first: number, end: number) =>
  Array.from({ length: end - first }, (_, index) => first + index);

/**
 * The classes compete for the first items, and later items go to ever fewer agents. Rules that
 * differ in a threshold or in the class that they favour place these differently.
 */
const likes = [
  ...range(0, 5).map(() => range(0, 12)),
  ...range(0, 4).map((n) => [n, 5, 6 + n]),
  ...range(0, 6).map((n) => range(0, 6 - n)),
];
const testGraph: Graph = {
  classSizes: Uint32Array.of(2, 4, 6),
  offsets: Uint32Array.from(range(0, likes.length + 1), (n) => likes.slice(0, n).flat().length),
  likers: Uint32Array.from(likes.flat()),
  counts: Uint32Array.from(likes, () => 1),
  phases: [],
};

const testNames = plainNames(testGraph.classSizes);

/** Several runs in a row expose a rule that alternates between strategies. */
const runsAtFirst = 3;

/** What a rule prints during the test would only confuse its author. Returns a function that unmutes. */
function muteConsole(): () => void {
  const originals = consoleMethods.map((name) => console[name]);
  for (const name of consoleMethods) Reflect.set(console, name, () => {});
  return () => {
    for (const [at, name] of consoleMethods.entries()) Reflect.set(console, name, originals[at]);
  };
}

export interface LoadedRule {
  rule: Rule;
  /** The same module loaded a second time. It does no work, so it shows how the rule behaves when fresh. */
  copy: Rule;
}

export async function loadWithCopy(
  source: string,
  load: (source: string) => Promise<Rule>,
): Promise<LoadedRule> {
  const rule = await load(source);
  const unmute = muteConsole();
  // A module is loaded only once for each address, and the added line changes its data: address.
  return { rule, copy: await load(`${source}\n// A copy.`).finally(unmute) };
}

function placements({ core, catalogue }: Engine, rule: Rule): string {
  const instance = core.openGraph(testGraph, { names: testNames });
  const unmute = muteConsole();
  try {
    const settings = { ...catalogue.defaults, algorithm: rule };
    const { offsets, shares } = core.assignment(instance, settings);
    return [offsets, shares.agents, shares.amounts].join(";");
  } catch (error) {
    // A rule may be written for one particular instance. It then has to fail here every time.
    if (error instanceof RuleError) return "failed";
    throw error;
  } finally {
    unmute();
    instance.delete();
  }
}

const doesNotRepeat = () =>
  new RuleError(
    "because it does not repeat: it gave different results for the same instance and seed. Declare the variables that it changes inside its default function, so that each run starts afresh, and take random numbers only from random()",
  );

/** Throws unless doing a piece of work again gives the same result, which must be plain data. */
export function checkSameResult(result: unknown, doAgain: () => unknown): void {
  const unmute = muteConsole();
  try {
    if (JSON.stringify(doAgain()) !== JSON.stringify(result)) throw doesNotRepeat();
  } finally {
    unmute();
  }
}

/** Records how a fresh rule behaves. Returns a function that throws if a rule behaves differently. */
export function recordBehaviour(engine: Engine, fresh: Rule): (rule: Rule) => void {
  const expected = placements(engine, fresh);
  const check = (rule: Rule) => {
    if (placements(engine, rule) !== expected) throw doesNotRepeat();
  };
  for (let run = 1; run < runsAtFirst; run++) check(fresh);
  return check;
}
