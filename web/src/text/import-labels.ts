import type { Mapping } from "../../../wasm/src/page.js";

/** What the controls of the import form are called, on the form and in the readers' messages. */
export const labels: Record<keyof Mapping, string> = {
  sheet: "Sheet",
  separator: "Separator between cells",
  firstLine: "First line of the table",
  header: "Rows of headings",
  headerRows: "Rows of headings",
  layout: "Layout",
  agentColumn: "Name",
  itemColumn: "Item",
  ignoreColumn: "Ignored",
  ignoreItem: "Names that are not items",
  split: "Separator between names",
  keep: "Repeated answers",
  swap: "Swap agents and items",
  where: "Counts as a like",
  prefer: "Scores",
  preferHigh: "Scores, higher is better",
  preferLow: "Scores, lower is better",
  classes: "From a second table",
  classesSheet: "Classes",
  classesKey: "Column of names",
  classColumn: "Classes",
  deal: "Dealt into groups",
  capacity: "Capacity",
  capacityColumn: "Capacity",
  items: "Copies of items, from a second table",
  itemsSheet: "Copies of items",
  itemsKey: "Column of names",
  timeColumn: "Arrival order",
  count: "Copies of items",
  countColumn: "Copies of items",
  distinct: "Nobody gets the same item twice",
};

/** How a message refers to a control. Three of them are roles above the columns of the table. */
export const nameInMessage = (option: keyof Mapping) =>
  `${/^(agent|item|ignore)Column$/.test(option) ? "the role " : ""}“${labels[option]}”`;
