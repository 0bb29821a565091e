import type { Rematched } from "../../compute/rematching.js";
import { amount, shorten } from "../../format.js";
import { useSize } from "../../ui/use-size.js";

const [itemsAt, agentsAt, height] = [56, 136, 186];

/** The envied class's items above, the envious class's agents below, and who would take what. */
export function Rematching({
  rematched,
  envious,
  envied,
}: {
  rematched: Rematched;
  envious: string;
  envied: string;
}) {
  const { ref, width } = useSize();
  const { items, agents, links } = rematched;
  const pitch = (row: unknown[]) => Math.min(84, width / row.length);
  const x = (row: { id: number }[], id: number) =>
    width / 2 + (row.findIndex((one) => one.id === id) - (row.length - 1) / 2) * pitch(row);
  const name = (row: unknown[], text: string) =>
    shorten(text, Math.max(2, Math.floor(pitch(row) / 6)));
  return (
    <div ref={ref}>
      <svg
        class="rematching"
        width={width}
        height={height}
        role="img"
        aria-label="How the envious class would use the other’s items"
      >
        <text class="side" x={width / 2} y={12}>
          {items.length > 0
            ? `items of class ${envied}, and how much it holds`
            : `class ${envied} holds nothing`}
        </text>
        {links.map((link) => {
          const [from, to] = [x(items, link.item), x(agents, link.agent)];
          return (
            <path
              key={`${link.item} ${link.agent}`}
              class="flow"
              stroke-width={0.8 + 5 * link.amount}
              d={`M${from} ${itemsAt}C${from} 98 ${to} 94 ${to} ${agentsAt}`}
            />
          );
        })}
        {items.map(({ id, name: text, mass }) => (
          <g key={id} transform={`translate(${x(items, id)} ${itemsAt})`}>
            <text y={-25}>{name(items, text)}</text>
            <text class="mass" y={-11}>
              {name(items, amount(mass, pitch(items) < 34 ? 1 : 2))}
            </text>
            <circle class="item" r={6} />
          </g>
        ))}
        {agents.map(({ id, name: text }) => (
          <g key={id} transform={`translate(${x(agents, id)} ${agentsAt})`}>
            <rect
              class={links.some(({ agent }) => agent === id) ? "agent busy" : "agent"}
              x={-6}
              y={-2}
              width={12}
              height={14}
              rx={2}
            />
            <text y={26}>{name(agents, text)}</text>
          </g>
        ))}
        <text class="side" x={width / 2} y={height - 4}>
          agents of class {envious}
        </text>
      </svg>
    </div>
  );
}
