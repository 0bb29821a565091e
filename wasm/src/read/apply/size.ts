// Refuses a table that is beyond the limits within a moment, where reading it would take a minute.
import { checkLimit } from "../../common/error.js";
import type { Columns } from "../table/columns.js";
import type { Table } from "../table/table.js";

/** Gives a function that takes two hashes of a name, and fails once too many names have differed. */
function limitNames(limit: number, what: string) {
  const slots = new Int32Array(2 ** Math.ceil(Math.log2(1.5 * limit)));
  let size = 0;
  return (hash: number, check: number) => {
    let slot = (hash ^ (hash >>> 15)) & (slots.length - 1);
    while (slots[slot] !== 0 && slots[slot] !== (check | 1)) slot = (slot + 1) & (slots.length - 1);
    if (slots[slot] === 0) checkLimit(++size, limit, what);
    slots[slot] = check | 1;
  };
}

/** Finds lower bounds on the sizes in one pass that builds no strings. The reading checks exactly. */
export function checkTableSize(
  { source, reading, firstDataLine }: Table,
  { names, items }: Columns,
) {
  const { text, delimiter } = source;
  const { limits, mapping } = reading;
  let [start, lines] = [0, 1];
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) {
    if (++lines === firstDataLine) start = at + 1;
  }
  if ((lines <= limits.agents && text.length < 2 * limits.storedLikes) || mapping.keep) return;

  // Every row of an edge list counts. Elsewhere a cell counts if it cannot be 0, NA or a dash.
  const isFiltered = mapping.layout !== "edges" && (mapping.where?.length || mapping.prefer);
  const likeStart = { edges: /./, matrix: /[1-9]/, lists: /[1-9a-mo-z]/ }[
    mapping.layout ?? "edges"
  ];
  const startsLike = Uint8Array.from({ length: 128 }, (_, code) =>
    Number(likeStart.test(String.fromCharCode(code))),
  );
  const holdsLikes = new Uint8Array((items.at(-1) ?? 0) + 1);
  for (const at of isFiltered ? [] : items) holdsLikes[at] = 1;
  const named = [names[0] ?? -1, mapping.layout === "edges" ? items[0] : -1];
  const [agentColumn, itemColumn] = mapping.swap ? named.reverse() : named;
  const addAgent = limitNames(limits.agents, "agents");
  const addItem = lines > limits.arrivals ? limitNames(limits.arrivals, "arrivals") : undefined;
  const separator = delimiter.charCodeAt(0);
  let [likes, column, first, hash, check, inQuotes] = [0, 0, 0, 0, 0, false];
  for (let at = start; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : 10;
    if (code === 34) inQuotes = !inQuotes;
    else if (!inQuotes && (code === separator || code === 10)) {
      if (first && column === agentColumn) addAgent(hash, check);
      if (first && column === itemColumn) addItem?.(hash, check);
      if (first && holdsLikes[column] && startsLike[first]) likes++;
      column = code === 10 ? 0 : column + 1;
      first = hash = check = 0;
    } else if (code > 32) {
      first ||= code | 32;
      hash = Math.imul(hash ^ (code | 32), 0x9e3779b1);
      check = Math.imul((check ^ (check >>> 13)) + (code | 32), 0x85ebca6b);
    }
  }
  checkLimit(likes, limits.storedLikes, "stored likes");
}
