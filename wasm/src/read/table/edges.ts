// An edge list: a row for each like.
import { ClassColumn } from "../classes.js";
import { Conditions } from "../conditions.js";
import { Numbering, Relation } from "../relation.js";
import { Arrivals } from "../times.js";
import { takeCensus } from "./census.js";
import { nameIn } from "./columns.js";
import type { Roles } from "./layout.js";
import type { Table } from "./table.js";
import { UnusedColumns } from "./unused.js";

export function readEdges(table: Table, found: Roles & { agent: number; item: number }): Relation {
  const { reading, columns, grid } = table;
  const conditions = new Conditions(reading, columns, grid.decimal);
  takeCensus(table, found.agent, found.item);
  const relation = new Relation(reading, false);
  const agents = new Numbering(reading.limits.agents, "agents");
  const items = new Numbering(reading.limits.arrivals, "arrivals");
  const classes = new ClassColumn(reading);
  const arrivals = new Arrivals(reading, grid.decimal);
  const unused = new UnusedColumns(table, [...Object.values(found), ...conditions.tested]);

  table.each((cells, line) => {
    const agent = agents.of(nameIn(cells[found.agent], "agent"));
    const item = items.of(nameIn(cells[found.item], "item"));
    if (found.class !== undefined) classes.set(agent, cells[found.agent], cells[found.class], line);
    if (found.time !== undefined) arrivals.add(item, cells[found.time], line);
    if (conditions.hold(cells)) relation.add(agent, item);
    unused.add(agent, cells);
  });

  conditions.finish(relation.likes);
  unused.note((found.class ?? reading.mapping.classes ?? reading.mapping.deal) !== undefined);
  relation.nameSides(agents.names, items.names);
  if (found.class !== undefined) relation.classes = classes;
  if (found.time !== undefined) relation.order = arrivals.order(items.names.length);
  return relation;
}
