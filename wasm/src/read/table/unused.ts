// Watches the columns of an edge list or of lists that have no role, to point out those that may matter.
import { quote } from "../../common/error.js";
import { some } from "../reading.js";
import { isChoice } from "./alike.js";
import { plain, recognised, type Side } from "./columns.js";
import { opposite, type Plan } from "./plan.js";
import type { Table } from "./table.js";

/** More distinct values than this, and a column is a label or a measure, not a verdict. */
const fewValues = 12;
/** Enough agents to tell whether a column describes them. */
const watched = 5000;

const affirms = (value: string) => /^(yes|y|true|1|liked?|accept(ed)?)$/i.test(value);

/** How a column's values go with the names of one side. */
class Pairing {
  repeats = false;
  /** A name that has two values. */
  twofold?: number;
  /** No value has two names, as with an id. */
  identifies = true;
  readonly #values: string[] = [];
  readonly #owners = new Map<string, number>();

  add(number: number, cell: string): void {
    if (number < 0 || number >= watched || !cell) return;
    this.repeats ||= number in this.#values;
    this.#values[number] ??= cell;
    if (this.#values[number] !== cell) this.twofold ??= number;
    if (!this.identifies || this.#owners.size > 2 * watched) return;
    this.identifies = (this.#owners.get(cell) ?? number) === number;
    this.#owners.set(cell, number);
  }

  /** Nearly every name has one value. */
  get isClose(): boolean {
    return this.#values.length > 9 && this.#owners.size < 1.1 * this.#values.length + 1;
  }
}

const subjectOf = (heading: string) =>
  plain(heading).replace(/(id|no|nr|number|email|(full)?name|title)$/, "");

export class UnusedColumns {
  readonly #columns: { at: number; values: Set<string>; pairings: Pairing[] }[];

  /** `side` is what the plan's label names. */
  constructor(
    readonly table: Table,
    readonly plan: Plan,
    readonly side: Side,
    tested: number[],
  ) {
    this.#columns = table
      .freeColumns(...Object.values(plan.found), ...plan.across.slice(0, 1000), ...tested)
      .filter((at) => at < 1000)
      .map((at) => ({ at, values: new Set(), pairings: [new Pairing(), new Pairing()] }));
  }

  add(row: number, across: number, cells: string[]): void {
    for (const { at, values, pairings } of this.#columns) {
      if (values.size <= fewValues) values.add(cells[at]);
      pairings[0].add(row, cells[at]);
      pairings[1].add(across, cells[at]);
    }
  }

  /** Two agents of one name, or two items, show in a column of their ids. */
  #namesakes(at: number, pairings: Pairing[], names: string[][]): string | undefined {
    const { table, plan, side } = this;
    const { columns, reading } = table;
    for (const [which, { identifies, twofold, isClose }] of pairings.entries()) {
      const own = which ? plan.across[0] : plan.label;
      if (!identifies || twofold === undefined || own === undefined) continue;
      const subject = subjectOf(columns[at]);
      const isKin =
        subject === subjectOf(columns[own]) || (which === 0 && /mail/.test(plain(columns[at])));
      if (!isKin && !(isClose && !table.profile(at).isTimes)) continue;
      const flag = reading.name(`${which ? opposite(plan.rows) : plan.rows}Column`);
      return `${quote(names[which][twofold])} was read as one ${which ? opposite(side) : side}, but has several values in ${table.nameOf(at)}. If they are namesakes, set ${flag} to that column.`;
    }
    return undefined;
  }

  note(...names: string[][]): void {
    const { table, plan } = this;
    const { reading, columns } = table;
    const { survey, mapping } = reading;
    const hasClasses = (plan.found.class ?? mapping.classes ?? mapping.deal) !== undefined;
    const others: string[] = [];
    const left: number[] = [];
    for (const { at, values, pairings } of this.#columns) {
      const name = columns[at];
      const example = [...values].find(affirms) ?? [...values].find(Boolean);
      if (example === undefined) continue;
      left.push(at);
      const field = survey.fields.find(([heading]) => heading === name);
      if (field) field[1] = [...new Set([example, ...values])];
      const offer = (
        question: string,
        choice: Parameters<typeof reading.name>[0],
        to = quote(name),
      ) =>
        reading.note(
          `Column ${quote(name)} was not used, though it holds ${some(values)}. If ${question}, set ${reading.name(choice)} to ${to}.`,
        );
      const { repeats, twofold } = pairings[Number(this.side === "item")];
      const describesAgents =
        (repeats || plan.layout === "lists") && twofold === undefined && ![...values].some(affirms);
      const ofItems = pairings[Number(this.side === "agent")];
      const isTitle =
        plan.layout === "edges" &&
        values.size > 2 &&
        ofItems.identifies &&
        ofItems.twofold === undefined &&
        ![...values].some(affirms) &&
        !describesAgents;
      const namesakes = this.#namesakes(at, pairings, names);
      const isTimes = table.profile(at).isTimes || /(time|date|stamp)$/.test(plain(name));
      const isAmount = table.profile(at).isWhole && recognised([name], "count").length > 0;
      if (namesakes) reading.note(namesakes);
      else if (isAmount)
        offer(
          `it says how many items an agent takes`,
          "capacityColumn",
          `it; if how often an item arrives, ${reading.name("countColumn")}`,
        );
      else if (plan.layout === "lists" && isChoice(name))
        offer("it lists likes too", "itemColumn", "it as well");
      else if (values.size === 1) others.push(name);
      else if (
        isTimes &&
        plan.layout === "edges" &&
        plan.found.time === undefined &&
        mapping.timeColumn === undefined
      ) {
        offer("items arrive in this order", "timeColumn");
      } else if (values.size > fewValues || isTimes || isTitle) others.push(name);
      else if (describesAgents && !hasClasses)
        offer("these are the agents’ classes", "classColumn");
      else {
        if (field && (survey.verdicts === undefined || affirms(example)))
          survey.verdicts = survey.fields.indexOf(field);
        offer(
          "only some rows are likes",
          "where",
          `a condition such as ${quote(`${name}=${example}`)}`,
        );
      }
    }
    if (others.length > 0) reading.note(`Columns that were not used: ${some(others, 12)}.`);
    table.leaveOut(left);
  }
}
