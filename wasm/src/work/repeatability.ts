// Detects a rule that keeps state between runs, or reads a clock. Its figures would depend on what
// ran before, so they could not be repeated. The rule is run on one small, fixed instance before
// the work and after each step, and must always place the items in the same way. This is a test
// and not a proof: state that never affects this instance goes unnoticed.
import type { Graph } from "../core/bindings.js";
import type { Engine } from "../engine/engine.js";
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

/** Several runs in a row expose a rule that alternates between strategies. */
const runsAtFirst = 3;

/** What a rule prints during the test would only confuse its author. */
function silently<T>(work: () => T): T {
  const originals = consoleMethods.map((name) => console[name]);
  for (const name of consoleMethods) Reflect.set(console, name, () => {});
  try {
    return work();
  } finally {
    for (const [at, name] of consoleMethods.entries()) Reflect.set(console, name, originals[at]);
  }
}

function placements({ core, catalogue }: Engine, rule: Rule): string {
  const instance = core.openGraph(testGraph, undefined);
  try {
    const settings = { ...catalogue.defaults, algorithm: rule };
    const { offsets, shares } = silently(() => core.assignment(instance, settings));
    return [offsets, shares.agents, shares.amounts].join(";");
  } catch (error) {
    // A rule may be written for one particular instance. It then has to fail here every time.
    if (error instanceof RuleError) return "failed";
    throw error;
  } finally {
    instance.delete();
  }
}

/** Records how the rule behaves now. Returns a function that throws if it then behaves differently. */
export function checkRepeatability(engine: Engine, rule: Rule): () => void {
  const expected = placements(engine, rule);
  const check = () => {
    if (placements(engine, rule) === expected) return;
    throw new RuleError(
      "because it does not repeat: it gave different results for the same instance and seed. Declare the variables that it changes inside its default function, so that each run starts afresh, and take random numbers only from random()",
    );
  };
  for (let run = 1; run < runsAtFirst; run++) check();
  return check;
}
