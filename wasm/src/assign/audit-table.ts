// Reads the table of an assignment to audit: the one that `assign` writes, or the user's own.
import { ClassmatchError, quote } from "../common/error.js";
import type { Limits, RunSettings } from "../core/bindings.js";
import type { LoadedInstance } from "../engine/loaded-instance.js";
import { readRows } from "../read/rows.js";
import { auditRows, type GivenRow } from "./audit.js";
import { NameIndex } from "./name-index.js";
import type { Overview } from "./overview.js";

type Table = ReturnType<typeof readRows>;

interface Columns {
  agent: number;
  item: number;
  hasHeadings: boolean;
}

/** Columns are chosen from so many of the first rows and columns. */
const sample = { rows: 200, columns: 50 };

const headingsOf = (table: Table) => table[0].cells.map((cell) => cell.toLowerCase());

/** Without the headings "agent" and "item", takes the two columns that hold the most known pairs. */
function findColumns(table: Table, index: NameIndex): Columns {
  const [agent, item] = ["agent", "item"].map((name) => headingsOf(table).indexOf(name));
  if (agent >= 0 && item >= 0) return { agent, item, hasHeadings: true };

  const rows = table.slice(0, sample.rows).map(({ cells }) => cells.slice(0, sample.columns));
  const matches = new Map<string, { agent: number; item: number; weight: number }>();
  for (const cells of rows) {
    const items = cells.map((cell) => (cell ? index.items(cell)[0] : undefined));
    for (const [agent, cell] of cells.entries()) {
      const who = cell ? index.agent(cell) : undefined;
      for (const [item, what] of items.entries()) {
        if (who === undefined || what === undefined || agent === item) continue;
        const match = matches.get(`${agent} ${item}`) ?? { agent, item, weight: 0 };
        // Where agents and items are both numbered, only the likes tell the columns apart.
        match.weight += index.likes(who, what) ? 3 : 1;
        matches.set(`${agent} ${item}`, match);
      }
    }
  }
  const [best] = [...matches.values()].sort((a, b) => b.weight - a.weight);
  if (!best) {
    throw new ClassmatchError(
      'no row names both an agent and an item of the instance. The table needs a column of each, best with the headings "agent" and "item"',
    );
  }
  const [first] = rows;
  const known =
    index.agent(first[best.agent] ?? "") !== undefined ||
    index.items(first[best.item] ?? "").length > 0;
  return { ...best, hasHeadings: !known };
}

export function auditTable(
  loaded: LoadedInstance,
  content: Uint8Array | string,
  settings: RunSettings,
  limits: Limits,
): Overview {
  const table = readRows(content, limits);
  if (table.length === 0) throw new ClassmatchError("the table is empty");
  const index = new NameIndex(loaded);
  const columns = findColumns(table, index);
  // `run --assignment` writes how much of the item each agent gets.
  const shareColumn = columns.hasHeadings ? headingsOf(table).indexOf("share") : -1;
  const rows: GivenRow[] = [];
  for (const { cells, line } of table.slice(columns.hasHeadings ? 1 : 0)) {
    const [agent, item, place] = [cells[columns.agent], cells[columns.item], `row ${line}`];
    if (!agent || !item) continue;
    const copies = Number(cells[shareColumn] || 1);
    if (!Number.isInteger(copies) || copies < 0 || copies > limits.arrivals) {
      throw new ClassmatchError(
        `${place}: only whole items can be audited, and the share here is ${quote(cells[shareColumn])}`,
      );
    }
    rows.push({ agent, item, copies, place });
  }
  const overview = auditRows(loaded, rows, settings, index);
  const [agentHeading, itemHeading] = [columns.agent, columns.item].map((column) =>
    columns.hasHeadings ? quote(table[0].cells[column] ?? "") : `${column + 1}`,
  );
  if (`${agentHeading}${itemHeading}`.toLowerCase() !== '"agent""item"') {
    overview.notes.unshift(
      `The agents were read from column ${agentHeading}, and the items from column ${itemHeading}.`,
    );
  }
  return overview;
}
