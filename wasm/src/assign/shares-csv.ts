// Who got what, as a table.

import { csvLines } from "../common/csv.js";
import { quote } from "../common/error.js";
import type { Assignment, RunSettings } from "../core/bindings.js";
import type { LoadedInstance } from "../engine/loaded-instance.js";
import type { Names } from "../instance/dataset.js";

const itemName = (names: Names, index: number) => names.items[index] ?? `${index + 1}`;
const amount = (mass: number) => mass.toLocaleString("en-US", { maximumFractionDigits: 4 });

function* linesOf({ offsets, shares, lost }: Assignment, { names, outline }: LoadedInstance) {
  const classOf = names.classes.flatMap((name, i) =>
    Array<string>(outline.classSizes[i]).fill(name),
  );
  let rows: (string | number)[][] = [["item", "agent", "class", "share"]];
  for (let index = 0; index < lost.length; index++) {
    const item = itemName(names, index);
    for (let at = offsets[index]; at < offsets[index + 1]; at++) {
      const agent = shares.agents[at];
      rows.push([item, names.agents[agent], classOf[agent], shares.amounts[at]]);
    }
    // Its share is 0, so that the column still adds up to what was assigned.
    if (offsets[index] === offsets[index + 1] && lost[index] > 0) rows.push([item, "", "", 0]);
    if (rows.length < 10_000) continue;
    yield csvLines(rows);
    rows = [];
  }
  yield csvLines(rows);
}

function noteOf(
  { lost, drawn }: Assignment,
  { names, outline }: LoadedInstance,
  { seed }: RunSettings,
) {
  const mostNamed = 10;
  const named: string[] = [];
  let [items, mass] = [0, 0];
  for (const [index, part] of lost.entries()) {
    if (part === 0) continue;
    mass += part;
    if (++items > mostNamed) continue;
    named.push(`${quote(itemName(names, index))}${part === 1 ? "" : ` (${amount(part)})`}`);
  }
  const more = items > mostNamed ? `, and ${amount(items - mostNamed)} more items` : "";
  const losses =
    items === 0
      ? "No item was lost."
      : `Lost ${amount(mass)} of ${amount(outline.size.items)} arrivals: ${named.join(", ")}${more}. An item that went to nobody has a row with no agent.`;
  return drawn
    ? `This is one draw, with seed ${seed}; another seed gives another. ${losses}`
    : losses;
}

/** The first trial as CSV, in pieces that each end a line, and what its reader should be told. */
export function assignmentCsv(
  loaded: LoadedInstance,
  settings: RunSettings,
): { lines: Iterable<string>; note: string } {
  const assignment = loaded.core.assignment(loaded.handle, settings);
  return { lines: linesOf(assignment, loaded), note: noteOf(assignment, loaded, settings) };
}
