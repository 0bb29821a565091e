// The shares of one run, item by item: the table of `run --assignment`.

import { quote } from "../common/error.js";
import { amount, counted } from "../common/format.js";
import type { Assignment, RunSettings } from "../core/bindings.js";
import type { LoadedInstance } from "../engine/loaded-instance.js";
import type { Names } from "../instance/dataset.js";
import { csvPieces } from "./list-csv.js";
import { classOfAgents } from "./overview.js";
import { listOf } from "./sentences.js";

const itemName = (names: Names, index: number) => names.items[index] ?? `${index + 1}`;

function* rowsOf({ offsets, shares, lost }: Assignment, { names, outline }: LoadedInstance) {
  const classOf = classOfAgents({ names, classSizes: outline.classSizes });
  yield ["item", "agent", "class", "share"];
  for (let index = 0; index < lost.length; index++) {
    const item = itemName(names, index);
    for (let at = offsets[index]; at < offsets[index + 1]; at++) {
      const agent = shares.agents[at];
      yield [item, names.agents[agent], classOf[agent], shares.amounts[at]];
    }
    // A lost item gets a share of 0, so that the column still adds up to what was assigned.
    if (offsets[index] === offsets[index + 1] && lost[index] > 0) yield [item, "", "", 0];
  }
}

function lossesOf({ lost }: Assignment, { names, outline }: LoadedInstance): string {
  const items = [...lost.keys()].filter((item) => lost[item] > 0);
  if (items.length === 0) return "No item was lost.";
  const describe = (item: number) =>
    quote(itemName(names, item)) + (lost[item] === 1 ? "" : ` (${amount(lost[item], 4)})`);
  const total = amount(
    lost.reduce((sum, part) => sum + part),
    4,
  );
  const listed = listOf(items, describe, "and", { most: 10, width: 100 });
  return `Lost ${total} of ${amount(outline.size.items)} arrivals: ${listed}. An item that went to nobody has a row with no agent.`;
}

function unplacedOf({ shares }: Assignment, { names, outline }: LoadedInstance): string {
  const placed = new Uint8Array(outline.size.agents);
  for (const agent of shares.agents) placed[agent] = 1;
  const agents = [...placed.keys()].filter((agent) => !placed[agent]);
  if (agents.length === 0) return "Every agent got something.";
  const listed = listOf(agents, (agent) => quote(names.agents[agent]), "and", {
    most: 10,
    width: 100,
  });
  return `${amount(agents.length)} of ${counted(placed.length, "agent")} got nothing, and this table leaves them out: ${listed}. The list from \`classmatch assign\`, or from Who gets what in the page, includes them.`;
}

function noteOf(assignment: Assignment, loaded: LoadedInstance, { seed }: RunSettings): string {
  const draw = `This is one draw, with seed ${seed}; another seed gives another. `;
  return `${assignment.drawn ? draw : ""}${lossesOf(assignment, loaded)} ${unplacedOf(assignment, loaded)}`;
}

/** The first trial as CSV, in pieces that each end a line, and a note on what the table does not show. */
export function assignmentCsv(
  loaded: LoadedInstance,
  settings: RunSettings,
): { lines: Iterable<string>; note: string } {
  const assignment = loaded.core.assignment(loaded.handle, settings);
  return {
    lines: csvPieces(rowsOf(assignment, loaded)),
    note: noteOf(assignment, loaded, settings),
  };
}
