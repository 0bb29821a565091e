// The ways in which the reader can change a small instance. Each function returns a new instance.
import {
  type Agent,
  agentName,
  type Item,
  type Instance as Named,
} from "../../../../wasm/src/page.js";

export type Instance = Named<Agent>;

export const agentsOf = ({ classes }: Instance) =>
  classes.flatMap(({ agents }) => agents.map(agentName));

/** The capacity of each agent, in the order of `agentsOf`. */
export const capacitiesOf = ({ classes }: Instance) =>
  classes.flatMap(({ agents }) =>
    agents.map((agent) => (typeof agent === "string" ? 1 : (agent.capacity ?? 1))),
  );

export const toggled = (names: readonly string[], name: string) =>
  names.includes(name) ? names.filter((other) => other !== name) : [...names, name];

function unused(taken: readonly string[], nth: (n: number) => string): string {
  let n = 0;
  while (taken.includes(nth(n))) n++;
  return nth(n);
}

export const newGame: Instance = {
  classes: [
    { name: "A", agents: ["A1", "A2", "A3"] },
    { name: "B", agents: ["B1", "B2", "B3"] },
  ],
  items: [],
};

/**
 * Replaces the items. The phases are dropped, since they would no longer end where they did, and
 * `prefer` is dropped with the last score.
 */
export function withItems({ classes, prefer }: Instance, items: readonly Item[]): Instance {
  return { classes, items, ...(prefer && items.some(({ scores }) => scores) && { prefer }) };
}

/** Changes who likes an item. Likes keep their scores, and a new like gets the worst score in use. */
function withLikers(instance: Instance, item: Item, likedBy: readonly string[]): Item {
  const { scores, ...rest } = item;
  if (!scores || likedBy.length === 0) return { ...rest, likedBy };
  const inUse = instance.items.flatMap((other) => other.scores ?? []);
  const worst = instance.prefer === "high" ? Math.min(...inUse) : Math.max(...inUse);
  const scoreOf = (agent: string) => scores[item.likedBy.indexOf(agent)] ?? worst;
  return { ...rest, likedBy, scores: likedBy.map(scoreOf) };
}

export function toggleLike(instance: Instance, index: number, agent: string): Instance {
  const item = instance.items[index];
  return withItems(
    instance,
    instance.items.with(index, withLikers(instance, item, toggled(item.likedBy, agent))),
  );
}

export function addAgent(instance: Instance, i: number): Instance {
  const { name, agents } = instance.classes[i];
  const agent = unused(agentsOf(instance), (n) => `${[...name][0] ?? ""}${n + 1}`);
  return { ...instance, classes: instance.classes.with(i, { name, agents: [...agents, agent] }) };
}

/** Removes the last agent of class `i`. If that was its only agent, the class goes too. */
export function removeAgent(instance: Instance, i: number): Instance {
  const { name, agents } = instance.classes[i];
  const classes = instance.classes
    .with(i, { name, agents: agents.slice(0, -1) })
    .filter((one) => one.agents.length > 0);
  const stays = (agent: string) => agent !== agentName(agents[agents.length - 1]);
  const items = instance.items.map((item) =>
    withLikers(instance, item, item.likedBy.filter(stays)),
  );
  return withItems({ ...instance, classes }, items);
}

export function addClass(instance: Instance): Instance {
  const name = unused(
    instance.classes.map((one) => one.name),
    (n) => String.fromCharCode(65 + n),
  );
  return addAgent(
    { ...instance, classes: [...instance.classes, { name, agents: [] }] },
    instance.classes.length,
  );
}

export const renameClass = (instance: Instance, i: number, name: string): Instance => ({
  ...instance,
  classes: instance.classes.with(i, { ...instance.classes[i], name }),
});
