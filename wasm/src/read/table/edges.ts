// An edge list: a row for each like.
import { quote } from "../../error.js";
import { ClassColumn } from "../classes.js";
import { Conditions } from "../conditions.js";
import { some } from "../reading.js";
import { Numbering, Relation } from "../relation.js";
import { Arrivals } from "../times.js";
import { takeCensus } from "./census.js";
import { nameIn } from "./columns.js";
import type { Roles } from "./layout.js";
import type { Table } from "./table.js";

/** More distinct values than this, and a column is a label or a measure, not a verdict. */
const fewValues = 12;

function noteUnused({ reading, columns }: Table, unused: [number, Set<string>][]): void {
  const others: string[] = [];
  for (const [column, values] of unused) {
    const name = columns[column];
    const example = [...values].find(Boolean);
    if (example === undefined) continue;
    const field = reading.survey.fields[column];
    if (field) field[1] = [...values];
    if (values.size === 1 || values.size > fewValues) others.push(name);
    else {
      reading.note(
        `Column ${quote(name)} was not used, though it holds ${some(values)}. If only some rows are likes, set ${reading.name("where")} to a condition such as ${quote(`${name}=${example}`)}.`,
      );
    }
  }
  if (others.length > 0) reading.note(`Columns that were not used: ${some(others, 12)}.`);
}

export function readEdges(table: Table, found: Roles & { agent: number; item: number }): Relation {
  const { reading, columns, grid } = table;
  const conditions = new Conditions(reading, columns, grid.decimal);
  takeCensus(table, found.agent, found.item);
  const relation = new Relation(reading, false);
  const agents = new Numbering(reading.limits.agents, "agents");
  const items = new Numbering(reading.limits.arrivals, "arrivals");
  const classes = new ClassColumn(reading);
  const arrivals = new Arrivals(reading, grid.decimal);
  const used = [...Object.values(found), ...conditions.tested];
  const unused = [...columns.slice(0, 1000).keys()]
    .filter((column) => !used.includes(column))
    .map((column): [number, Set<string>] => [column, new Set()]);

  table.each((cells, line) => {
    const agent = agents.of(nameIn(cells[found.agent], "agent"));
    const item = items.of(nameIn(cells[found.item], "item"));
    if (found.class !== undefined) classes.set(agent, cells[found.agent], cells[found.class], line);
    if (found.time !== undefined) arrivals.add(item, cells[found.time], line);
    if (conditions.hold(cells)) relation.add(agent, item);
    for (const [column, values] of unused) if (values.size <= fewValues) values.add(cells[column]);
  });

  conditions.finish(relation.likes);
  noteUnused(table, unused);
  relation.nameSides(agents.names, items.names);
  if (found.class !== undefined) relation.classes = classes;
  if (found.time !== undefined) relation.order = arrivals.order(items.names.length);
  return relation;
}
