// A table with a row for each item and a column for each agent. A cell switches a like on or off,
// and shows how much of the item the agent got.
import { agentName } from "../../../../wasm/src/page.js";
import { notice } from "../../state/notice.js";
import { amount, rowLabels, shorten } from "../../text/format.js";
import { tableLimits } from "../../worker/table-limits.js";
import {
  addAgent,
  agentsOf,
  capacitiesOf,
  type Instance,
  removeAgent,
  renameClass,
  toggled,
  toggleLike,
  withItems,
} from "./edits.js";
import { board, play } from "./game.js";

interface Props {
  instance: Instance;
  next: readonly string[];
  setNext(agents: readonly string[]): void;
}

function ClassHead({ instance, i }: { instance: Instance; i: number }) {
  const { name, agents } = instance.classes[i];
  const total = agentsOf(instance).length;
  const rename = (input: HTMLInputElement) => {
    const typed = input.value.trim();
    if (typed !== "" && !instance.classes.some((other) => other.name === typed))
      return play(renameClass(instance, i, typed));
    if (typed !== name) notice.value = "Each class needs a name of its own.";
    input.value = name;
  };
  return (
    <td colSpan={agents.length} class="class-head first">
      <div>
        <input
          key={name}
          type="text"
          size={1}
          aria-label={`Name of class ${i + 1}`}
          defaultValue={name}
          onChange={(event) => rename(event.currentTarget)}
        />
        <button
          type="button"
          class="quiet"
          aria-label={`Remove an agent from ${name}`}
          disabled={total === 1}
          onClick={() => play(removeAgent(instance, i))}
        >
          −
        </button>
        <button
          type="button"
          class="quiet"
          aria-label={`Add an agent to ${name}`}
          disabled={total >= tableLimits.agents}
          onClick={() => play(addAgent(instance, i))}
        >
          +
        </button>
      </div>
    </td>
  );
}

export function Board({ instance, next, setNext }: Props) {
  const agents = agentsOf(instance);
  const capacities = capacitiesOf(instance);
  const labels = rowLabels(instance.items);
  const firsts = new Set(instance.classes.map((one) => agentName(one.agents[0])));
  const edge = (agent: string) => (firsts.has(agent) ? "first" : undefined);
  // The last result stays on show while a new one is computed, if it has the same columns.
  const { shown } = board;
  const answer = shown?.value?.loads.length === agents.length ? shown.value : undefined;
  return (
    <table class="board" data-stale={shown?.stale ? "" : undefined}>
      <thead>
        <tr>
          <th scope="row">class</th>
          {instance.classes.map((_, i) => (
            <ClassHead key={i} instance={instance} i={i} />
          ))}
        </tr>
        <tr>
          <td />
          {agents.map((agent, a) => (
            <th key={agent} scope="col" class={edge(agent)} title={agent}>
              {shorten(agent, 6)}
              {capacities[a] > 1 && <small>takes {amount(capacities[a])}</small>}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {instance.items.map(({ likedBy, distinct, scores }, index) => (
          <tr key={index}>
            <th scope="row">
              {labels[index]}
              {distinct && <small>distinct</small>}
            </th>
            {agents.map((agent, a) => {
              const likes = likedBy.includes(agent);
              const share = answer?.shares[index * agents.length + a];
              const score = scores?.[likedBy.indexOf(agent)];
              const text = likes && share !== undefined ? amount(share) : "";
              return (
                <td key={agent} class={edge(agent)}>
                  <button
                    type="button"
                    class="like"
                    style={{ "--share": likes ? (share ?? 0) : 0 }}
                    aria-pressed={likes}
                    aria-label={`${agent} likes ${labels[index]}${text && ` and gets ${text}`}`}
                    onClick={() => play(toggleLike(instance, index, agent))}
                  >
                    {text}
                    {score !== undefined && <small>score {amount(score)}</small>}
                  </button>
                </td>
              );
            })}
            <td>
              <button
                type="button"
                class="quiet"
                aria-label={`Remove ${labels[index]}`}
                onClick={() => play(withItems(instance, instance.items.toSpliced(index, 1)))}
              >
                ×
              </button>
            </td>
          </tr>
        ))}
        <tr class="loads">
          <th scope="row">load</th>
          {agents.map((agent, a) => (
            <td key={agent} class={edge(agent)}>
              {answer && amount(answer.loads[a])}
            </td>
          ))}
        </tr>
        <tr class="next">
          <th scope="row">next item</th>
          {agents.map((agent) => (
            <td key={agent} class={edge(agent)}>
              <button
                type="button"
                class="like"
                aria-pressed={next.includes(agent)}
                aria-label={`${agent} likes the next item`}
                onClick={() => setNext(toggled(next, agent))}
              >
                {next.includes(agent) ? "likes" : ""}
              </button>
            </td>
          ))}
        </tr>
      </tbody>
    </table>
  );
}
