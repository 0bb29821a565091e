// Watches the columns of an edge list that have no role, to point out those that may matter.
import { quote } from "../../error.js";
import { some } from "../reading.js";
import type { Table } from "./table.js";

/** More distinct values than this, and a column is a label or a measure, not a verdict. */
const fewValues = 12;
/** Enough agents to tell whether a column describes them. */
const watchedAgents = 2000;

const affirms = (value: string) => /^(yes|y|true|1|liked?|accept(ed)?)$/i.test(value);

class Column {
  readonly values = new Set<string>();
  readonly #ofAgent: string[] = [];
  #repeats = false;
  #varies = false;

  constructor(readonly at: number) {}

  add(agent: number, cell: string): void {
    if (this.values.size > fewValues) return;
    this.values.add(cell);
    if (agent >= watchedAgents || this.#varies) return;
    this.#repeats ||= agent in this.#ofAgent;
    this.#ofAgent[agent] ??= cell;
    this.#varies = this.#ofAgent[agent] !== cell;
  }

  get describesAgents(): boolean {
    return this.#repeats && !this.#varies && ![...this.values].some(affirms);
  }
}

export class UnusedColumns {
  readonly #columns: Column[];

  constructor(
    readonly table: Table,
    used: number[],
  ) {
    this.#columns = [...table.columns.slice(0, 1000).keys()]
      .filter((at) => !used.includes(at))
      .map((at) => new Column(at));
  }

  add(agent: number, cells: string[]): void {
    for (const column of this.#columns) column.add(agent, cells[column.at]);
  }

  note(hasClasses: boolean): void {
    const { reading, columns } = this.table;
    const { survey } = reading;
    const others: string[] = [];
    for (const { at, values, describesAgents } of this.#columns) {
      const name = columns[at];
      const example = [...values].find(affirms) ?? [...values].find(Boolean);
      if (example === undefined) continue;
      const field = survey.fields[at];
      if (field) field[1] = [...new Set([example, ...values])];
      const unused = `Column ${quote(name)} was not used, though it holds ${some(values)}.`;
      if (values.size === 1 || values.size > fewValues) {
        others.push(name);
      } else if (describesAgents && !hasClasses) {
        reading.note(
          `${unused} If these are the agents’ classes, set ${reading.name("classColumn")} to ${quote(name)}.`,
        );
      } else {
        if (field && (survey.verdicts === undefined || affirms(example))) survey.verdicts = at;
        reading.note(
          `${unused} If only some rows are likes, set ${reading.name("where")} to a condition such as ${quote(`${name}=${example}`)}.`,
        );
      }
    }
    if (others.length > 0) reading.note(`Columns that were not used: ${some(others, 12)}.`);
  }
}
