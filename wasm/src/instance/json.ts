// Instance JSON: checks it, and writes it for people to read.
import * as v from "valibot";
import { ClassmatchError, checkLimit, quote } from "../common/error.js";
import type { Graph, Limits } from "../core/bindings.js";
import type { Agent, Instance } from "../model/types.js";
import { checkCopies, type Dataset } from "./dataset.js";

const name = v.pipe(v.union([v.string(), v.number()], "text"), v.transform(String));
const count = v.pipe(v.number("a number"), v.integer("a whole number"), v.minValue(1, "1 or more"));
// Lists of agents can hold millions, so they are checked as they are resolved and not copied here.
const agentList = v.custom<unknown[]>(Array.isArray, "a list of agents");

const scoreList = v.custom<number[]>(
  (scores) => Array.isArray(scores) && scores.every(Number.isFinite),
  "a list of numbers",
);
const copiesShape = {
  count: v.nullish(count, 1),
  distinct: v.nullish(v.boolean("true or false"), false),
  scores: v.nullish(scoreList),
};
const preferShape = v.nullish(v.picklist(["low", "high"], '"low" or "high"'));

const agentShape = v.object({ name, capacity: v.nullish(count, 1) });
const classesShape = v.array(v.object({ name, agents: agentList }, "an object"), "a list");
const instanceShape = v.object(
  {
    classes: classesShape,
    items: v.array(
      v.object({ name: v.nullish(name), likedBy: agentList, ...copiesShape }, "an object"),
      "a list",
    ),
    phases: v.nullish(v.array(v.object({ name, end: count }, "an object"), "a list"), []),
    prefer: preferShape,
  },
  "an object with classes and items",
);

function check<Shape extends v.GenericSchema>(
  shape: Shape,
  input: unknown,
  within?: string,
): v.InferOutput<Shape> {
  const result = v.safeParse(shape, input, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const steps = issue.path?.map(({ key }) => (typeof key === "number" ? `[${key}]` : `.${key}`));
  const path = steps?.join("");
  const place = within ? within + (path ?? "") : (path?.slice(1) ?? "an instance");
  throw new ClassmatchError(
    steps && issue.input === undefined
      ? `${place} is missing`
      : `${place} must be ${issue.message}, not ${quote(issue.input)}`,
  );
}

export const checkPrefer = (prefer: unknown) => check(preferShape, prefer, "prefer") ?? undefined;

/** Checks what the live matcher is told of an item beside its likers. */
export const checkCopiesOf = (item: unknown) =>
  check(v.object(copiesShape, "an object"), item, "item");

/** `place` names the item in an error. */
export function checkScores(
  { likedBy, scores }: { likedBy: readonly unknown[]; scores?: readonly number[] | null },
  prefer: unknown,
  place: string,
): void {
  if (!scores) return;
  if (scores.length !== likedBy.length) {
    throw new ClassmatchError(
      `${place} has ${scores.length} scores for ${likedBy.length} likers; give one score for each`,
    );
  }
  if (prefer || scores.length === 0) return;
  throw new ClassmatchError(
    `${place} has scores, so prefer must say which are better: "low" or "high"`,
  );
}

/** The classes and agents of an instance, by name. */
export class Roster {
  readonly classes: string[] = [];
  readonly agents: string[] = [];
  readonly classSizes: Uint32Array;
  /** Absent if all are 1. */
  readonly capacities?: Uint32Array;
  readonly #numbers = new Map<string, number>();

  constructor(input: unknown, limits: Limits) {
    const { classes } = check(v.object({ classes: classesShape }), { classes: input });
    checkLimit(classes.length, limits.classes, "classes");
    const total = classes.reduce((sum, { agents }) => sum + agents.length, 0);
    checkLimit(total, limits.agents, "agents");
    this.classSizes = Uint32Array.from(classes, ({ agents }) => agents.length);

    for (const [i, { name, agents }] of classes.entries()) {
      const first = this.agents.length;
      const fail = (cause: string) => new ClassmatchError(`classes[${i}]: ${cause}`);
      if (agents.length === 0) throw fail(`class ${quote(name)} has no agents`);
      if (this.classes.includes(name)) throw fail(`two classes are named ${quote(name)}`);
      this.classes.push(name);
      for (const [place, member] of agents.entries()) {
        let agent = member;
        if (typeof member === "object" && member !== null && !Array.isArray(member)) {
          const long = check(agentShape, member, `classes[${i}].agents[${place}]`);
          agent = long.name;
          checkLimit(long.capacity, limits.agents, "agents, counting capacities");
          if (long.capacity > 1) {
            this.capacities ??= new Uint32Array(total).fill(1);
            this.capacities[first + place] = long.capacity;
          }
        }
        if (typeof agent !== "string" && typeof agent !== "number") {
          throw fail(`an agent's name must be text, not ${quote(agent)}`);
        }
        const twin = this.#numbers.get(String(agent));
        if (twin !== undefined) {
          const where =
            twin >= first
              ? `twice in class ${quote(name)}`
              : `in two classes, ${quote(this.#classOf(twin))} and ${quote(name)}`;
          throw fail(`agent ${quote(agent)} is ${where}`);
        }
        this.#numbers.set(String(agent), this.agents.push(String(agent)) - 1);
      }
    }
  }

  #classOf(agent: number): string {
    let i = 0;
    for (let end = this.classSizes[0]; end <= agent; end += this.classSizes[i]) i++;
    return this.classes[i];
  }

  /** Returns an agent's index. `place` is called only to word an error. */
  numberOf(agent: unknown, place: () => string): number {
    const number = this.#numbers.get(typeof agent === "number" ? String(agent) : (agent as string));
    if (number !== undefined) return number;
    throw new ClassmatchError(`${place()}: unknown agent ${quote(agent)}, who is in no class`);
  }
}

