// A second table: of the agents with their classes and capacities, or of the items with their counts and times.
import { ClassmatchError, quote, within } from "../common/error.js";
import { Reading, some } from "./reading.js";
import { Numbering, type Relation } from "./relation.js";
import { isTotal } from "./table/alike.js";
import { findColumn, headed, nameIn, type Roles, recognised, type Side } from "./table/columns.js";
import { openGrid } from "./table/dialect.js";
import type { Grid } from "./table/grid.js";
import { Table } from "./table/table.js";
import { Traits, traitsOf } from "./table/traits.js";
import { textOf } from "./text.js";

/** A script that has met one blank cell writes every id of that column as 7.0. */
const withoutPoint = (name: string) => name.replace(/^(\d+)[.,]0+$/, "$1");

export class SideTable {
  readonly #place: string;
  readonly #choice: "classes" | "items";
  readonly #own: Reading;
  readonly #grid: Grid;

  constructor(
    readonly side: Side,
    content: Uint8Array | string,
    readonly reading: Reading,
  ) {
    this.#choice = side === "agent" ? "classes" : "items";
    this.#place = `the table of ${this.#choice}`;
    const own = new Reading(reading.limits, {}, { name: reading.name });
    this.#own = own;
    this.#grid = within(this.#place, () => openGrid(textOf(content, own), own));
  }

  /** A table of capacities may leave the classes to the first table. */
  get givesClasses(): boolean {
    const { mapping } = this.reading;
    const headsClass = this.#grid.head
      .slice(0, 5)
      .some(({ cells }) => recognised(cells, "class").length > 0);
    return !mapping.deal && (!mapping.capacityColumn || !!mapping.classColumn || headsClass);
  }

  /** The column of names is the one that has most of those that the first table has. */
  #rolesOf(table: Table, known: Map<string, number>, relation: Relation): Roles & { key: number } {
    const { side, reading } = this;
    const { columns } = table;
    const { mapping, origins } = reading;
    const found: Roles = {};
    for (const role of traitsOf[side]) {
      const given = mapping[`${role}Column`];
      if (given && origins[role] && headed(columns, given).length === 0) continue;
      const usual = recognised(columns, role);
      const wanted =
        role === "class"
          ? this.givesClasses
          : role === "count"
            ? !mapping.count && given !== ""
            : role === "time" && given !== "";
      if (given) found[role] = findColumn(columns, given, this.#own);
      else if (wanted && usual.length === 1) found[role] = usual[0];
    }
    const free = table.freeColumns(...Object.values(found));
    const hits = (at: number) =>
      new Set(
        table
          .profile(at)
          .all.map((cell) => known.get(withoutPoint(cell)) ?? -1)
          .filter((number) => number >= 0),
      ).size;
    const usual = recognised(columns, side).find((at) => free.includes(at)) ?? free[0];
    const best = free.slice(0, 50).reduce((a, b) => (hits(b) > hits(a) ? b : a), usual);
    const key = free.length > 1 && hits(best) > 2 * hits(usual) ? best : usual;

    const [rest, ...more] = free.filter((at) => at !== key);
    const lacks =
      side === "agent"
        ? found.class === undefined && !relation.classes && !mapping.deal
        : Object.keys(found).length === 0;
    if (lacks && rest !== undefined && more.length === 0) {
      const isTimes = table.profile(rest).isTimes || mapping.count || origins.count;
      found[side === "agent" ? "class" : isTimes ? "time" : "count"] = rest;
    }
    if (
      key === undefined ||
      (this.side === "agent" && this.givesClasses
        ? found.class === undefined
        : Object.keys(found).length === 0)
    ) {
      const [what, flag] =
        side === "agent"
          ? (["classes", "classColumn"] as const)
          : (["counts or times", "countColumn"] as const);
      reading.ask(
        `it is not clear which of the columns ${some(columns)} holds the ${what}; set ${reading.name(flag)}`,
      );
    }
    return { ...found, key };
  }

  join(relation: Relation): void {
    within(this.#place, () => this.#join(relation));
    for (const note of this.#own.survey.notes) this.reading.note(`In ${this.#place}: ${note}`);
  }

  #join(relation: Relation): void {
    const { side, reading } = this;
    const given = relation[`${side}s`];
    // PrefLib may give two alternatives one name.
    if (new Set(given).size < given.length)
      throw new ClassmatchError(`the ${side}s' names are not all different`);
    const limit = side === "agent" ? "agents" : "arrivals";
    const names = new Numbering(reading.limits[limit], limit);
    for (const name of given) names.of(name);
    const [exact, known] = [
      new Set(given),
      new Map(given.map((name, at) => [withoutPoint(name), at])),
    ];
    const [first, second = first] = this.#grid.head[0].cells
      .filter(Boolean)
      .map((cell) => known.has(withoutPoint(cell)));
    const table = new Table(
      this.#grid,
      this.#own,
      !(first || (second && !recognised(this.#grid.head[0].cells, side).length)),
    );
    reading.survey.sideColumns[this.#choice] = table.columns.slice(0, 200);

    const { key, ...found } = this.#rolesOf(table, known, relation);
    const traits = new Traits(table, side, found);
    let respelt: string | undefined;
    table.each((cells, line) => {
      const written = nameIn(cells[key], side);
      if (isTotal(written) && !exact.has(written)) {
        return this.#own.note(`Line ${line}, ${quote(written)}, was left out.`);
      }
      const name = exact.has(written)
        ? written
        : (given[known.get(withoutPoint(written)) ?? -1] ?? written);
      if (name !== written)
        respelt ??= `${quote(written)} was taken to be the ${side} ${quote(name)}, and so on.`;
      traits.add(names.of(name), name, cells, line);
    });
    relation[`${side}s`] = names.names;
    const further = names.names.slice(given.length);
    extend(relation, side, found, further);
    traits.describe(relation, ` of ${this.#place}`);
    for (const role of traitsOf[side]) {
      if (found[role] !== undefined)
        reading.survey.chosen[`${role}Column`] = table.columns[found[role]];
    }

    if (respelt) this.#own.note(respelt);
    if (further.length > 0) {
      const what =
        side === "agent"
          ? "Agents that are only in %s like nothing"
          : "Nobody likes the items that are only in %s";
      reading.note(`${what.replace("%s", this.#place)}: ${some(further)}.`);
    }
    const [amount] = table
      .freeColumns(key, ...Object.values(found))
      .filter((at) => recognised([table.columns[at]], "count").length > 0);
    const role = traitsOf[side][1];
    if (amount !== undefined && !reading.origins[role]) {
      this.#own.note(
        `Column ${quote(table.columns[amount])} was not used. To use it, set ${reading.name(`${role}Column`)}.`,
      );
    }
  }
}

/** What the first table says of its agents or items, it does not say of `further` ones. */
function extend(relation: Relation, side: Side, found: Roles, further: string[]): void {
  if (further.length === 0) return;
  if (side === "item") {
    const { order } = relation;
    relation.order = order?.concat(further.map((_, at) => order.length + at));
  } else if (relation.classes && found.class === undefined) {
    throw new ClassmatchError(`it gives no class for ${some(further)}, who are in no other table`);
  }
}
