import { amount, shorten } from "../../text/format.js";
import { useSize } from "../../ui/use-size.js";
import type { Rematched } from "../../worker/rematching.js";

const [headingHeight, rowHeight] = [22, 19];

/** Draws how the agents of the envious class, on the right, could use the items on the left. */
export function Rematching({ rematched }: { rematched: Rematched }) {
  const { ref, width: room } = useSize();
  const { items, agents, links, envious, envied, partial } = rematched;
  const width = Math.min(room, 520);
  const rows = Math.max(items.length, agents.length);
  const [left, right] = [0.42 * width, 0.68 * width];
  const y = (list: { id: number }[], id: number) =>
    headingHeight +
    rowHeight * (list.findIndex((one) => one.id === id) + (rows - list.length + 1) / 2);
  const fitted = (text: string, space: number) =>
    shorten(text, Math.max(3, Math.floor(space / 6.6)));
  const thickest = Math.max(1, ...links.map((link) => link.amount));
  return (
    <div ref={ref}>
      <svg
        class="rematching"
        width={width}
        height={headingHeight + rowHeight * rows}
        role="img"
        aria-label="How the envious class would use the other’s items"
      >
        <text class="side" x={left + 6} y={13} text-anchor="end">
          {fitted(envied, left - 90)} holds{items.length === 0 && " nothing"}
        </text>
        <text class="side" x={right - 6} y={13}>
          agents of {fitted(envious, width - right - 50)}
        </text>
        {links.map((link) => {
          const [from, to, middle] = [
            y(items, link.item),
            y(agents, link.agent),
            (left + right) / 2,
          ];
          return (
            <path
              key={`${link.item} ${link.agent}`}
              class="flow"
              stroke-width={0.8 + (4 * link.amount) / thickest}
              d={`M${left} ${from}C${middle} ${from} ${middle} ${to} ${right} ${to}`}
            />
          );
        })}
        {items.map(({ id, name, mass }) => (
          <g key={id} transform={`translate(${left} ${y(items, id)})`}>
            <text x={-11} dy="0.33em" text-anchor="end">
              <tspan class="mass">{amount(mass)} of </tspan>
              {fitted(name, left - 20 - 6.6 * `${amount(mass)} of`.length)}
            </text>
            <circle class="item" r={5} />
          </g>
        ))}
        {agents.map(({ id, name, capacity }) => (
          <g key={id} transform={`translate(${right} ${y(agents, id)})`}>
            <rect
              class={links.some(({ agent }) => agent === id) ? "agent busy" : "agent"}
              x={-5}
              y={-6}
              width={10}
              height={12}
              rx={2}
            />
            <text x={11} dy="0.33em">
              {fitted(name, width - right - (capacity > 1 ? 40 : 12))}
              {capacity > 1 && <tspan class="mass"> ×{capacity}</tspan>}
            </text>
          </g>
        ))}
      </svg>
      {partial && <p class="hint">Only the first few items and agents are drawn.</p>}
    </div>
  );
}
