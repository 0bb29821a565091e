// The columns that describe agents (class, capacity) or items (time, count), in whichever table.
import { ClassmatchError, checkLimit, quote } from "../../common/error.js";
import { lineError } from "../lines.js";
import { type Decimal, toNumber } from "../numbers.js";
import { some } from "../reading.js";
import { Numbering, type Relation } from "../relation.js";
import { Arrivals } from "../times.js";
import { nameIn, type Roles, type Side } from "./columns.js";
import type { Table } from "./table.js";

export const traitsOf = { agent: ["class", "capacity"], item: ["time", "count"] } as const;

/** Holds each agent or item to one value. Once that is known, other rows may leave it out. */
class Held {
  readonly values: number[] = [];
  readonly #lines: number[] = [];

  constructor(
    readonly role: string,
    readonly parse: (cell: string) => number,
    readonly clash: (name: string, cell: string, known: number) => string,
  ) {}

  set(number: number, name: string, cell: string, line: number): void {
    const known = this.values[number];
    if (known === undefined) {
      if (cell) this.values[number] = this.parse(cell);
      if (cell || !this.#lines[number]) this.#lines[number] = line;
    } else if (cell && this.parse(cell) !== known) {
      throw new ClassmatchError(`${this.clash(name, cell, known)} on line ${this.#lines[number]}`);
    }
  }

  complete(names: string[]): number[] {
    const missing = [...names.keys()].filter((number) => this.values[number] === undefined);
    if (missing.length === 0) return this.values;
    const line = this.#lines[missing[0]];
    if (line) throw lineError(line, `the ${this.role} is missing for ${quote(names[missing[0]])}`);
    throw new ClassmatchError(
      `it gives no ${this.role} for ${some(missing.map((at) => names[at]))}`,
    );
  }
}

function amounts(side: Side, decimal: Decimal, limit: number): Held {
  const role = traitsOf[side][1];
  const parse = (cell: string) => {
    const amount = toNumber(cell, decimal);
    if (!Number.isInteger(amount) || amount < 0) {
      throw new ClassmatchError(`a ${role} must be a whole number from 0, not ${quote(cell)}`);
    }
    checkLimit(amount, limit, side === "agent" ? "agents, counting capacities" : "arrivals");
    return amount;
  };
  const clash = (name: string, cell: string, known: number) =>
    `${side} ${quote(name)} has the ${role} ${cell} here, and ${known}`;
  return new Held(role, parse, clash);
}

export class Traits {
  readonly #classNames: Numbering;
  readonly #classes: Held;
  readonly #arrivals: Arrivals;
  readonly #amounts: Held;
  readonly #group?: number;
  readonly #time?: number;
  readonly #amount?: number;

  constructor(
    readonly table: Table,
    readonly side: Side,
    readonly found: Roles,
  ) {
    const { reading, grid } = table;
    const { limits } = reading;
    const classes = new Numbering(limits.classes, "classes");
    this.#classNames = classes;
    this.#classes = new Held(
      "class",
      (cell) => classes.of(nameIn(cell, "class")),
      (name, cell, known) =>
        `agent ${quote(name)} is in two classes, ${quote(cell)} here and ${quote(classes.names[known])}`,
    );
    this.#arrivals = new Arrivals(reading, grid.decimal);
    this.#amounts = amounts(side, grid.decimal, side === "agent" ? limits.agents : limits.arrivals);
    if (side === "agent") this.#group = found.class;
    else this.#time = found.time;
    this.#amount = found[traitsOf[side][1]];
  }

  add(number: number, name: string, cells: string[], line: number): void {
    if (this.#group !== undefined) this.#classes.set(number, name, cells[this.#group], line);
    if (this.#time !== undefined) this.#arrivals.add(number, cells[this.#time], line);
    if (this.#amount !== undefined) this.#amounts.set(number, name, cells[this.#amount], line);
  }

  /** Call it once the relation has its names. `place` says which table this is, if not the first. */
  describe(relation: Relation, place = ""): void {
    const { side, table } = this;
    const { reading } = relation;
    const names = relation[`${side}s`];
    for (const role of traitsOf[side]) {
      const column = this.found[role];
      if (column !== undefined) reading.origins[role] = table.nameOf(column) + place;
    }
    if (this.#group !== undefined) {
      relation.classes = { names: this.#classNames.names, of: this.#classes.complete(names) };
    }
    if (this.#time !== undefined) {
      relation.order = this.#arrivals.order(names.length);
      const late = names.filter((_, item) => !this.#arrivals.has(item));
      if (late.length > 0) reading.note(`Items with no time arrive last: ${some(late)}.`);
    }
    if (this.#amount === undefined) return;
    const values = this.#amounts.complete(names);
    relation[side === "agent" ? "capacities" : "counts"] = values;
    const none = names.filter((_, number) => values[number] === 0);
    if (none.length === 0) return;
    reading.note(`The ${side}s with a ${traitsOf[side][1]} of 0 were left out: ${some(none)}.`);
    reading.leftOut.push(`${side}s ${some(none, 3)}`);
  }
}
