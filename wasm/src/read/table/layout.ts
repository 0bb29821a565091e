// Decides what each column of a table holds, and whether it is an edge list, a matrix or lists.
import { quote } from "../../common/error.js";
import { scoringOf, splitCondition } from "../conditions.js";
import { some } from "../reading.js";
import { markOf } from "../values.js";
import { isBookkeeping, isChoice, isMargin, labelOf, sortColumns } from "./alike.js";
import { findColumn, findColumns, headed, type Roles, recognised, roles } from "./columns.js";
import { choiceColumns, holdsNames, listColumns, separatorIn } from "./lists.js";
import type { Plan } from "./plan.js";
import type { Table } from "./table.js";

/** The columns with one role each, and the columns of items if the user chose several. */
function rolesOf(table: Table, hasOwnClasses: boolean): { found: Roles; chosen?: number[] } {
  const { columns, reading, ignored } = table;
  const { mapping } = reading;
  const found: Roles = {};
  for (const role of roles) {
    const given = role !== "item" && mapping[`${role}Column`];
    if (!given) continue;
    const inRoster = mapping.classes !== undefined && (role === "class" || role === "capacity");
    const inItems = mapping.items !== undefined && (role === "time" || role === "count");
    if (inRoster || (inItems && headed(columns, given).length === 0)) continue;
    found[role] = findColumn(columns, given, reading);
  }
  // The order of arrival may come from a column that has another role too.
  const taken = roles.flatMap((role) => (role === "time" ? [] : (found[role] ?? [])));
  for (const at of findColumns(columns, mapping.ignoreColumn, reading, taken)) ignored.add(at);
  const named = findColumns(columns, mapping.itemColumn, reading, Object.values(found));
  const items = named.filter((at) => !ignored.has(at));
  const used = new Set([...ignored, ...items]);
  const twice = taken.find((column, at) => taken.indexOf(column) < at || used.has(column));
  if (twice !== undefined) reading.ask(`${table.nameOf(twice)} is chosen twice`);
  if (named.length > 0 && items.length === 0) reading.ask("every column of items is also ignored");
  if (named.length === 1) found.item = items[0];

  for (const role of ["agent", "item", "class", "time"] as const) {
    if (mapping[`${role}Column`] !== undefined) continue;
    if (role === "class" && hasOwnClasses) continue;
    const free = recognised(columns, role).filter(
      (at) => !taken.includes(at) && (!used.has(at) || (role === "time" && at === found.item)),
    );
    if (free.length === 1) found[role] = free[0];
  }
  return { found, chosen: named.length > 1 ? items : undefined };
}

/** Whether a condition tests something that only one layout has. */
function tests({ reading, columns }: Table, field: string): boolean {
  const fields = (reading.mapping.where ?? []).map((text) => splitCondition(text)[0].toLowerCase());
  fields.push(scoringOf(reading.mapping).field?.toLowerCase() ?? "");
  return fields.includes(field) && headed(columns, field).length === 0;
}

function rowsOf(table: Table, found: Roles, chosen: number[] = []) {
  const { agent, item, ...traits } = found;
  const free = table.freeColumns(...Object.values(traits));
  const rows = agent === undefined && item !== undefined ? "item" : "agent";
  const unnamed =
    table.reading.mapping.agentColumn === "" &&
    (chosen.length > 0 || table.reading.mapping.itemColumn === "");
  const isChosen = new Set(chosen);
  const label =
    agent ??
    item ??
    (unnamed
      ? undefined
      : labelOf(
          table,
          free.filter((at) => !isChosen.has(at)),
        ));
  return { rows, label, free: free.filter((at) => at !== label) } as const;
}

