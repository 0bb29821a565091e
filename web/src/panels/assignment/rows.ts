// The rows of the list, by agent or by item. They are kept as numbers, and only those on show are
// turned into text, so the list stays quick however long it is.
import type { Overview } from "../../../../wasm/src/page.js";

export type View = "agent" | "item";

export interface Rows {
  /** The agents who got nothing come first, and so do the items with the most empty places. */
  order: Uint32Array;
  /** The positions in the overview's lists that belong to one agent or item. */
  entriesOf(row: number): Uint32Array;
}

export function rowsOf(overview: Overview, view: View): Rows {
  const keys = view === "agent" ? overview.agents : overview.items;
  const count = (view === "agent" ? overview.names.agents : overview.names.items).length;
  // This is a counting sort of the entries by their row.
  const starts = new Uint32Array(count + 1);
  for (const key of keys) starts[key]++;
  for (let row = 1; row <= count; row++) starts[row] += starts[row - 1];
  const entries = new Uint32Array(keys.length);
  for (let at = keys.length - 1; at >= 0; at--) entries[--starts[keys[at]]] = at;

  const lack = (row: number) =>
    view === "agent" ? Number(starts[row] === starts[row + 1]) : overview.unfilled[row];
  const lacking: number[] = [];
  const others: number[] = [];
  for (let row = 0; row < count; row++) (lack(row) > 0 ? lacking : others).push(row);
  const order = Uint32Array.from(lacking.sort((a, b) => lack(b) - lack(a)).concat(others));
  return { order, entriesOf: (row) => entries.subarray(starts[row], starts[row + 1]) };
}

export function classOf({ classSizes }: Overview, agent: number): number {
  let i = 0;
  for (let end = classSizes[0]; end <= agent; end += classSizes[i]) i++;
  return i;
}

const simplify = (text: string) =>
  /^[ -~]*$/.test(text)
    ? text.toLowerCase()
    : text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** The rows in which an agent, its class or an item has this text, whatever its case and accents. */
export function search(overview: Overview, view: View, { order }: Rows, text: string): Uint32Array {
  const wanted = simplify(text.trim());
  if (!wanted) return order;
  const { names, agents, items, classSizes } = overview;
  const [agentHits, itemHits, classHits] = [names.agents, names.items, names.classes].map((list) =>
    list.map((name) => simplify(name).includes(wanted)),
  );
  let first = 0;
  for (const [i, size] of classSizes.entries()) {
    if (classHits[i]) agentHits.fill(true, first, first + size);
    first += size;
  }
  const [rowHits, rowOf, otherHits, otherOf] =
    view === "agent" ? [agentHits, agents, itemHits, items] : [itemHits, items, agentHits, agents];
  for (let at = 0; at < rowOf.length; at++) rowHits[rowOf[at]] ||= otherHits[otherOf[at]];
  return order.filter((row) => rowHits[row]);
}
