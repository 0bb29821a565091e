// Reads a table, once its plan is settled and described.
import { ClassmatchError, quote } from "../../common/error.js";
import { lineError } from "../lines.js";
import { choices } from "../mapping.js";
import { type Reading, some } from "../reading.js";
import { Relation } from "../relation.js";
import { isChoice } from "./alike.js";
import { namesSide, roles } from "./columns.js";
import { openGrid } from "./dialect.js";
import { readEdges } from "./edges.js";
import { planOf } from "./layout.js";
import { separatorIn } from "./lists.js";
import { opposite, type Plan } from "./plan.js";
import { Table } from "./table.js";
import { traitsOf } from "./traits.js";
import { readWide } from "./wide.js";

const formats = { edges: "Edge list", matrix: "Matrix", lists: "Lists" };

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

/** Unless a row is one like, a column can describe only what the rows are. */
function dropIdleTraits({ reading }: Table, { layout, rows, found }: Plan): void {
  const side = reading.mapping.swap ? opposite(rows) : rows;
  for (const role of layout === "edges" ? [] : traitsOf[opposite(side)]) {
    if (found[role] === undefined) continue;
    if (!reading.mapping[`${role}Column`]) found[role] = undefined;
    else if (layout === "matrix" || role === "count" || role === "capacity") {
      reading.ask(
        `the rows of this table are ${side}s, so no column can give the ${opposite(side)}s' ${role}; use ${reading.name(side === "agent" ? "items" : "classes")}`,
      );
    }
  }
}

function askForSides(table: Table, { label, across, rows, layout }: Plan): void {
  const { reading, columns, line } = table;
  const unknown = [
    ...(label === undefined && layout === "edges" ? [rows] : []),
    ...(across.length === 0 ? [opposite(rows)] : []),
  ];
  if (unknown.length === 0) return;
  const what = unknown.map((side) => `the ${side}s`).join(" and ");
  const how = unknown.map((side) => reading.name(`${side}Column`)).join(" and ");
  const several = table
    .freeColumns(label)
    .slice(0, 200)
    .some((at) => separatorIn(table, at, true));
  const split =
    several && !reading.mapping.split
      ? `, with ${reading.name("split")} for cells that hold several names`
      : "";
  const other = reading.mapping.layout ? "" : `, or ${reading.name("layout")}`;
  reading.ask(
    `line ${line}: it is not clear which of the columns ${some(columns, 12)} hold ${what}; set ${how}${split}${other}`,
  );
}

export function readTable(text: string, reading: Reading, hasOwnClasses: boolean): Relation {
  const { survey, mapping } = reading;
  const isSheet = survey.sheets.length > 0;
  const table = new Table(openGrid(text, reading), reading);
  const { columns, line, headings } = table;
  if (columns.length < 2) {
    throw lineError(
      line,
      `${quote(table.grid.head[0].cells[0])} does not start a table of more than one column, instance JSON, or a Matrix Market, PrefLib or KONECT file`,
    );
  }
  reading.recognise(
    "Table",
    choices.filter((choice) => isSheet || choice !== "sheet"),
  );
  if (table.sample.length === 0) throw new ClassmatchError(`there are no rows below line ${line}`);
  describe(table);

  const plan = planOf(table, hasOwnClasses);
  const { layout, rows, label, across } = plan;
  dropIdleTraits(table, plan);
  survey.format = formats[layout];
  survey.chosen.layout = layout;
  survey.itemColumns = layout === "edges" ? [] : across;
  plan.found = {
    ...plan.found,
    [rows]: label,
    [opposite(rows)]: layout === "edges" ? across[0] : undefined,
  };
  for (const role of roles) survey.chosen[`${role}Column`] = columns[plan.found[role] ?? -1] ?? "";
  askForSides(table, plan);

  const relation = new Relation(reading, (rows === "item") !== (mapping.swap ?? false));
  const verb = layout === "matrix" ? "the headings of " : "";
  relation.describeSides(
    label === undefined ? "the rows" : table.nameOf(label),
    (headings ? verb : "") + table.nameOfAll(across),
  );
  if (layout === "matrix") readWide(table, plan, relation);
  else {
    const isUsual =
      namesSide(columns, "agent") || namesSide(columns, "item") || columns.some(isChoice);
    const byName = [mapping.agentColumn, mapping.itemColumn]
      .flat()
      .some((name) => name && !/^[\d.]+$/.test(name));
    if (headings && mapping.header === undefined && !isUsual && !byName) {
      reading.note(
        `Line ${line} was read as headings. If it is data, see ${reading.name("header")}.`,
      );
    }
    readEdges(table, plan, relation);
  }
  return relation;
}
