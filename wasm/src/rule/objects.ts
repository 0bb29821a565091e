// The objects that a rule is given. A rule may overwrite their public fields, so our own code reads
// only the private ones.
import { quote } from "../common/error.js";
import type { RuleAgent, RuleClass, RuleItem } from "../model/rule.js";
import { Refusal } from "./error.js";

/** The calls into the core that back a rule's agents and items. */
export interface RunCalls {
  load(agent: number): number;
  value(group: number): number;
  /** Throws unless this is the item that is arriving. */
  checkArriving(item: Item): RunCalls;
  likers(): Agent[];
  groups(): Agent[][];
  left(): number;
  score(agent: number): number | undefined;
  give(agent: number, amount?: number): void;
  split(lists: unknown[][], level: number): void;
  say(text: string): void;
}

const readOnly = (name: string) =>
  new Refusal(`${name} cannot be set; it follows from give, pour and split`);

export class Agent implements RuleAgent {
  readonly class: RuleClass;
  readonly #run: RunCalls;
  readonly #id: number;

  constructor(
    readonly id: number,
    readonly name: string,
    group: RuleClass,
    run: RunCalls,
  ) {
    this.class = group;
    this.#run = run;
    this.#id = id;
  }

  static idOf(agent: unknown, run: RunCalls): number {
    if (typeof agent === "object" && agent !== null && #id in agent && agent.#run === run) {
      return agent.#id;
    }
    throw new Refusal(
      `only an agent of this run can receive an item or have a score, not ${quote(agent)}`,
    );
  }

  get load() {
    return this.#run.load(this.#id);
  }
  set load(_) {
    throw readOnly("load");
  }
}

export class AgentClass implements RuleClass {
  readonly agents: RuleAgent[] = [];
  readonly #run: RunCalls;
  readonly #id: number;

  constructor(
    readonly id: number,
    readonly name: string,
    run: RunCalls,
  ) {
    this.#run = run;
    this.#id = id;
  }

  get value() {
    return this.#run.value(this.#id);
  }
  set value(_) {
    throw readOnly("value");
  }
}

function numberFrom(name: string, value: unknown): number {
  if (typeof value === "number") return value;
  throw new Refusal(`${name} must be a number, not ${quote(value)}`);
}

function listFrom(value: unknown, expected: string): unknown[] {
  if (Array.isArray(value)) return value;
  if (typeof value === "object" && value !== null && Symbol.iterator in value) {
    return Array.from(value as Iterable<unknown>);
  }
  throw new Refusal(`${expected}, not ${value instanceof Agent ? "one agent" : quote(value)}`);
}

/** Its lists are copies, which a rule may sort. Its functions are bound, so a rule may destructure it. */
export class Item implements RuleItem {
  readonly #run: RunCalls;
  #likers?: RuleAgent[];
  #groups?: RuleAgent[][];

  constructor(run: RunCalls) {
    this.#run = run;
  }

  get #now() {
    return this.#run.checkArriving(this);
  }
  get likers() {
    this.#likers ??= this.#now.likers().slice();
    return this.#likers;
  }
  get groups() {
    this.#groups ??= this.#now.groups().map((group) => group.slice());
    return this.#groups;
  }
  get left() {
    return this.#now.left();
  }

  score = (agent: unknown) => this.#now.score(Agent.idOf(agent, this.#run));

  give = (agent: unknown, amount?: unknown) =>
    this.#now.give(
      Agent.idOf(agent, this.#run),
      amount === undefined ? amount : numberFrom("an amount", amount),
    );
  pour = (agents: unknown, level: unknown = 1) =>
    this.#now.split(
      [listFrom(agents, "pour takes a list of agents")],
      numberFrom("a level", level),
    );
  split = (groups: unknown, level: unknown = 1) => {
    const expected = "split takes a list of lists of agents, such as item.groups";
    const lists = listFrom(groups, expected).map((list) => listFrom(list, expected));
    this.#now.split(lists, numberFrom("a level", level));
  };
  say = (text: unknown) => this.#now.say(String(text));
}
