const once = [
  ["gamma", "the dial"],
  ["random()", "uniform in [0, 1), from the seed"],
  ["agents", "each { id, name, class, load }"],
  ["classes", "each { id, name, agents, value }"],
];

const eachItem = [
  ["likers", "who likes it, full agents too"],
  ["groups", "the same, a list for each class"],
  ["left", "how much is still unassigned"],
  ["give(agent, amount?)", "by default, all that is left and fits"],
  ["pour(agents, level = 1)", "fills the emptiest first, up to level"],
  ["split(groups, level = 1)", "equal shares, each poured"],
  ["say(text)", "the reason in Watch it run"],
];

const Terms = ({ rows }: { rows: string[][] }) => (
  <dl>
    {rows.map(([term, meaning]) => (
      <div key={term}>
        <dt>
          <code>{term}</code>
        </dt>
        <dd>{meaning}</dd>
      </div>
    ))}
  </dl>
);

export function Reference() {
  return (
    <aside class="reference" aria-label="Reference">
      <h2 class="minor">Your function is called once a run, with</h2>
      <Terms rows={once} />
      <h2 class="minor">It returns a function of each item, which has</h2>
      <Terms rows={eachItem} />
      <p class="hint">
        <code>load</code> and <code>value</code> are live. A rule cannot see the future, and has no
        imports and no <code>Math.random</code>. <code>console.log</code> shows under the editor.
      </p>
    </aside>
  );
}
