// One run of a rule, between its objects and the core's numbers.
import { quote } from "../common/error.js";
import type { Names } from "../instance/dataset.js";
import type { Rule, RuleItem } from "../model/rule.js";
import { Refusal } from "./error.js";
import type { Memory } from "./memory.js";
import { Agent, type Backing, Group, Item } from "./objects.js";

/** The core's side. Each call that can be refused returns 0, or the address of the reason. */
export interface Calls {
  _rule_random(run: number): number;
  _rule_left(run: number): number;
  _rule_give(run: number, agent: number, all: number, amount: number): number;
  _rule_words(run: number, count: number): number;
  _rule_split(run: number, lists: number, level: number): number;
  _rule_say(run: number, bytes: number): number;
}

export interface Stage {
  calls: Calls;
  memory: Memory;
  classSizes: Uint32Array;
  names: Pick<Names, "classes" | "agents">;
  gamma: number;
  /** The addresses of the core's run, and of its loads and class values. */
  run: number;
  loads: number;
  values: number;
}

const longestSaying = 400;

export class Run implements Backing {
  arrivals = 0;
  readonly #stage: Stage;
  readonly #agents: Agent[] = [];
  #place: (item: RuleItem) => unknown = () => {};
  #item?: Item;
  #likersAt = 0;
  #likerCount = 0;
  #likers?: Agent[];
  #groups?: Agent[][];
  /** The core frees its numbers in the end, but whoever has kept an agent can still read these. */
  #last?: Record<"loads" | "values", Float64Array>;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  start(rule: Rule): void {
    const { calls, classSizes, names, gamma, run } = this.#stage;
    const agentNames = names.agents;
    const classes = names.classes.map((name, i) => {
      const group = new Group(i, name, this);
      while (group.agents.length < classSizes[i]) {
        const id = this.#agents.length;
        const agent = new Agent(id, agentNames[id], group, this);
        group.agents.push(agent);
        this.#agents.push(agent);
      }
      return group;
    });
    const random = () => {
      if (this.#last) throw new Refusal("this random() is of a run that has ended");
      return calls._rule_random(run);
    };
    this.#place = rule({ gamma, random, agents: this.#agents.slice(), classes });
    if (typeof this.#place === "function") return;
    throw new Refusal(
      `it must return the function that places each item, not ${quote(this.#place)}`,
    );
  }

  place(likers: number, count: number, isRepeat: number): void {
    this.arrivals++;
    this.#likersAt = likers >>> 2;
    this.#likerCount = count;
    if (!isRepeat) this.#likers = this.#groups = undefined;
    const place = this.#place;
    try {
      this.#item = new Item(this);
      const result = place(this.#item);
      if (!(result instanceof Promise)) return;
      result.catch(() => {});
      throw new Refusal("an item must be placed at once, so the function cannot be async");
    } finally {
      this.#item = undefined;
    }
  }

  end(): void {
    const { memory, loads, values, classSizes } = this.#stage;
    const copy = (at: number, count: number) => memory.reals.slice(at >>> 3, (at >>> 3) + count);
    this.#last = {
      loads: copy(loads, this.#agents.length),
      values: copy(values, classSizes.length),
    };
  }

  load(agent: number): number {
    const { memory, loads } = this.#stage;
    return this.#last ? this.#last.loads[agent] : memory.reals[(loads >>> 3) + agent];
  }

  value(group: number): number {
    const { memory, values } = this.#stage;
    return this.#last ? this.#last.values[group] : memory.reals[(values >>> 3) + group];
  }

  holding(item: Item): Run {
    if (item === this.#item) return this;
    throw new Refusal("this item has gone; an item can be used only while it arrives");
  }

  likers(): Agent[] {
    if (this.#likers) return this.#likers;
    const { words } = this.#stage.memory;
    const likers: Agent[] = [];
    for (let at = this.#likersAt; likers.length < this.#likerCount; at++) {
      likers.push(this.#agents[words[at]]);
    }
    this.#likers = likers;
    return likers;
  }

  groups(): Agent[][] {
    if (this.#groups) return this.#groups;
    const groups: Agent[][] = [];
    let group: Agent[] = [];
    for (const agent of this.likers()) {
      if (group.length === 0 || agent.class !== group[0].class) {
        group = [];
        groups.push(group);
      }
      group.push(agent);
    }
    this.#groups = groups;
    return groups;
  }

  left(): number {
    return this.#stage.calls._rule_left(this.#stage.run);
  }

  give(agent: number, amount?: number): void {
    const { calls, run } = this.#stage;
    this.#check(calls._rule_give(run, agent, Number(amount === undefined), amount ?? 0));
  }

  split(lists: unknown[][], level: number): void {
    const { calls, memory, run } = this.#stage;
    const sizes = lists.map(({ length }) => length);
    let at = this.#room(sizes.reduce((sum, size) => sum + size + 1, 1)) >>> 2;
    const { words } = memory;
    for (let n = 0; n < sizes.length; n++) {
      const [list, size] = [lists[n], sizes[n]];
      words[at++] = size;
      for (let place = 0; place < size; place++) words[at++] = Agent.idOf(list[place], this);
    }
    this.#check(calls._rule_split(run, sizes.length, level));
  }

  say(text: string): void {
    const { calls, memory, run } = this.#stage;
    const kept = text.length > longestSaying ? `${text.slice(0, longestSaying)}…` : text;
    this.#check(calls._rule_say(run, memory.writeText(this.#room(kept.length + 1), kept)));
  }

  /** The address at which so many words may be written for the next call. */
  #room(count: number): number {
    const address = count < 2 ** 28 && this.#stage.calls._rule_words(this.#stage.run, count);
    if (address) return address;
    throw new Refusal("these lists are too long for the memory");
  }

  /** Throws the core's reason, which starts with the arrival and gives an agent by its number. */
  #check(reason: number): void {
    if (!reason) return;
    const { memory, names } = this.#stage;
    const named = (_: string, id: string) => `agent ${quote(names.agents[Number(id)])}`;
    const text = memory.readText(reason).replace(/^arrival \d+: /, "");
    throw new Refusal(text.replace(/agent (\d+)/, named));
  }
}
