// Sizes up a very long table in one pass that builds no strings, so that a refusal comes at once.
import { checkLimit } from "../../error.js";
import type { Table } from "./table.js";

/** Counts distinct 64-bit hashes, which is never more than the distinct names. */
class Distinct {
  readonly #slots: Int32Array;
  #size = 0;

  constructor(
    readonly limit: number,
    readonly what: string,
  ) {
    this.#slots = new Int32Array(2 ** Math.ceil(Math.log2(1.5 * limit)));
  }

  add(place: number, print: number): void {
    const slots = this.#slots;
    const mask = slots.length - 1;
    let slot = (place ^ (place >>> 15)) & mask;
    for (; slots[slot] !== 0; slot = (slot + 1) & mask) if (slots[slot] === (print | 1)) return;
    slots[slot] = print | 1;
    if (++this.#size > this.limit) checkLimit(this.#size, this.limit, this.what);
  }
}

/** `agent` and `item` are columns, or -1. With both, every row is stored as a like. */
export function takeCensus({ grid, reading, line, headings }: Table, agent: number, item: number) {
  const { text } = grid;
  const { limits } = reading;
  const delimiter = grid.delimiter.charCodeAt(0);
  const isEdgeList = agent >= 0 && item >= 0;
  let start = 0;
  for (let above = line - Number(!headings); above > 0; above--)
    start = text.indexOf("\n", start) + 1;
  let [lines, filled] = [0, 0];
  for (let at = start, last = 10; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (last === 10) {
      lines++;
      if (code > 32 && code !== delimiter) filled++;
    }
    last = code;
  }
  if (lines <= limits.agents) return;
  // Only inside quotes can a line be less than a row.
  if (isEdgeList && !text.includes('"')) checkLimit(filled, limits.storedLikes, "stored likes");

  const agents = new Distinct(limits.agents, "agents");
  const items = new Distinct(limits.arrivals, "arrivals");
  // A column with too few lines to pass its limit need not be counted.
  const counted = lines > limits.arrivals ? item : -1;
  let rows = 0;
  let column = 0;
  let place = 0;
  let print = 0;
  let [quoted, inQuotes, empty, blank] = [false, false, true, true];
  for (let at = start; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : 10;
    if (code === 34) {
      quoted ||= empty;
      inQuotes = quoted && !inQuotes;
    } else if (!inQuotes && (code === delimiter || code === 10)) {
      if (!empty && column === agent) agents.add(place, print);
      if (!empty && column === counted) items.add(place, print);
      blank &&= empty;
      column++;
      place = print = 0;
      quoted = false;
      empty = true;
      if (code !== 10) continue;
      if (!blank) rows++;
      column = 0;
      blank = true;
    } else if (code > 32) {
      empty = false;
      place = Math.imul(place ^ code, 0x9e3779b1);
      print = Math.imul((print ^ (print >>> 13)) + code, 0x85ebca6b);
    }
  }
  if (isEdgeList) checkLimit(rows, limits.storedLikes, "stored likes");
}