/** A matrix, with what is odd about it; `fits` is false if nothing but the user's word makes it one. */
function asMatrix(table: Table, found: Roles, chosen?: number[]) {
  const { rows, label, free } = rowsOf(table, found, chosen);
  if (label !== undefined) table.disregard((cells) => !cells[label] || isMargin(cells[label]));
  const { sample, columns, headings, reading } = table;
  const { marks, others, doubtful } = chosen
    ? { marks: chosen, others: [], doubtful: [] }
    : sortColumns(table, free, label);
  const cells = marks.slice(0, 200).flatMap((at) => table.profile(at).all);
  const known = cells.filter((cell) => markOf(cell) !== undefined);
  const strangers = others.filter(
    (at) => !isBookkeeping(columns[at]) && !table.profile(at).isTimes,
  );
  const isGraded = (at: number) => table.profile(at).numbers.some((n) => n !== 0 && n !== 1);
  const names = label === undefined ? undefined : table.profile(label);
  const isKey = names && new Set(names.all).size === new Set(sample.map(String)).size;
  let fits = marks.length >= Math.max(2, strangers.length) && known.length >= cells.length / 2;
  // A few columns of other numbers might as well be ids, weights and times.
  if (!free.slice(0, 200).some(isGraded)) fits &&= !!names || marks.length > 2 || !!headings;
  else if (names && (headings || names.isText || !marks.some(isGraded))) fits &&= !!isKey;
  else fits &&= marks.length > 4;

  const remark = () => {
    if (doubtful.length === 0) return;
    const [one] = doubtful;
    reading.note(
      `Read as items, though unlike the other columns: ${some(doubtful.map((at) => columns[at]))}. The first holds ${some(new Set(table.profile(one).all), 4)}. To leave one out, set ${reading.name("ignoreColumn")}.`,
    );
  };
  const plan: Plan = { layout: "matrix", rows, label, across: marks, found };
  return { plan, fits, remark, graded: marks.slice(0, 200).some(isGraded) };
}

function asLists(table: Table, found: Roles, chosen?: number[]): Plan {
  const { split } = table.reading.mapping;
  const holdsSplit = (at?: number) =>
    at !== undefined && !!split && table.profile(at).cells.some((cell) => cell.includes(split));
  const { agent, item } = found;
  // A row may be of an item, and list the agents.
  const leads =
    item !== undefined && agent === undefined && item === table.freeColumns(found.time)[0];
  const byItem = !chosen && item !== undefined && !holdsSplit(item) && (holdsSplit(agent) || leads);
  const given = chosen ?? [byItem ? agent : item].filter((at) => at !== undefined);
  const own = byItem ? { ...found, agent: undefined } : { ...found, item: undefined };
  const { rows, label, free } = rowsOf(table, own, given);
  const plan = { layout: "lists", rows, label, found } as const;
  if (chosen || (given.length > 0 && (split || table.reading.mapping.itemColumn))) {
    return { ...plan, across: given };
  }
  const choices = choiceColumns(table, free);
  if (!split || choices.length > 0) {
    const listed = choices.length > 0 ? choices : listColumns(table, free);
    return { ...plan, across: [...new Set([...given, ...listed])].sort((a, b) => a - b) };
  }
  const texts = free.filter((at) => holdsSplit(at) && !table.profile(at).isTimes);
  const across = texts.length > 1 ? texts.filter((at) => separatorIn(table, at, true)) : texts;
  return { ...plan, across: across.length === 1 ? across : [] };
}

