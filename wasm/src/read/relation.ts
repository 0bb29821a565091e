// Collects who likes what, by number and in any order, and then sorts it into a dataset.
import { ClassmatchError, checkLimit, quote } from "../common/error.js";
import type { Graph, Limits } from "../core/bindings.js";
import { checkCopies, type Dataset } from "../instance/dataset.js";
import { quoteFew, type Reading } from "./reading.js";

/** An email address is the same in any letter case. */
export const emailKey = (name: string) =>
  name.includes("@") && /^\S+@\S+$/.test(name) ? name.toLowerCase() : name;

/** Between two tables 7.0 is also 7, since a script that meets a blank cell writes ids that way. */
export const matchKey = (name: string) => emailKey(name).replace(/^(\d+)[.,]0+$/, "$1");

/** Numbers names in order of first appearance. */
export class Numbering {
  readonly names: string[] = [];
  readonly limit: number;
  readonly #numbers = new Map<string, number>();

  constructor(
    limits: Limits,
    readonly what: "agents" | "arrivals" | "classes",
  ) {
    this.limit = limits[what];
  }

  has(name: string): boolean {
    return this.#numbers.has(emailKey(name));
  }

  of(name: string): number {
    // A sorted file repeats its newest name, which is quicker to compare than to look up.
    if (name === this.names[this.names.length - 1]) return this.names.length - 1;
    const known = this.#numbers.get(name);
    if (known !== undefined) return known;
    const key = emailKey(name);
    if (key !== name && this.has(key)) return this.of(key);
    checkLimit(this.names.length + 1, this.limit, this.what);
    this.#numbers.set(key, this.names.length);
    return this.names.push(name) - 1;
  }
}

export const numbered = (length: number) => Array.from({ length }, (_, at) => `${at + 1}`);

/** The names of the classes, and for each agent the index of its class in `names`. */
interface Membership {
  names: string[];
  of: number[];
}

/** The likes are kept in blocks, so that a list that grows is never copied. */
const blockSize = 2 ** 14;

interface Block {
  agents: Uint32Array;
  items: Uint32Array;
  /** Scores take a byte each, until one of them needs more. */
  scores: Uint8Array | Float64Array;
}

/** Rows are agents and columns are items, unless it is `swapped`. */
export class Relation {
  agents: string[] = [];
  items: string[] = [];
  classes?: Membership;
  /** The items in order of arrival, if that is not the order of their numbers. */
  order?: number[];
  /** Each agent's capacity and each item's count. An agent or item with 0 is left out. */
  capacities?: number[];
  counts?: number[];
  likes = 0;
  readonly #blocks: Block[] = [];

  readonly swapped: boolean;
  /** Whether the user has said that this name is not an item. */
  readonly ignores: (name: string) => boolean;

  constructor(readonly reading: Reading) {
    const { swap = false, ignoreItem = [] } = reading.mapping;
    const ignored = new Set(
      [ignoreItem].flat().map((name) => name.trim().normalize().toLowerCase()),
    );
    this.swapped = swap;
    this.ignores = (name) => ignored.size > 0 && ignored.has(name.toLowerCase());
  }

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
    const at = this.likes++ % blockSize;
    checkLimit(this.likes, this.reading.limits.storedLikes, "stored likes");
    if (at === 0) {
      const [agents, items] = [new Uint32Array(blockSize), new Uint32Array(blockSize)];
      this.#blocks.push({ agents, items, scores: new Uint8Array(blockSize) });
    }
    const block = this.#blocks[this.#blocks.length - 1];
    if (score !== (score & 255) && block.scores instanceof Uint8Array)
      block.scores = Float64Array.from(block.scores);
    block.agents[at] = this.swapped ? column : row;
    block.items[at] = this.swapped ? row : column;
    block.scores[at] = score;
  }

  #eachLike(visit: (agent: number, item: number, score: number) => void): void {
    for (const [number, { agents, items, scores }] of this.#blocks.entries()) {
      const filled = Math.min(blockSize, this.likes - number * blockSize);
      for (let at = 0; at < filled; at++) visit(agents[at], items[at], scores[at]);
    }
  }

  /** Forms the classes where no column gives them. */
  #dealClasses(): Membership {
    const { reading, agents } = this;
    const { deal = 1 } = reading.mapping;
    checkLimit(deal, reading.limits.classes, "classes");
    if (deal > agents.length) {
      throw new ClassmatchError(`${agents.length} agents cannot be dealt into ${deal} classes`);
    }
    if (reading.mapping.deal === undefined) {
      const ways = (["classColumn", "classes", "deal"] as const).filter((way) =>
        reading.info.options.includes(way),
      );
      reading.note(
        `All agents are in one class, so fairness is trivial. To form classes, use ${ways.map(reading.name).join(" or ")}.`,
      );
    } else reading.origins.class = "dealing in turn";
    const names = deal === 1 ? ["All"] : numbered(deal).map((number) => `Group ${number}`);
    return { names, of: agents.map((_, agent) => agent % deal) };
  }

  /** Orders the agents by class and the likes by arrival, both with a counting sort. */
  toDataset(): Dataset {
    const { limits, mapping, leftOut } = this.reading;
    const classes = this.classes ?? this.#dealClasses();
    const ignored = this.items.filter(this.ignores);
    if (ignored.length > 0) leftOut.push(`the ignored items ${quoteFew(ignored)}`);
    const capacityOf = (agent: number) => this.capacities?.[agent] ?? mapping.capacity ?? 1;
    const countOf = (item: number) =>
      this.ignores(this.items[item]) ? 0 : (this.counts?.[item] ?? mapping.count ?? 1);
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
    const placeOf = new Int32Array(classes.of).map((i, agent) =>
      capacityOf(agent) ? next[i]++ : -1,
    );
    const agents = this.agents.slice(0, next.at(-1));
    const capacities = new Uint32Array(agents.length);
    placeOf.forEach((at, agent) => {
      if (at < 0) return;
      agents[at] = this.agents[agent];
      capacities[at] = capacityOf(agent);
    });

    const arriving = new Uint32Array(this.order ?? this.items.map((_, item) => item)).filter(
      countOf,
    );
    const arrivalOf = new Int32Array(this.items.length).fill(-1);
    arriving.forEach((item, at) => {
      arrivalOf[item] = at;
    });
    const stays = (agent: number, item: number) => placeOf[agent] >= 0 && arrivalOf[item] >= 0;
    const degrees = new Uint32Array(arriving.length);
    this.#eachLike((agent, item) => stays(agent, item) && degrees[arrivalOf[item]]++);
    const ends = startsOf(degrees);
    const likers = new Uint32Array(this.likes);
    const prefer: Graph["prefer"] = mapping.preferHigh ? "high" : "low";
    const isScored = mapping.prefer || mapping.preferHigh || mapping.preferLow;
    const scores = isScored ? new Float64Array(this.likes) : undefined;
    this.#eachLike((agent, item, score) => {
      if (!stays(agent, item)) return;
      const place = ends[arrivalOf[item]]++;
      likers[place] = placeOf[agent];
      if (scores) scores[place] = score;
    });
    this.#blocks.length = 0;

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
