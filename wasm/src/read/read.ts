// Reads instance JSON, or a CSV edge list with the columns item, agent and class.
import Papa from "papaparse";
import type { Limits } from "../core/bindings.js";
import { ClassmatchError, quote } from "../error.js";
import type { Dataset } from "../instance/dataset.js";
import { fromInstance } from "../instance/json.js";

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new ClassmatchError(`not valid JSON: ${(error as Error).message}`);
  }
}

function parseEdges(text: string): unknown {
  const [header = [], ...rows] = Papa.parse<string[]>(text).data;
  const columns = ["item", "agent", "class"].map((name) => {
    const column = header.findIndex((cell) => cell.trim().toLowerCase() === name);
    if (column < 0) throw new ClassmatchError(`line 1: there is no column ${quote(name)}`);
    return column;
  });
  const members = new Map<string, Set<string>>();
  const likers = new Map<string, string[]>();
  for (const [index, row] of rows.entries()) {
    const cells = columns.map((column) => row[column]?.trim() ?? "");
    if (cells.every((cell) => cell === "")) continue;
    if (cells.includes("")) throw new ClassmatchError(`line ${index + 2}: a cell is empty`);
    const [item, agent, name] = cells;
    members.set(name, (members.get(name) ?? new Set<string>()).add(agent));
    if (!likers.has(item)) likers.set(item, []);
    likers.get(item)?.push(agent);
  }
  return {
    classes: Array.from(members, ([name, agents]) => ({ name, agents: [...agents] })),
    items: Array.from(likers, ([name, likedBy]) => ({ name, likedBy })),
  };
}

export function readFile(bytes: Uint8Array, limits: Limits): Dataset {
  const text = new TextDecoder().decode(bytes);
  return fromInstance(/^\s*[{[]/.test(text) ? parseJson(text) : parseEdges(text), limits);
}
