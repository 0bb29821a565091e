// Proposes which columns of a second table hold the names, and which hold what it says about them.
import { quote } from "../../common/error.js";
import { quoteFew } from "../reading.js";
import { matchKey } from "../relation.js";
import {
  type Attribute,
  type AttributeColumns,
  attributesOf,
  findColumn,
  findJoined,
  referTo,
} from "../table/columns.js";
import type { SecondTable } from "../table/second-table.js";
import { joinCells, type Table } from "../table/table.js";
import { hasHeading, nameParts, recognised } from "../vocabulary.js";
import { findTable } from "./headings.js";
import { Sample } from "./sample.js";

/** The column with a usual heading, unless another has far more of the names that are known. */
function guessKey(table: Table, usual: number, free: number[], known: Set<string>): number[] {
  const hits = (key: number[]) =>
    new Set(
      table.firstRows
        .map((cells) => matchKey(joinCells(cells, key)))
        .filter((name) => known.has(name)),
    ).size;
  const parts = nameParts(table.columns);
  const keys = [...free.slice(0, 50).map((at) => [at]), parts, [...parts].reverse()];
  const best = keys.reduce((a, b) => (hits(b) > hits(a) ? b : a), [usual]);
  return hits(best) > 2 * hits([usual]) ? best : [usual];
}

/** `names` are those in the first table. It gives the table, and the attributes that it supplies. */
export function proposeSecondTable(second: SecondTable, names: string[], supplied: Attribute[]) {
  const { side, option, reading, source, own } = second;
  const { given, origins } = reading;
  const known = new Set(names.map(matchKey));
  const top = source.head[0].cells.filter(Boolean);
  const [first, next] = top.map((cell) => known.has(matchKey(cell)));
  const table = findTable(source, own, !(first || (next && !hasHeading(top, side))));
  const { columns } = table;
  reading.info.secondColumns[option] = columns.slice(0, 200);

  const isOpen = (role: Attribute) =>
    given[`${role}Column`] === undefined &&
    (side === "item" ? role === "time" || !given.count : supplied.includes(role));
  const found: AttributeColumns = {};
  for (const role of attributesOf[side]) {
    const [name, usual] = [given[`${role}Column`], recognised(columns, role)];
    if (name && supplied.includes(role)) found[role] = findColumn(columns, name, own);
    else if (isOpen(role) && usual.length === 1) found[role] = usual[0];
  }
  const free = table.columnsExcept(Object.values(found));
  const usual = recognised(columns, side).find((at) => free.includes(at)) ?? free[0];
  const chosenKey = findJoined(table, given[`${option}Key`]);
  const key = chosenKey.length > 0 ? chosenKey : guessKey(table, usual, free, known);

  // The only other column must be what the table is for, whatever its heading.
  const rest = free.filter((at) => !key.includes(at));
  const isLacking = () =>
    isOpen("class") && side === "agent"
      ? found.class === undefined
      : Object.keys(found).length === 0;
  if (isLacking() && rest.length === 1) {
    const isTime = new Sample(table).profile(rest[0]).isTimes || given.count || origins.count;
    found[side === "agent" ? "class" : isTime ? "time" : "count"] = rest.pop();
  }
  if (usual === undefined || isLacking()) {
    const what = side === "agent" ? "classes" : "counts or times";
    const name = reading.name(side === "agent" ? "classColumn" : "countColumn");
    reading.ask(
      `it is not clear which of the columns ${quoteFew(columns)} holds the ${what}; set ${name}`,
    );
  }
  reading.propose({ [`${option}Key`]: key.map((at) => referTo(table, at)).join("+") });
  for (const [role, at] of Object.entries(found))
    reading.propose({ [`${role}Column`]: referTo(table, at) });

  const role = attributesOf[side][1];
  const amount = rest.find((at) => hasHeading([columns[at]], "count"));
  if (amount !== undefined && !reading.mapping[`${role}Column`] && !given[role]) {
    const advice = `To use it, set ${reading.name(`${role}Column`)}.`;
    const fix = { [`${role}Column`]: referTo(table, amount) };
    reading.note(
      `Column ${quote(columns[amount])} of ${second.place} was not used. ${advice}`,
      fix,
    );
  }
  return { table, roles: Object.keys(found) as Attribute[] };
}
