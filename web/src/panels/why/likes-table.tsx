import { shorten } from "../../text/format.js";
import { Scroller } from "../../ui/scroller.js";
import type { Like } from "../../worker/proof.js";
import { figure } from "./charts.js";

interface Props {
  likes: Like[];
  chosen: Like;
  choose(like: Like): void;
}

/** Items down, agents across, and the slack of each like. */
export function LikesTable({ likes, chosen, choose }: Props) {
  const each = (end: "item" | "agent") =>
    [...new Map(likes.map((like) => [like[end], like])).values()].sort((a, b) => a[end] - b[end]);
  const columns = each("agent");
  const cells = new Map(likes.map((like) => [`${like.item} ${like.agent}`, like]));
  return (
    <Scroller label="What each end keeps, and the slack of each like">
      <table class="duals">
        <thead>
          <tr>
            <td />
            {columns.map(({ agent, agentName, agentKeeps }) => (
              <th key={agent} scope="col">
                {shorten(agentName, 6)} <small>{figure(agentKeeps)}</small>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {each("item").map(({ item, itemName, itemKeeps }) => (
            <tr key={item}>
              <th scope="row">
                {itemName} <small>{figure(itemKeeps)}</small>
              </th>
              {columns.map(({ agent }) => {
                const like = cells.get(`${item} ${agent}`);
                return (
                  <td key={agent} class={like && like.slack < 0.005 ? "tight" : undefined}>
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
