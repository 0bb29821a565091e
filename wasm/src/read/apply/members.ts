// Collects the agents or the items of a table, with what its columns say about each of them.
import { ClassmatchError, checkLimit, quote } from "../../common/error.js";
import { lineError } from "../lines.js";
import { toNumber } from "../numbers.js";
import { quoteFew, type Side } from "../reading.js";
import { Numbering, type Relation } from "../relation.js";
import { type AttributeColumns, attributesOf } from "../table/columns.js";
import type { Table } from "../table/table.js";
import { Arrivals } from "../times.js";
import { isSheetError } from "../vocabulary.js";

function checkName(cell: string, role: string): string {
  if (!cell) throw new ClassmatchError(`the ${role} is missing`);
  if (isSheetError(cell)) throw new ClassmatchError(`the ${role} is the spreadsheet error ${cell}`);
  return cell;
}

/** One value for each agent or item. Once a row has given it, other rows may leave it out. */
class SingleValues {
  readonly values: number[] = [];
  readonly #lines: number[] = [];

  constructor(
    readonly role: string,
    readonly parse: (cell: string) => number,
    readonly describeClash: (cell: string, known: number) => string,
  ) {}

  set(number: number, subject: () => string, cell: string, line: number): void {
    const known = this.values[number];
    if (known === undefined) {
      if (cell) this.values[number] = this.parse(cell);
      if (cell || !this.#lines[number]) this.#lines[number] = line;
    } else if (cell && this.parse(cell) !== known) {
      const clash = this.describeClash(cell, known);
      throw new ClassmatchError(`${subject()} ${clash} on line ${this.#lines[number]}`);
    }
  }

  /** Everyone must have a value, unless they are left out anyway. */
  complete(names: string[], isLeftOut = (_name: string) => false, advice = ""): number[] {
    const missing = [...names.keys()].filter(
      (at) => this.values[at] === undefined && !isLeftOut(names[at]),
    );
    if (missing.length === 0) return this.values;
    const line = this.#lines[missing[0]];
    if (line) throw lineError(line, `the ${this.role} is missing for ${quote(names[missing[0]])}`);
    const few = quoteFew(missing.map((at) => names[at]));
    throw new ClassmatchError(`it gives no ${this.role} for ${few}${advice}`);
  }
}

export class Members extends Numbering {
  readonly #classNames: Numbering;
  readonly #classes: SingleValues;
  readonly #amounts: SingleValues;
  readonly #arrivals: Arrivals;
  /** The columns of the class, the time, and the capacity or count, as far as this side has them. */
  readonly #columns: { class?: number; time?: number; amount?: number };
  #current = "";
  readonly #subject = () => `${this.side} ${quote(this.#current)}`;

  constructor(
    readonly table: Table,
    readonly side: Side,
    readonly found: AttributeColumns,
  ) {
    const { reading, decimal } = table;
    super(reading.limits, side === "agent" ? "agents" : "arrivals");
    const [first, role] = attributesOf[side];
    this.#columns = { [first]: found[first], amount: found[role] };
    const classes = new Numbering(reading.limits, "classes");
    this.#classNames = classes;
    this.#classes = new SingleValues(
      "class",
      (cell) => classes.of(checkName(cell, "class")),
      (cell, known) => `is in two classes, ${quote(cell)} here and ${quote(classes.names[known])}`,
    );
    const parseAmount = (cell: string) => {
      const amount = toNumber(cell, decimal);
      if (!Number.isInteger(amount) || amount < 0) {
        throw new ClassmatchError(`a ${role} must be a whole number from 0, not ${quote(cell)}`);
      }
      checkLimit(amount, this.limit, side === "agent" ? "agents, counting capacities" : "arrivals");
      return amount;
    };
    this.#amounts = new SingleValues(
      role,
      parseAmount,
      (cell, known) => `has the ${role} ${cell} here, and ${known}`,
    );
    this.#arrivals = new Arrivals(reading, decimal);
  }

  /** Takes in what a row says about the agent or item of this name, and gives its number. */
  add(name: string, cells: string[], line: number): number {
    const number = this.of(checkName(name, this.side));
    const { class: group, time, amount } = this.#columns;
    this.#current = name;
    if (group !== undefined) this.#classes.set(number, this.#subject, cells[group], line);
    if (time !== undefined) this.#arrivals.add(number, cells[time], line);
    if (amount !== undefined) this.#amounts.set(number, this.#subject, cells[amount], line);
    return number;
  }

  /** Hands the names and attributes to the relation. `place` names the table, if it is a second one. */
  finish(relation: Relation, place = ""): void {
    const { side, table, names } = this;
    const { reading } = relation;
    const { class: group, time, amount } = this.#columns;
    const origin = (column: number) => table.describe([column]) + place;
    const role = attributesOf[side][1];
    relation[`${side}s`] = names;
    if (group !== undefined && this.#classNames.names.length === 0) {
      reading.note(`No classes were taken from ${origin(group)}, because it is empty.`);
    } else if (group !== undefined) {
      reading.origins.class = origin(group);
      relation.classes = { names: this.#classNames.names, of: this.#classes.complete(names) };
    }
    if (time !== undefined) {
      reading.origins.time = origin(time);
      relation.order = this.#arrivals.order(names.length);
      const late = names.filter((name, at) => !this.#arrivals.has(at) && !relation.ignores(name));
      if (late.length > 0) reading.note(`Items with no time arrive last: ${quoteFew(late)}.`);
    }
    if (amount === undefined) return;
    reading.origins[role] = origin(amount);
    const advice = `; add a row for each, or leave them out with ${reading.name("ignoreItem")}`;
    const values =
      side === "item"
        ? this.#amounts.complete(names, relation.ignores, advice)
        : this.#amounts.complete(names);
    relation[side === "agent" ? "capacities" : "counts"] = values;
    const none = names.filter((_, number) => values[number] === 0);
    if (none.length === 0) return;
    reading.note(`The ${side}s with a ${role} of 0 were left out: ${quoteFew(none)}.`);
    reading.leftOut.push(`${side}s ${quoteFew(none, 3)}`);
  }
}
