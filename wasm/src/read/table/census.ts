// Sizes up a very long table in one pass that builds no strings, so that a refusal comes at once.
import { checkLimit } from "../../common/error.js";
import type { Table } from "./table.js";

/** Counts distinct 64-bit hashes, which is never more than the distinct names. */
class Distinct {
  readonly #slots: Int32Array;
  /** Looked up in batches, so that the waits for memory overlap. */
  readonly #batch = new Int32Array(4096);
  #waiting = 0;
  #size = 0;

  constructor(
    readonly limit: number,
    readonly what: string,
  ) {
    this.#slots = new Int32Array(2 ** Math.ceil(Math.log2(1.5 * limit)));
  }

  add(place: number, print: number): void {
    this.#batch[this.#waiting++] = place ^ (place >>> 15);
    this.#batch[this.#waiting++] = print | 1;
    if (this.#waiting === this.#batch.length) this.settle();
  }

  settle(): void {
    const [slots, batch] = [this.#slots, this.#batch];
    const mask = slots.length - 1;
    for (let at = 0; at < this.#waiting && this.#size <= this.limit; at += 2) {
      let slot = batch[at] & mask;
      while (slots[slot] !== 0 && slots[slot] !== batch[at + 1]) slot = (slot + 1) & mask;
      if (slots[slot] === 0) this.#size++;
      slots[slot] = batch[at + 1];
    }
    this.#waiting = 0;
    checkLimit(this.#size, this.limit, this.what);
  }
}

function startOfRows({ grid, firstLine }: Table): number {
  let start = 0;
  for (let above = firstLine - 1; above > 0; above--) start = grid.text.indexOf("\n", start) + 1;
  return start;
}

/** The first characters of cells that are surely likes: no 0, and no NA, none or dash. */
const surely = { matrix: /[1-9]/, lists: /[1-9a-mo-z]/i };

/** Counts the likes of a matrix or of lists from below, less the cells of its `others` columns. */
export function countMarks(table: Table, layout: keyof typeof surely, others: number): void {
  const { text, delimiter } = table.grid;
  const { limits, mapping } = table.reading;
  if (text.length < 2 * limits.storedLikes || mapping.where?.length || mapping.prefer) return;
  // Inside quotes, a separator starts no cell.
  if (layout === "lists" && text.includes('"')) return;
  const starts = Uint8Array.from({ length: 128 }, (_, code) =>
    Number(surely[layout].test(String.fromCharCode(code))),
  );
  const separator = delimiter.charCodeAt(0);
  let [marks, inRow] = [0, 0];
  for (let at = startOfRows(table), last = 10; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : 10;
    if (last === separator && code < 128 && starts[code]) inRow++;
    if (code === 10) {
      marks += Math.max(0, inRow - others);
      inRow = 0;
    }
    last = code;
  }
  checkLimit(marks, limits.storedLikes, "stored likes");
}

/** `agent` and `item` are columns, or -1. With both, every row is stored as a like. */
export function takeCensus(table: Table, agent: number, item: number): void {
  const { grid, reading } = table;
  const { text } = grid;
  const { limits } = reading;
  const delimiter = grid.delimiter.charCodeAt(0);
  const isEdgeList = agent >= 0 && item >= 0;
  const start = startOfRows(table);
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
  agents.settle();
  items.settle();
  if (isEdgeList) checkLimit(rows, limits.storedLikes, "stored likes");
}
