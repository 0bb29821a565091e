// Where the classes come from: a column, a second table, dealing, or nowhere.
import { ClassmatchError, checkLimit, quote, within } from "../error.js";
import { Reading, some } from "./reading.js";
import { type Membership, Numbering, numbered, type Relation } from "./relation.js";
import { nameIn, recognised } from "./table/columns.js";
import { openGrid } from "./table/grid.js";
import { Table } from "./table/table.js";
import { textOf } from "./text.js";

/** Collects a column of classes, and holds each agent to one. */
export class ClassColumn implements Membership {
  readonly of: number[] = [];
  readonly names: string[];
  readonly #numbering: Numbering;
  readonly #lines: number[] = [];

  constructor({ limits }: Reading) {
    this.#numbering = new Numbering(limits.classes, "classes");
    this.names = this.#numbering.names;
  }

  /** Once an agent's class is known, later rows may leave it out. */
  set(agent: number, agentName: string, cell: string, line: number): void {
    const known = this.names[this.of[agent] ?? this.names.length];
    if (known === undefined) {
      this.of[agent] = this.#numbering.of(nameIn(cell, "class"));
      this.#lines[agent] = line;
    } else if (cell && cell !== known) {
      throw new ClassmatchError(
        `agent ${quote(agentName)} is in two classes, ${quote(cell)} here and ${quote(known)} on line ${this.#lines[agent]}`,
      );
    }
  }
}

function fromTable(content: Uint8Array | string, relation: Relation): Membership {
  const { reading } = relation;
  const own = new Reading(reading.limits);
  const grid = openGrid(textOf(content, own), own);
  const agents = new Numbering(reading.limits.agents, "agents");
  for (const name of relation.agents) agents.of(name);
  const first = grid.head[0].cells.find(Boolean) ?? "";
  const table = new Table(grid, own, !relation.agents.includes(first));

  const filled = table.filledColumns();
  const [named, group] = (["agent", "class"] as const).map((role) => {
    const found = recognised(table.columns, role);
    return found.length === 1 ? found[0] : undefined;
  });
  const agent = named ?? filled.find((column) => column !== group);
  const column = group ?? filled.find((other) => other !== agent);
  if (agent === undefined || column === undefined || (filled.length > 2 && group === undefined)) {
    throw new ClassmatchError(`it needs the columns agent and class, not ${some(table.columns)}`);
  }
  const classes = new ClassColumn(reading);
  table.each((cells, line) => {
    const name = nameIn(cells[agent], "agent");
    classes.set(agents.of(name), name, cells[column], line);
  });

  const missing = relation.agents.filter((_, number) => classes.of[number] === undefined);
  if (missing.length > 0) throw new ClassmatchError(`it gives no class for ${some(missing)}`);
  for (const note of own.survey.notes) reading.note(`In the table of classes: ${note}`);
  const further = agents.names.slice(relation.agents.length);
  if (further.length > 0) {
    reading.note(`Agents that are only in the table of classes like nothing: ${some(further)}.`);
  }
  relation.agents = agents.names;
  return classes;
}

export function classesOf(relation: Relation): Membership {
  const { reading, agents } = relation;
  const { classes, deal = 1 } = reading.mapping;
  if (classes !== undefined) {
    return within("the table of classes", () => fromTable(classes, relation));
  }
  if (relation.classes) return relation.classes;
  checkLimit(deal, reading.limits.classes, "classes");
  if (deal > agents.length) {
    throw new ClassmatchError(`${agents.length} agents cannot be dealt into ${deal} classes`);
  }
  if (reading.mapping.deal === undefined) {
    const ways = (["classColumn", "classes", "deal"] as const)
      .filter((way) => reading.survey.open.includes(way))
      .map((way) => reading.name(way));
    reading.note(
      `All agents are in one class, so fairness is trivial. To form classes, use ${ways.join(" or ")}.`,
    );
  }
  return {
    names: deal === 1 ? ["All"] : numbered(deal).map((number) => `Group ${number}`),
    of: agents.map((_, agent) => agent % deal),
  };
}
