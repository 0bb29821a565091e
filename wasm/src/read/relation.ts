// What every reader but that of JSON collects: who likes what, by number, in any order.
import { checkLimit } from "../error.js";
import type { Dataset } from "../instance/dataset.js";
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
  likes = 0;
  #pairs = new Uint32Array(1024);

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

  add(row: number, column: number): void {
    const most = this.reading.limits.storedLikes;
    const at = 2 * this.likes++;
    if (at === this.#pairs.length) {
      checkLimit(this.likes, most, "stored likes");
      const larger = new Uint32Array(2 * Math.min(at, most));
      larger.set(this.#pairs);
      this.#pairs = larger;
    }
    this.#pairs[at] = this.swapped ? column : row;
    this.#pairs[at + 1] = this.swapped ? row : column;
  }

  /** Sorts the agents by class and the likes by arrival, each by counting. */
  toDataset(classes: Membership): Dataset {
    const classSizes = new Uint32Array(classes.names.length);
    for (const i of classes.of) classSizes[i]++;
    const next = startsOf(classSizes);
    const agents = this.agents.slice();
    const seat = Uint32Array.from(classes.of, (i) => next[i]++);
    for (let agent = 0; agent < seat.length; agent++) agents[seat[agent]] = this.agents[agent];

    const turn = new Uint32Array(this.items.length).map((_, item) => item);
    this.order?.forEach((item, at) => {
      turn[item] = at;
    });
    const pairs = this.#pairs.subarray(0, 2 * this.likes);
    const degrees = new Uint32Array(turn.length);
    for (let at = 0; at < pairs.length; at += 2) degrees[turn[pairs[at + 1]]]++;
    const ends = startsOf(degrees);
    const likers = new Uint32Array(this.likes);
    for (let at = 0; at < pairs.length; at += 2) {
      likers[ends[turn[pairs[at + 1]]]++] = seat[pairs[at]];
    }

    // A repeated like counts once.
    const offsets = new Uint32Array(turn.length + 1);
    const lastLiked = new Int32Array(agents.length).fill(-1);
    let kept = 0;
    for (let item = 0, at = 0; item < turn.length; offsets[++item] = kept) {
      for (; at < ends[item]; at++) {
        if (lastLiked[likers[at]] === item) continue;
        lastLiked[likers[at]] = item;
        likers[kept++] = likers[at];
      }
    }
    const counts = new Uint32Array(turn.length).fill(1);
    const items = this.order?.map((item) => this.items[item]) ?? this.items;
    return {
      graph: { classSizes, offsets, likers: likers.subarray(0, kept), counts, phases: [] },
      names: { classes: classes.names, agents, items },
    };
  }
}

function startsOf(sizes: Uint32Array): Uint32Array {
  const starts = new Uint32Array(sizes.length);
  for (let at = 1; at < sizes.length; at++) starts[at] = starts[at - 1] + sizes[at - 1];
  return starts;
}
