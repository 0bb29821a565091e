// Decides what each column of a table holds, and whether it is an edge list or a matrix.
import { ClassmatchError, quote } from "../../error.js";
import { splitCondition } from "../conditions.js";
import { lineError } from "../lines.js";
import { choices } from "../mapping.js";
import { type Reading, some } from "../reading.js";
import type { Relation } from "../relation.js";
import { findColumn, headed, type Role, recognised, roles } from "./columns.js";
import { readEdges } from "./edges.js";
import { openGrid } from "./grid.js";
import { Table } from "./table.js";
import { looksWide, readWide } from "./wide.js";

export type Roles = Partial<Record<Role, number>>;

function rolesOf(table: Table): Roles {
  const { columns, reading } = table;
  const { mapping } = reading;
  const found: Roles = {};
  for (const role of roles) {
    const given = mapping[`${role}Column`];
    if (given) found[role] = findColumn(columns, given);
  }
  // The order of arrival may come from a column that has another role too.
  const taken = roles.flatMap((role) => (role === "time" ? [] : (found[role] ?? [])));
  const twice = taken.find((column, at) => taken.indexOf(column) < at);
  if (twice !== undefined) reading.ask(`column ${quote(columns[twice])} is chosen twice`);

  // After a swap, a class column describes what are now the items.
  const ownClasses = mapping.swap || mapping.classes !== undefined || mapping.deal !== undefined;
  for (const role of roles) {
    if (mapping[`${role}Column`] !== undefined || (role === "class" && ownClasses)) continue;
    const free = recognised(columns, role).filter((column) => !taken.includes(column));
    if (free.length === 1) found[role] = free[0];
  }
  return found;
}

function isMatrix(table: Table, found: Roles): boolean {
  const { layout, where = [] } = table.reading.mapping;
  if (layout) return layout === "matrix";
  if (found.agent !== undefined && found.item !== undefined) return false;
  const onValue = where.some((text) => /^value$/i.test(splitCondition(text)[0]));
  return (onValue && headed(table.columns, "value").length === 0) || looksWide(table, found);
}

function describe({ columns, sample, headings, reading }: Table): void {
  const { survey } = reading;
  survey.columns = columns.slice(0, 200);
  survey.rows = sample.slice(0, 5).map((cells) => cells.slice(0, 200));
  survey.fields = survey.columns.map((name, column) => [
    name,
    [...new Set(sample.map((cells) => cells[column] ?? ""))].slice(0, 12),
  ]);
  survey.chosen.swap = reading.mapping.swap;
  survey.chosen.header = headings !== undefined;
}

export function readTable(text: string, reading: Reading): Relation {
  const { survey, mapping } = reading;
  const isSheet = survey.sheets.length > 0;
  const open = choices.filter((choice) => isSheet || choice !== "sheet");
  const table = new Table(openGrid(text, reading), reading);
  const { columns, line, headings } = table;
  if (columns.length < 2) {
    throw lineError(
      line,
      `${quote(table.grid.head[0].cells[0])} does not start a table, instance JSON, or a Matrix Market, PrefLib or KONECT file`,
    );
  }
  reading.recognise("Table", open);
  if (table.sample.length === 0) throw new ClassmatchError(`there are no rows below line ${line}`);
  describe(table);
  const found = rolesOf(table);
  const matrix = isMatrix(table, found);
  survey.format = matrix ? "Matrix" : "Edge list";
  survey.chosen.layout = matrix ? "matrix" : "edges";
  for (const role of roles) survey.chosen[`${role}Column`] = columns[found[role] ?? -1] ?? "";
  if (matrix) return readWide(table, found);

  const { agent, item } = found;
  if (agent === undefined || item === undefined) {
    const unknown = (["agent", "item"] as const).filter((role) => found[role] === undefined);
    const [what, how] = [
      unknown.map((role) => `the ${role}s`),
      unknown.map((role) => reading.name(`${role}Column`)),
    ].map((words) => words.join(" and "));
    return reading.ask(
      `line ${line}: it is not clear which of the columns ${some(columns, 12)} hold ${what}; set ${how}`,
    );
  }
  const named = [recognised(columns, "agent"), recognised(columns, "item")].flat().length > 0;
  if (headings && mapping.header === undefined && !named) {
    reading.note(
      `Line ${line} was read as headings. If it is data, see ${reading.name("header")}.`,
    );
  }
  const sides = mapping.swap ? { agent: item, item: agent } : { agent, item };
  return readEdges(table, { ...found, ...sides });
}
