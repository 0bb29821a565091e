// Rows whose cells are names: one agent and one item in an edge list, or one and several in lists.
import { quote } from "../../common/error.js";
import { Conditions, isMissing } from "../conditions.js";
import { counted, Tally } from "../reading.js";
import { Numbering, numbered, type Relation } from "../relation.js";
import { countMarks, takeCensus } from "./census.js";
import { headed, nameIn } from "./columns.js";
import { separatorIn } from "./lists.js";
import { opposite, type Plan } from "./plan.js";
import type { Table } from "./table.js";
import { Traits } from "./traits.js";
import { UnusedColumns } from "./unused.js";

function noteSeparators(table: Table, columns: number[]): void {
  const { reading } = table;
  if (reading.mapping.split) return;
  for (const column of columns.slice(0, 20)) {
    const onePerRow = column !== columns[0] && table.profile(columns[0]).isKey;
    const separator = separatorIn(table, column, onePerRow);
    const example =
      separator && table.profile(column).cells.find((cell) => cell.includes(separator));
    if (!example) continue;
    reading.note(
      `${quote(example)} was read as one name. If it is several, set ${reading.name("split")} to ${quote(separator)}.`,
    );
    return;
  }
}

export function readEdges(table: Table, plan: Plan, relation: Relation): void {
  const { reading, columns, grid } = table;
  const { label, across, found } = plan;
  const { split } = reading.mapping;
  const listed = plan.layout === "lists";
  const width = columns.length;
  const ranked = listed && headed(columns, "rank").length === 0;
  if (ranked) reading.survey.fields.unshift(["rank", numbered(3)]);
  // The names in one cell are usually ticked boxes, whose order means nothing.
  if (ranked && !split) reading.scoreByRank();
  const conditions = new Conditions(reading, ranked ? [...columns, "rank"] : columns, grid.decimal);

  const side = relation.swapped ? "item" : "agent";
  const [own, other] = ([side, opposite(side)] as const).map((which) => ({
    names: new Numbering(
      reading.limits[which === "agent" ? "agents" : "arrivals"],
      which === "agent" ? "agents" : "arrivals",
    ),
    traits: new Traits(table, which, found),
    which,
  }));
  const counts = { [side]: label ?? -1, [other.which]: listed ? -1 : across[0] };
  takeCensus(table, counts.agent, counts.item);
  if (listed) countMarks(table, "lists", width - across.length - Number(label === 0));
  noteSeparators(table, label === undefined ? across : [label, ...across]);
  const unused = new UnusedColumns(table, plan, side, conditions.tested);
  // A list that reaches the last column may go on beyond it.
  const ragged = reading.mapping.layout === "lists" && across.at(-1) === width - 1;
  const [nameless, empty, repeated, blanks] = [new Tally(), new Tally(), new Tally(), new Tally()];
  let rows = 0;

  table.each((cells, line) => {
    const name = label === undefined ? `${++rows}` : cells[label];
    const known = own.names.names.length;
    const row = name ? own.names.of(nameIn(name, side)) : -1;
    if (name) own.traits.add(row, name, cells, line);
    else nameless.add(line);
    if (listed && name && row < known) repeated.add(line);

    let names = across.map((at) => cells[at]);
    if (ragged) names = names.concat(cells.slice(width));
    if (split) names = names.flatMap((cell) => cell.split(split).map((part) => part.trim()));
    let last = -1;
    for (let rank = 0; rank < names.length; rank++) {
      const cell = names[rank];
      if (!cell) continue;
      if (listed && isMissing(cell)) {
        if (blanks.rows === 0)
          reading.note(`${quote(cell)} on line ${line}, and its like, name nothing.`);
        blanks.add(line);
        continue;
      }
      last = other.names.of(nameIn(cell, other.which));
      other.traits.add(last, cell, cells, line);
      if (ranked) cells[width] = `${rank + 1}`;
      if (name) relation.add(row, last, conditions.scoreOf(cells));
    }
    if (last < 0 && name && !listed) empty.add(line);
    unused.add(row, listed ? -1 : last, cells);
  }, ragged);

  conditions.finish(relation.likes);
  relation.nameSides(own.names.names, other.names.names);
  unused.note(own.names.names, other.names.names);
  own.traits.describe(relation);
  other.traits.describe(relation);
  reading.origins.like = `each ${listed ? "name that is listed" : "row"}${conditions}`;
  for (const [tally, which] of [
    [nameless, side],
    [empty, other.which],
  ] as const) {
    if (tally.rows === 0) continue;
    reading.note(`A row with no ${which} is no like, and its ${opposite(which)} stays: ${tally}.`);
    reading.leftOut.push(`${counted(tally.rows, "row")} with no ${which}`);
  }
  if (repeated.rows > 0)
    reading.note(`Rows of one ${side} were joined: ${repeated} repeats a name.`);
}
