import type { ComponentChildren } from "preact";
import { Term } from "../../ui/term.js";

type Row = [code: string, meaning: ComponentChildren];

const setting: Row[] = [
  [
    "gamma",
    <>
      is the threshold <Term>γ</Term>, from 0 to 1.
    </>,
  ],
  ["prefer", 'is "low" or "high", for the better scores, if there are scores.'],
  ["random()", "returns a random number between 0 and 1."],
  [
    "agents",
    <>
      lists the <Term>agents</Term>.
    </>,
  ],
  [
    "classes",
    <>
      lists the <Term>classes</Term>.
    </>,
  ],
];

const objects: Row[] = [
  ["agent.load", "is how much the agent has received so far. At 1 it is full."],
  [
    "agent.class",
    <>
      is the agent’s class. It is an object from <code>classes</code>, not a number.
    </>,
  ],
  ["agent.class.value", "is how much the whole class has received so far."],
  ["agent.class.agents", "lists the agents of that class."],
];

const item: Row[] = [
  [
    "item.likers",
    <>
      lists the agents who <Term>like</Term> it, including full ones.
    </>,
  ],
  ["item.groups", "has the same agents, in one list for each class."],
  [
    "item.score(agent)",
    <>
      is the <Term>score</Term> of that agent’s like, if there are scores.
    </>,
  ],
  ["item.left", "is how much of it you have not yet given away."],
  ["item.give(agent, amount)", "gives that amount. Without one, it gives as much as fits."],
  [
    "item.pour(agents, level)",
    "fills the emptiest agents first, up to a load of level (1 if left out).",
  ],
  ["item.split(groups, level)", "gives each group an equal share, and pours it there."],
  ["item.say(text)", "explains your choice in Watch it run."],
];

const Rows = ({ rows }: { rows: Row[] }) => (
  <dl>
    {rows.map(([code, meaning]) => (
      <div key={code}>
        <dt>
          <code>{code}</code>
        </dt>
        <dd>{meaning}</dd>
      </div>
    ))}
  </dl>
);

export function Reference() {
  return (
    <aside class="reference" aria-label="Reference">
      <h2 class="minor">Your function is called at the start of each run</h2>
      <Rows rows={setting} />
      <h2 class="minor">It returns a function that is called for each item</h2>
      <Rows rows={item} />
      <h2 class="minor">Agents and classes</h2>
      <Rows rows={objects} />
      <p class="hint">
        Each agent and class also has an <code>id</code> and a <code>name</code>. Loads and values
        change as soon as you give something, and you cannot set them yourself. A rule cannot use
        imports or <code>Math.random</code>, and must not remember earlier runs. What you print with{" "}
        <code>console.log</code> appears under the editor.
      </p>
    </aside>
  );
}
