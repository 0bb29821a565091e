// Watches the columns that have no role, to point out those that may matter. It changes no reading.
import { quote } from "../../common/error.js";
import type { Option } from "../mapping.js";
import { quoteFew } from "../reading.js";
import { type Columns, referTo } from "../table/columns.js";
import type { Table } from "../table/table.js";
import { isMoment } from "../times.js";
import {
  hasHeading,
  isChoice,
  isFormColumn,
  isMissing,
  isObjection,
  isPersonHeading,
  isRankLabel,
  markOf,
  plain,
} from "../vocabulary.js";

/** A column with more distinct values than this holds labels or measures, and not answers. */
const fewValues = 12;
/** This many agents are enough to tell whether a column describes them. */
const watched = 5000;

const saysYes = (value: string) => /^(yes|y|true|1|liked?|accept(ed)?)$/i.test(value);
const subjectOf = (heading: string) =>
  plain(heading).replace(/(id|no|nr|number|email|(full)?name|title)$/, "");

/** How a column's values go together with the agents, or with the items. */
class Dependence {
  /** Whether some name has come on more than one row. */
  repeats = false;
  /** The number of the first name that has had two different values. */
  ambiguous?: number;
  /** Whether each value has belonged to only one name. */
  identifies = true;
  readonly #values: string[] = [];
  readonly #owners = new Map<string, number>();