export function fromInstance(input: unknown, limits: Limits): Dataset {
  const given = (input as Partial<Instance> | null)?.items;
  if (Array.isArray(given)) checkLimit(given.length, limits.arrivals, "arrivals");
  const { classes, items, phases, prefer } = check(instanceShape, input);
  const roster = new Roster(classes, limits);
  const likes = items.reduce((sum, item) => sum + item.likedBy.length, 0);
  const arrivals = items.reduce((sum, item) => sum + item.count, 0);
  checkLimit(likes, limits.storedLikes, "stored likes");
  checkLimit(arrivals, limits.arrivals, "arrivals");
  for (const [index, { end }] of phases.entries()) {
    if (end <= arrivals && end > (phases[index - 1]?.end ?? 0)) continue;
    throw new ClassmatchError(
      `phases[${index}].end must lie after the phase before and within the ${arrivals} arrivals, not at ${end}`,
    );
  }

  const likers = new Uint32Array(likes);
  const offsets = new Uint32Array(items.length + 1);
  const scores = prefer && new Float64Array(likes).fill(Number.NaN);
  let at = 0;
  for (const [index, item] of items.entries()) {
    const place = () => `items[${index}].likedBy`;
    if (item.scores) {
      checkScores(item, prefer, `items[${index}]`);
      scores?.set(item.scores, at);
    }
    for (const agent of item.likedBy) likers[at++] = roster.numberOf(agent, place);
    offsets[index + 1] = at;
  }
  const counts = Uint32Array.from(items, (item) => item.count);
  const { classSizes, capacities } = roster;
  const graph: Graph = { classSizes, offsets, likers, counts, phases };
  if (capacities) graph.capacities = capacities;
  if (prefer && scores) Object.assign(graph, { prefer, scores });
  if (items.some((item) => item.distinct)) {
    graph.distinct = Uint8Array.from(items, (item) => Number(item.distinct));
  }
  checkCopies(graph, limits);
  return {
    graph,
    names: {
      classes: roster.classes,
      agents: roster.agents,
      items: items.map((item) => item.name ?? undefined),
    },
  };
}

/** JSON with a line for each class, item and phase. */
export function formatInstance(instance: Instance<Agent>): string {
  const lists = Object.entries(instance).map(([key, rows]: [string, unknown]) => {
    if (!Array.isArray(rows)) return `  "${key}": ${JSON.stringify(rows)}`;
    const lines = rows.map((row) => `\n    ${JSON.stringify(row)}`);
    return `  "${key}": [${lines.join(",")}\n  ]`;
  });
  return `{\n${lists.join(",\n")}\n}\n`;
}
