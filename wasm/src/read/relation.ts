// What every reader but that of JSON collects: who likes what, by number, in any order.
import { ClassmatchError, checkLimit, quote } from "../common/error.js";
import type { Graph } from "../core/bindings.js";
import { checkCopies, type Dataset } from "../instance/dataset.js";
import type { Reading } from "./reading.js";

/** Numbers names in order of first appearance. */
export class Numbering {
  readonly names: string[] = [];
  readonly #numbers = new Map<string, number>();

  constructor(
    readonly limit: number,
    readonly what: string,
  ) {}

  of(name: string): number {
    const known = this.#numbers.get(name);
    if (known !== undefined) return known;
    checkLimit(this.names.length + 1, this.limit, this.what);
    this.#numbers.set(name, this.names.length);
    return this.names.push(name) - 1;
  }
}

export const numbered = (length: number) => Array.from({ length }, (_, at) => `${at + 1}`);

/** `of[agent]` is a place in `names`. */
export interface Membership {
  names: string[];
  of: number[];
}

/** Rows are agents and columns are items, unless it is `swapped`. */
export class Relation {
  agents: string[] = [];
  items: string[] = [];
  classes?: Membership;
  /** The items in order of arrival, if that is not the order of their numbers. */
  order?: number[];
  /** By agent and by item. Those with 0 are left out. */
  capacities?: number[];
  counts?: number[];
  likes = 0;
  #pairs = new Uint32Array(1024);
  #scores?: Float64Array;

  constructor(
    readonly reading: Reading,
    readonly swapped = reading.mapping.swap ?? false,
  ) {}

  checkSides(rows: number, columns: number): void {
    const { limits } = this.reading;
    checkLimit(this.swapped ? columns : rows, limits.agents, "agents");
    checkLimit(this.swapped ? rows : columns, limits.arrivals, "arrivals");
  }

  nameSides(rows: string[], columns: string[]): void {
    [this.agents, this.items] = this.swapped ? [columns, rows] : [rows, columns];
  }

  describeSides(rows: string, columns: string): void {
    const { origins } = this.reading;
    [origins.agent, origins.item] = this.swapped ? [columns, rows] : [rows, columns];
  }

  /** A score of NaN stands for no like. */
  add(row: number, column: number, score: number): void {
    if (Number.isNaN(score)) return;
    const most = this.reading.limits.storedLikes;
    const at = 2 * this.likes++;
    if (at === this.#pairs.length) {
      checkLimit(this.likes, most, "stored likes");
      const larger = new Uint32Array(2 * Math.min(at, most));
      larger.set(this.#pairs);
      this.#pairs = larger;
    }
    if (score !== 0) {
      if (!this.#scores || this.#scores.length < this.likes) {
        const larger = new Float64Array(this.#pairs.length / 2);
        larger.set(this.#scores ?? []);
        this.#scores = larger;
      }
      this.#scores[at / 2] = score;
    }
    this.#pairs[at] = this.swapped ? column : row;
    this.#pairs[at + 1] = this.swapped ? row : column;
  }

  /** Sorts the agents by class and the likes by arrival, each by counting. */
  toDataset(classes: Membership): Dataset {
    const { limits, mapping } = this.reading;
    const capacityOf = (agent: number) => this.capacities?.[agent] ?? mapping.capacity ?? 1;
    const countOf = (item: number) => this.counts?.[item] ?? mapping.count ?? 1;
    checkLimit(mapping.capacity ?? 1, limits.agents, "agents, counting capacities");
    checkLimit(mapping.count ?? 1, limits.arrivals, "arrivals");

    const classSizes = new Uint32Array(classes.names.length);
    classes.of.forEach((i, agent) => {
      if (capacityOf(agent) > 0) classSizes[i]++;
    });
    if (classSizes.includes(0)) {
      const name = quote(classes.names[classSizes.indexOf(0)]);
      throw new ClassmatchError(`class ${name} has no agent with a capacity above 0`);
    }
    const next = startsOf(classSizes);
    const seat = Int32Array.from(classes.of, (i, agent) => (capacityOf(agent) ? next[i]++ : -1));
    const agents = this.agents.slice(0, next.at(-1));
    const capacities = new Uint32Array(agents.length);
    seat.forEach((at, agent) => {
      if (at < 0) return;
      agents[at] = this.agents[agent];
      capacities[at] = capacityOf(agent);
    });

    const arriving = Uint32Array.from(this.order ?? this.items.keys()).filter(countOf);
    const turn = new Int32Array(this.items.length).fill(-1);
    arriving.forEach((item, at) => {
      turn[item] = at;
    });
    const pairs = this.#pairs.subarray(0, 2 * this.likes);
    const stays = (at: number) => seat[pairs[at]] >= 0 && turn[pairs[at + 1]] >= 0;
    const degrees = new Uint32Array(arriving.length);
    for (let at = 0; at < pairs.length; at += 2) if (stays(at)) degrees[turn[pairs[at + 1]]]++;
    const ends = startsOf(degrees);
    const likers = new Uint32Array(this.likes);
    const prefer: Graph["prefer"] = mapping.preferHigh ? "high" : "low";
    const isScored = mapping.prefer || mapping.preferHigh || mapping.preferLow;
    const scores = isScored ? new Float64Array(this.likes) : undefined;
    for (let at = 0; at < pairs.length; at += 2) {
      if (!stays(at)) continue;
      const place = ends[turn[pairs[at + 1]]]++;
      likers[place] = seat[pairs[at]];
      if (scores) scores[place] = this.#scores?.[at / 2] ?? 0;
    }

    // A repeated like counts once, with its best score.
    const offsets = new Uint32Array(arriving.length + 1);
    const lastPlace = new Int32Array(agents.length).fill(-1);
    const best = prefer === "high" ? Math.max : Math.min;
    let kept = 0;
    for (let item = 0, at = 0; item < arriving.length; offsets[++item] = kept) {
      for (; at < ends[item]; at++) {
        const agent = likers[at];
        const isNew = lastPlace[agent] < offsets[item];
        if (isNew) lastPlace[agent] = kept++;
        const place = lastPlace[agent];
        likers[place] = agent;
        if (scores) scores[place] = isNew ? scores[at] : best(scores[place], scores[at]);
      }
    }
    const graph = {
      classSizes,
      ...(capacities.some((capacity) => capacity > 1) && { capacities }),
      offsets,
      likers: likers.subarray(0, kept),
      ...(scores && { scores: scores.subarray(0, kept), prefer }),
      counts: arriving.map(countOf),
      phases: [],
    };
    checkCopies(graph, limits);
    const items = Array.from(arriving, (item) => this.items[item]);
    return { graph, names: { classes: classes.names, agents, items } };
  }
}

function startsOf(sizes: Uint32Array): Uint32Array {
  const starts = new Uint32Array(sizes.length);
  for (let at = 1; at < sizes.length; at++) starts[at] = starts[at - 1] + sizes[at - 1];
  return starts;
}