/** `hasOwnClasses` if they come from elsewhere, so that no column is taken for them unasked. */
export function planOf(table: Table, hasOwnClasses: boolean): Plan {
  const { reading, columns } = table;
  const { mapping } = reading;
  const { found, chosen } = rolesOf(table, hasOwnClasses);
  const { agent, item } = found;
  const guess = (plan: Plan, other: string, what: string) => {
    reading.doubt(`This could also be ${what}. If so, set ${reading.name("layout")} to ${other}.`);
    return plan;
  };
  const edges: Plan = {
    layout: "edges",
    rows: "agent",
    label: agent,
    across: chosen ?? (item === undefined ? [] : [item]),
    found,
  };
  if (mapping.layout === "matrix" && mapping.split) {
    reading.ask(`${reading.name("split")} does not apply to a matrix`);
  }
  if (mapping.layout === "lists" || mapping.split) return asLists(table, found, chosen);
  if (mapping.layout === "edges") return edges;

  // An item may be called Project or Driver. Its column then holds marks like its neighbours'.
  const rest = table.freeColumns(...Object.values(found)).slice(0, 200);
  const onValue = mapping.layout === "matrix" || tests(table, "value");
  const holdsMarks = (at?: number) => {
    if (at === undefined) return false;
    const own = table.profile(at);
    const shares = (other: number) =>
      table.profile(other).isFlags &&
      table.profile(other).all.some((cell) => own.all.includes(cell));
    const isKey = (other: number) =>
      other !== at && table.profile(other).isKey && !table.profile(other).isFlags;
    return (
      own.isFlags &&
      own.all.some((cell) => !markOf(cell) || !/^\d/.test(cell)) &&
      rest.some(shares) &&
      table.freeColumns().slice(0, 200).some(isKey)
    );
  };
  const marked = (["agent", "item"] as const).filter(
    (side) => !mapping[`${side}Column`] && holdsMarks(found[side]),
  );
  const sides = { ...found };
  for (const side of marked) sides[side] = undefined;
  // One column of items that is chosen for a matrix is its only item, unless it names the rows.
  const only =
    onValue &&
    mapping.itemColumn &&
    item !== undefined &&
    (agent !== undefined || holdsMarks(item));
  if (only) sides.item = undefined;
  const matrix = asMatrix(table, sides, only ? [item] : chosen);
  const wide = () => {
    matrix.remark();
    return matrix.plan;
  };
  if (onValue) return wide();

  const asList = "lists of the items that each row likes";
  if (chosen) {
    if (!holdsNames(table, chosen)) return wide();
    const headedSo = chosen.every((at) => isChoice(columns[at])) || tests(table, "rank");
    const isText = chosen.slice(0, 200).some((at) => table.profile(at).isText);
    if (!isText && !headedSo) return guess(wide(), "lists", asList);
    const lists = asLists(table, found, chosen);
    return isText && headedSo ? lists : guess(lists, "matrix", "a matrix");
  }
  if (marked.length > 0 && matrix.fits) return guess(wide(), "edges", "a row for each like");
  if (agent !== undefined && item !== undefined) {
    const numeric = !mapping.itemColumn && matrix.fits && matrix.plan.across.includes(item);
    const twins = matrix.plan.across
      .slice(0, 200)
      .filter((at) =>
        table.profile(at).numbers.some((n) => table.profile(item).numbers.includes(n)),
      );
    return numeric && twins.length > 1 ? guess(edges, "matrix", "a matrix") : edges;
  }
  const choices = mapping.itemColumn ? [] : choiceColumns(table, rest);
  if (choices.length > 0) {
    const isSure = isChoice(columns[choices[0]]);
    const lists = asLists(table, found);
    if (isSure && table.profile(choices[0]).isText) return lists;
    if (isSure || !matrix.fits) return guess(lists, "matrix", "a matrix");
  }
  if (!matrix.fits) return edges;
  const { across, label } = matrix.plan;
  if (!matrix.graded) return wide();
  // The second column of a weighted edge list has whole numbers, which are not the weights'.
  const [second, third] = across.slice(0, 2).map((at) => table.profile(at));
  const isApart = across.length === 2 || !third.numbers.some((n) => second.numbers.includes(n));
  const isWeighted = across.slice(1, 3).some((at) => /^(weight|rating|value)$/i.test(columns[at]));
  const full = across.length < 4 && second.isWhole && second.low > 0 && (isApart || isWeighted);
  if (full && label !== undefined)
    guess(
      edges,
      "edges",
      `a row for each like, with the items in column ${quote(columns[across[0]])}`,
    );
  else if (
    holdsNames(table, across) &&
    across.slice(0, 200).some((at) => table.profile(at).high > Math.max(10, across.length))
  )
    guess(edges, "lists", asList);
  return wide();
}