  add(number: number, cell: string): void {
    if (number < 0 || number >= watched || !cell) return;
    this.repeats ||= number in this.#values;
    this.#values[number] ??= cell;
    if (this.#values[number] !== cell) this.ambiguous ??= number;
    if (!this.identifies || this.#owners.size > 2 * watched) return;
    this.identifies = (this.#owners.get(cell) ?? number) === number;
    this.#owners.set(cell, number);
  }

  get isNearlyOneToOne(): boolean {
    return this.#values.length > 9 && this.#owners.size < 1.1 * this.#values.length + 1;
  }
}

/** A condition that keeps the rows that are likes. For a column of conflicts, it keeps the others. */
function conditionOn(heading: string, values: string[]): string {
  const objection = isObjection(heading)
    ? (values.find(markOf) ?? values.find(isObjection))
    : undefined;
  const example = objection ? undefined : values.find(saysYes);
  const against =
    objection ?? values.find(isObjection) ?? values.find((value) => markOf(value) === false);
  return !example && against && !isObjection(heading) === !objection
    ? `${heading}!=${against}`
    : `${heading}=${example ?? against ?? values[0]}`;
}

export class UnusedColumns {
  readonly headings: Set<string>;
  readonly #columns: { at: number; seen: Set<string>; sides: Dependence[] }[];

  constructor(
    readonly table: Table,
    readonly used: Columns,
    tested: number[],
  ) {
    const { names, items, attributes, ignored } = used;
    const unused = table.columnsExcept([
      ...names,
      ...items,
      ...Object.values(attributes),
      ...tested,
      ...ignored,
    ]);
    this.headings = new Set(unused.map((at) => table.columns[at]));
    this.#columns = unused
      .slice(0, 1000)
      .map((at) => ({ at, seen: new Set(), sides: [new Dependence(), new Dependence()] }));
  }

  add(row: number, item: number, cells: string[]): void {
    for (const { at, seen, sides } of this.#columns) {
      if (seen.size <= fewValues) seen.add(cells[at]);
      sides[0].add(row, cells[at]);
      sides[1].add(item, cells[at]);
    }
  }

  /** Two agents or items that share a name show in a column of their ids. */
  #noteSharedName(at: number, sides: Dependence[], names: string[][], isTimes: boolean): boolean {
    const { columns, reading } = this.table;
    return sides.some(({ identifies, ambiguous, isNearlyOneToOne }, which) => {
      const [own] = which ? this.used.items : this.used.names;
      if (!identifies || ambiguous === undefined || own === undefined || /mail/i.test(columns[own]))
        return false;
      const isId =
        subjectOf(columns[at]) === subjectOf(columns[own]) || (!which && /mail/i.test(columns[at]));
      if (!isId && (!isNearlyOneToOne || isTimes)) return false;
      const side = !!which === !reading.mapping.swap ? "item" : "agent";
      reading.note(
        `${quote(names[which][ambiguous])} was read as one ${side}, but has several values in ${this.table.describe([at])}. If two share that name, set ${reading.name(which ? "itemColumn" : "agentColumn")} to that column.`,
      );
      return true;
    });
  }

  /** The likeliest use of a column: when it applies, and the option and value to set. */
  #advice(
    at: number,
    values: string[],
    sides: Dependence[],
    isTimes: boolean,
  ): [string, Option, string?] | undefined {
    const { mapping } = this.table.reading;
    const heading = this.table.columns[at];
    const [ofAgents, ofItems] = mapping.swap ? [sides[1], sides[0]] : sides;
    const isEdges = mapping.layout === "edges";
    const areNumbers = values.every((value) => /^[-+\d.,]+$/.test(value) || isMissing(value));
    const isAnswer =
      (values.some(saysYes) && (!areNumbers || values.every((value) => /^[01]$/.test(value)))) ||
      isObjection(heading);
    const hasClasses =
      mapping.classColumn || mapping.classes || mapping.classesSheet || mapping.deal;
    const isScored = mapping.prefer || mapping.preferHigh || mapping.preferLow;
    const isOfAgents =
      (ofAgents.repeats || !isEdges) && ofAgents.ambiguous === undefined && !isAnswer;
    const isOfItems =
      isEdges && values.length > 2 && ofItems.identifies && ofItems.ambiguous === undefined;
    if (areNumbers && hasHeading([heading], "count")) {
      const other = `(if how many copies an item has, set ${this.table.reading.name("countColumn")})`;
      return [`it says how many items an agent takes ${other}`, "capacityColumn"];
    }
    if (!isEdges && isChoice(heading)) return ["it lists likes too", "itemColumn"];
    if (isTimes)
      return isEdges && !mapping.timeColumn
        ? ["items arrive in this order", "timeColumn"]
        : undefined;
    if (isEdges && !isScored && values.every(isRankLabel)) {
      return ["it ranks the likes", "prefer", `${heading}=${[...values].sort()}`];
    }
    if (isEdges && !isScored && areNumbers && /rank|choice|priorit/i.test(heading))
      return ["it ranks the likes", "preferLow"];
    const isPersonal = !isEdges && values.length > 2 && ofAgents.identifies && !isAnswer;
    const isOfForm = [heading, this.table.titles[at] ?? ""].some(
      (text) => isPersonHeading(text) || isFormColumn(text) || /^(id|comments?)$/i.test(text),
    );
    if (isPersonal || isOfForm) return undefined;
    if (values.length > fewValues || (isOfItems && !isAnswer && !isOfAgents)) return undefined;
    if (isOfAgents && !hasClasses) return ["these are the agents’ classes", "classColumn"];
    return ["only some rows are likes", "where", conditionOn(heading, values)];
  }

  /** `names` are those of the rows and of what they like. */
  report(...names: string[][]): void {
    const { table } = this;
    const { reading, columns } = table;
    const isMatrix = reading.mapping.layout === "matrix";
    const leftOut = [...this.used.ignored];
    const others: string[] = [];
    for (const { at, seen, sides } of this.#columns) {
      const all = isMatrix ? new Set(table.firstRows.map((cells) => cells[at])) : seen;
      const values = [...all].filter(Boolean);
      if (values.length === 0 && !isMatrix) continue;
      leftOut.push(at);
      const isTimes = values.every(isMoment) || /(time|date|stamp)$/.test(plain(columns[at]));
      if (this.#noteSharedName(at, sides, names, isTimes)) continue;
      const isUniform = all.size === 1 && !hasHeading([columns[at]], "count");
      const advice = isMatrix || isUniform ? undefined : this.#advice(at, values, sides, isTimes);
      if (!advice) {
        others.push(
          `${table.label(at)}${isMatrix && values.length > 0 ? ` (${quoteFew(values, 2)})` : ""}`,
        );
        continue;
      }
      const [when, option, value = referTo(table, at)] = advice;
      const before =
        option === "where" || option === "itemColumn"
          ? [reading.mapping[option] ?? []].flat()
          : undefined;
      reading.note(
        `Column ${quote(columns[at])} was not used, though it holds ${quoteFew(values)}. If ${when}, ${option === "itemColumn" ? "also " : ""}set ${reading.name(option)} to ${option === "where" ? "a condition such as " : ""}${quote(value)}.`,
        { [option]: before?.concat(value) ?? value },
      );
    }
    const list = (labels: string[], most: number) =>
      labels.slice(0, most).join(", ") +
      (labels.length > most ? ` and ${labels.length - most} more` : "");
    const isChosen =
      isMatrix && reading.given.itemColumn && reading.mapping.swap === !!reading.given.swap;
    if (others.length > 0 && !isChosen) {
      const advice = isMatrix
        ? ` To choose the columns yourself, set ${reading.name("itemColumn")}.`
        : "";
      reading.note(`Columns that were not used: ${list(others, 20)}.${advice}`);
    }
    const labels = leftOut.sort((a, b) => a - b).map(table.label);
    if (labels.length > 0)
      reading.leftOut.push(`column${labels.length > 1 ? "s" : ""} ${list(labels, 6)}`);
  }
}
