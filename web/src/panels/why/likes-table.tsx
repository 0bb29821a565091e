import { shorten } from "../../text/format.js";
import { Scroller } from "../../ui/scroller.js";
import type { Like } from "../../worker/proof.js";
import { figure } from "./charts.js";

interface Props {
  likes: Like[];
  chosen: Like;
  choose(like: Like): void;
  /** False if the slacks are estimates. Then an agent's dual value may differ from row to row. */
  exact: boolean;
}

/** A table of slacks, with a row for each item and a column for each agent. */
export function LikesTable({ likes, chosen, choose, exact }: Props) {
  const each = (end: "item" | "agent") =>
    [...new Map(likes.map((like) => [like[end], like])).values()].sort((a, b) => a[end] - b[end]);
  const columns = each("agent");
  const cells = new Map(likes.map((like) => [`${like.item} ${like.agent}`, like]));
  return (
    <Scroller label="The slack of each like">
      <table class="duals">
        <thead>
          <tr>
            <td />
            {columns.map(({ agent, agentName, agentValue }) => (
              <th key={agent} scope="col">
                {shorten(agentName, 6)} {exact && <small>{figure(agentValue)}</small>}
              </th>
            ))}
          </tr>
          {exact && (
            <tr>
              <th scope="row">
                <small>load</small>
              </th>
              {columns.map(({ agent, level }) => (
                <td key={agent}>
                  <small>{figure(level)}</small>
                </td>
              ))}
            </tr>
          )}
        </thead>
        <tbody>
          {each("item").map(({ item, itemName, itemValue }) => (
            <tr key={item}>
              <th scope="row">
                {itemName} {exact && <small>{figure(itemValue)}</small>}
              </th>
              {columns.map(({ agent }) => {
                const like = cells.get(`${item} ${agent}`);
                return (
                  <td key={agent} class={exact && like && like.slack < 0.005 ? "tight" : undefined}>
                    {like && (
                      // The list above the steps does the same from the keyboard.
                      <button
                        type="button"
                        class="quiet"
                        tabIndex={-1}
                        aria-pressed={like === chosen}
                        onClick={() => choose(like)}
                      >
                        {figure(like.slack)}
                      </button>
                    )}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
