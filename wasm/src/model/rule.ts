// What a user's rule sees. Each name here is a promise to the rules that people have written.

export interface RuleAgent {
  /** Its index in `agents`. */
  readonly id: number;
  readonly name: string;
  readonly class: RuleClass;
  /** What it holds now, from 0 to 1. */
  readonly load: number;
}

export interface RuleClass {
  readonly id: number;
  readonly name: string;
  readonly agents: RuleAgent[];
  /** The sum of its agents' loads now. */
  readonly value: number;
}

/** What is known in advance. An agent of capacity c stands in `agents` c times, under one name. */
export interface RuleSetting {
  readonly gamma: number;
  /** Which scores are the better ones; undefined if the instance has no scores. */
  readonly prefer?: "low" | "high";
  /** Uniform in [0, 1), from (seed, trial). A rule that calls it is measured over many trials. */
  random(): number;
  readonly agents: RuleAgent[];
  readonly classes: RuleClass[];
}

/** One arrival. It can be assigned only until the function that was given it returns. */
export interface RuleItem {
  /** In agent order, full ones too, but not those who already hold a copy of a distinct item. */
  readonly likers: RuleAgent[];
  /** The likers, as one list for each class that has any. */
  readonly groups: RuleAgent[][];
  /** How much of it is still unassigned. */
  readonly left: number;
  /** The score of this liker's like; undefined if the item has no scores. */
  score(agent: RuleAgent): number | undefined;
  /** Gives the agent this amount, or by default as much as is left and fits. */
  give(agent: RuleAgent, amount?: number): void;
  /** Water-fills what is left among these likers, up to `level`, which is 1 by default. */
  pour(agents: readonly RuleAgent[], level?: number): void;
  /** Gives equal shares of what is left to these lists, and water-fills each up to `level`. */
  split(groups: readonly (readonly RuleAgent[])[], level?: number): void;
  /** Sets the reason that the page shows for this decision. */
  say(text: string): void;
}

/** An algorithm of your own. It is called once a run, and returns what places each item. */
export type Rule = (setting: RuleSetting) => (item: RuleItem) => void;
