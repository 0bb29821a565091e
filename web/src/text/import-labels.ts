import type { Mapping } from "../../../wasm/src/page.js";

/** What the controls are called, in the panel and in the readers' messages. */
export const labels: Record<keyof Mapping, string> = {
  sheet: "Sheet",
  layout: "Layout",
  header: "First row is headings",
  agentColumn: "Agents",
  itemColumn: "Items",
  ignoreColumn: "Columns",
  split: "Names parted by",
  capacity: "Capacity",
  capacityColumn: "Capacity",
  count: "Copies of items",
  countColumn: "Copies of items",
  items: "Copies of items, from a second table",
  timeColumn: "Arrival order",
  classColumn: "Classes",
  classes: "From a second table",
  deal: "Dealt into groups",
  where: "Counts as a like",
  prefer: "Scores",
  preferHigh: "Scores",
  preferLow: "Scores",
  distinct: "Nobody gets the same item twice",
  swap: "Swap agents and items",
};
