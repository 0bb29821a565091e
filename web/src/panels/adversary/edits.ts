// The ways in which a small instance can be changed by hand. Each returns a new one.
import {
  type Agent,
  agentName,
  type Item,
  type Instance as Named,
} from "../../../../wasm/src/page.js";

export type Instance = Named<Agent>;

export const agentsOf = ({ classes }: Instance) =>
  classes.flatMap(({ agents }) => agents.map(agentName));

/** In agent order. */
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

/** Phases are left behind, since they would no longer end where they did. */
export const withItems = ({ classes }: Instance, items: readonly Item[]): Instance => ({
  classes,
  items,
});

export function toggleLike(instance: Instance, index: number, agent: string): Instance {
  const item = instance.items[index];
  return withItems(
    instance,
    instance.items.with(index, { ...item, likedBy: toggled(item.likedBy, agent) }),
  );
}

export function addAgent(instance: Instance, i: number): Instance {
  const { name, agents } = instance.classes[i];
  const agent = unused(agentsOf(instance), (n) => `${[...name][0] ?? ""}${n + 1}`);
  return { ...instance, classes: instance.classes.with(i, { name, agents: [...agents, agent] }) };
}

/** Removes the class's last agent, and with its only agent the class itself. */
export function removeAgent(instance: Instance, i: number): Instance {
  const { name, agents } = instance.classes[i];
  const classes = instance.classes
    .with(i, { name, agents: agents.slice(0, -1) })
    .filter((one) => one.agents.length > 0);
  const items = instance.items.map((item) => ({
    ...item,
    likedBy: item.likedBy.filter((agent) => agent !== agentName(agents[agents.length - 1])),
  }));
  return { ...instance, classes, items };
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
