// The agents as tanks, class by class. Each layer of all the tanks is one path, which is quick to draw.

import { needsNoun, shortenAll } from "../../picture/labels.js";
import { amount, shorten } from "../../text/format.js";
import type { Column, Frame } from "../../worker/frame.js";

const [top, left] = [38, 16];

export function Tanks({ frame, width, height }: { frame: Frame; width: number; height: number }) {
  const { columns, classes, threshold, step, taker } = frame;
  const groups = [...new Set(columns.map(({ group }) => group))];
  const gap = Math.min(18, (0.2 * width) / groups.length);
  const pitch = Math.min(64, (width - left - gap * (groups.length - 1)) / columns.length);
  const tank = pitch > 5 ? pitch * 0.8 : pitch;
  const roomy = pitch >= 20 && columns[0].name !== undefined;
  const bottom = height - (roomy ? 38 : 22);
  const y = (level: number) => bottom - level * (bottom - top);
  const placed = columns.map((column, n) => ({
    ...column,
    x: left + n * pitch + groups.indexOf(column.group) * gap,
  }));
  const right = placed[placed.length - 1].x + tank;
  const source = (left + right) / 2;

  const layer = (from: (column: Column) => number, to: (column: Column) => number) =>
    placed
      .filter((column) => to(column) > from(column))
      .map(
        (column) =>
          `M${column.x.toFixed(1)} ${y(from(column)).toFixed(1)}h${tank.toFixed(2)}V${y(to(column)).toFixed(1)}h${-tank.toFixed(2)}Z`,
      )
      .join("");
  const poured = layer(
    ({ load, latest }) => load - latest,
    ({ load }) => load,
  );
  const stream = (x: number) =>
    `M${source} 17C${source} 30 ${x + tank / 2} 18 ${x + tank / 2} ${top - 3}`;
  const liked = placed.filter((column) => column.liked);

  const names = roomy
    ? shortenAll(
        columns.map(({ name = "" }) => name),
        Math.floor(pitch / 6.2),
      )
    : [];

  let labelledTo = -1e3;
  const labels = groups.map((group) => {
    const own = placed.filter((column) => column.group === group);
    const [from, to] = [own[0].x, own[own.length - 1].x + tank];
    const drawn = frame.rule === "drawn-class" && group === taker?.group;
    const name = shorten(classes[group], Math.max(4, Math.floor((to - from) / 7)));
    const wide = to - from > 7 * name.length + 90;
    const text =
      (wide && needsNoun(classes) ? `class ${name}` : name) + (drawn && wide ? " · drawn" : "");
    const fits = (from + to) / 2 - 4 * text.length > labelledTo + 6;
    if (fits) labelledTo = (from + to) / 2 + 4 * text.length;
    return (
      <g key={group} class={drawn ? "class-name drawn" : "class-name"}>
        <path d={`M${from} ${height - 18}H${to}`} />
        {fits && (
          <text x={(from + to) / 2} y={height - 3} text-anchor="middle">
            {text}
          </text>
        )}
      </g>
    );
  });

  return (
    <svg
      class="tanks"
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label="The agents as tanks, filled as far as they are matched"
    >
      <path
        class="tank"
        d={layer(
          () => 0,
          () => 1,
        )}
      />
      <path
        class="fair"
        d={layer(
          () => 0,
          ({ fair }) => fair,
        )}
      />
      <path
        class="efficient"
        d={layer(
          ({ fair }) => fair,
          ({ load }) => load,
        )}
      />
      <path key={step} class="unpoured" d={poured} />
      <path class={pitch > 5 ? "latest" : "latest thin"} d={poured} />
      {frame.ranked && pitch > 5 && (
        <path
          class="ranks"
          d={placed
            .map(
              ({ x, rank = 0 }) => `M${x + tank / 2} ${y(rank) - 3.5}l3.5 3.5l-3.5 3.5l-3.5 -3.5Z`,
            )
            .join("")}
        />
      )}
      {frame.usesGamma && threshold !== undefined && (
        <g class="threshold">
          <path d={`M${left - 3} ${y(threshold)}H${right + 2}`} />
          <text x={1} y={y(threshold)} dy="0.25em">
            γ
          </text>
        </g>
      )}
      {step > 0 && (
        <g class="arrival">
          {pitch > 5 && <path class="likes" d={liked.map(({ x }) => stream(x)).join("")} />}
          {pitch > 5 && (
            <path
              key={step}
              class="pour"
              d={liked
                .filter(({ latest }) => latest > 0)
                .map(({ x }) => stream(x))
                .join("")}
            />
          )}
          {pitch <= 5 && (
            <path class="liked" d={liked.map(({ x }) => `M${x} ${top - 5}h${tank}`).join("")} />
          )}
          <circle cx={source} cy={10} r={7} />
          <text x={source + 12} y={14}>
            {frame.listed ? "arrival" : "item"} {amount(step)}
          </text>
        </g>
      )}
      {roomy &&
        placed.map(({ x }, n) => (
          <text key={x} class="agent-name" x={x + tank / 2} y={bottom + 14} text-anchor="middle">
            {names[n]}
          </text>
        ))}
      {roomy &&
        placed.map(
          ({ x, capacity = 1 }) =>
            capacity > 1 && (
              <text key={x} class="capacity" x={x + tank / 2} y={top + 13} text-anchor="middle">
                ×{capacity}
              </text>
            ),
        )}
      {labels}
    </svg>
  );
}
