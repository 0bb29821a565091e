// One run of a rule. It translates between the objects that the rule sees and the core's indices.
import { quote } from "../common/error.js";
import type { Names } from "../instance/dataset.js";
import type { Rule, RuleItem } from "../model/rule.js";
import { Refusal } from "./error.js";
import type { Memory } from "./memory.js";
import { Agent, AgentClass, Item, type RunCalls } from "./objects.js";

/** The core's side. A call that can be refused returns 0 if it was, and `ruleRefusal` says why. */
export interface Calls {
  /** The reason is `before`, the agent's name if there is one, and `after`. */
  ruleRefusal(run: number): { before: string; agent?: number; after: string };
  rulePrefer(run: number): "none" | "low" | "high";
  /** NaN if the item has no scores, and infinite if the call was refused. */
  _rule_score(run: number, agent: number): number;
  _rule_random(run: number): number;
  _rule_left(run: number): number;
  _rule_give(run: number, agent: number, all: number, amount: number): number;
  _rule_words(run: number, count: number): number;
  _rule_split(run: number, lists: number, level: number): number;
  _rule_say(run: number, bytes: number): number;
}

export interface RunContext {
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

const longestExplanation = 400;

export class Run implements RunCalls {
  arrivals = 0;
  readonly #context: RunContext;
  readonly #agents: Agent[] = [];
  #place: (item: RuleItem) => unknown = () => {};
  #item?: Item;
  #likersAt = 0;
  #likerCount = 0;
  #likers?: Agent[];
  #groups?: Agent[][];
  /** A copy of the final loads and values, for code that keeps an agent after the run has ended. */
  #last?: Record<"loads" | "values", Float64Array>;

  constructor(context: RunContext) {
    this.#context = context;
  }

  start(rule: Rule): void {
    const { calls, classSizes, names, gamma, run } = this.#context;
    const agentNames = names.agents;
    const classes = names.classes.map((name, i) => {
      const group = new AgentClass(i, name, this);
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
    const preferred = calls.rulePrefer(run);
    const prefer = preferred === "none" ? undefined : preferred;
    this.#place = rule({ gamma, random, agents: this.#agents.slice(), classes, prefer });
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
    const { memory, loads, values, classSizes } = this.#context;
    const copy = (at: number, count: number) => memory.reals.slice(at >>> 3, (at >>> 3) + count);
    this.#last = {
      loads: copy(loads, this.#agents.length),
      values: copy(values, classSizes.length),
    };
  }

  load(agent: number): number {
    const { memory, loads } = this.#context;
    return this.#last ? this.#last.loads[agent] : memory.reals[(loads >>> 3) + agent];
  }

  value(group: number): number {
    const { memory, values } = this.#context;
    return this.#last ? this.#last.values[group] : memory.reals[(values >>> 3) + group];
  }

  checkArriving(item: Item): Run {
    if (item === this.#item) return this;
    throw new Refusal("this item has gone; an item can be used only while it arrives");
  }

  likers(): Agent[] {
    if (this.#likers) return this.#likers;
    const { words } = this.#context.memory;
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
    return this.#context.calls._rule_left(this.#context.run);
  }

  score(agent: number): number | undefined {
    const score = this.#context.calls._rule_score(this.#context.run, agent);
    this.#check(score !== Number.POSITIVE_INFINITY);
    return Number.isNaN(score) ? undefined : score;
  }

  give(agent: number, amount?: number): void {
    const { calls, run } = this.#context;
    this.#check(calls._rule_give(run, agent, Number(amount === undefined), amount ?? 0));
  }

  split(lists: unknown[][], level: number): void {
    const { calls, memory, run } = this.#context;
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
    const { calls, memory, run } = this.#context;
    const kept = text.length > longestExplanation ? `${text.slice(0, longestExplanation)}…` : text;
    this.#check(calls._rule_say(run, memory.writeText(this.#room(kept.length + 1), kept)));
  }

  /** Reserves `count` 32-bit words for the arguments of the next call, and returns their address. */
  #room(count: number): number {
    const address = count < 2 ** 28 && this.#context.calls._rule_words(this.#context.run, count);
    if (address) return address;
    throw new Refusal("these lists are too long for the memory");
  }

  /** Throws the core's reason unless it accepted the latest call. */
  #check(accepted: number | boolean): void {
    if (accepted) return;
    const { calls, run, names } = this.#context;
    const { before, agent, after } = calls.ruleRefusal(run);
    const name = agent === undefined ? "" : `agent ${quote(names.agents[agent])}`;
    throw new Refusal(before + name + after);
  }
}
