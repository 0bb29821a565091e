// Joins a second table to the agents or items of the first, by their names.
import { ClassmatchError, quote } from "../../common/error.js";
import { quoteFew } from "../reading.js";
import { matchKey, type Relation } from "../relation.js";
import { type Attribute, type AttributeColumns, findColumn, findJoined } from "../table/columns.js";
import type { SecondTable } from "../table/second-table.js";
import { joinCells, type Table } from "../table/table.js";
import { isTotal } from "../vocabulary.js";
import { Members } from "./members.js";

export function joinSecondTable(
  relation: Relation,
  second: SecondTable,
  table: Table,
  roles: Attribute[],
): void {
  const { side, option, place, reading, own } = second;
  const key = findJoined(table, reading.mapping[`${option}Key`]);
  const found: AttributeColumns = {};
  for (const role of roles)
    found[role] = findColumn(table.columns, `${reading.mapping[`${role}Column`]}`, own);
  const names = relation[`${side}s`];
  const members = new Members(table, side, found);
  for (const name of names) members.of(name);
  // PrefLib may give two alternatives one name.
  if (members.names.length < names.length)
    throw new ClassmatchError(`the ${side}s' names are not all different`);
  const spellings = new Map(names.map((name) => [matchKey(name), name]));
  let respelling: string | undefined;
  table.each((cells, line) => {
    const written = joinCells(cells, key);
    const name = members.has(written) ? written : (spellings.get(matchKey(written)) ?? written);
    if (isTotal(name) && !members.has(name))
      return own.note(`Line ${line}, ${quote(name)}, was left out.`);
    if (name !== written)
      respelling ??= `${quote(written)} was taken to be the ${side} ${quote(name)}, and so on.`;
    members.add(name, cells, line);
  });
  if (respelling) own.note(respelling);

  const further = members.names.slice(names.length);
  const { order, classes } = relation;
  if (side === "item") relation.order = order?.concat(further.map((_, at) => order.length + at));
  members.finish(relation, ` of ${place}`);
  for (const note of own.info.notes) reading.note(`In ${place}: ${note}`);
  if (further.length === 0) return;
  const few = quoteFew(further);
  if (side === "item") reading.note(`Nobody likes the items that are only in ${place}: ${few}.`);
  else if (classes && classes === relation.classes) {
    throw new ClassmatchError(`it gives no class for ${few}, who are in no other table`);
  } else reading.note(`Agents that are only in ${place} like nothing: ${few}.`);
}
