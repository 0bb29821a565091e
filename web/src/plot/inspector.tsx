// Shows the figures of the point that the pointer, a finger or the arrow keys pick.
import { useState } from "preact/hooks";
import { amount, percent } from "../text/format.js";
import type { Spot } from "./canvas.js";

/** How far from a point the pointer may be, in pixels. */
const reach = 26;
const moves: Record<string, number> = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

function Card({ spot, width }: { spot: Spot; width: number }) {
  const {
    point: [x, y],
    name,
    gamma,
    fairness,
    welfare,
  } = spot;
  const side = `${x > width / 2 ? "left" : "right"} ${y < 90 ? "below" : "above"}`;
  return (
    <div class="spot" style={{ left: `${x}px`, top: `${y}px` }}>
      <p class={side}>
        <b>{name}</b>
        {gamma !== undefined && `, γ = ${amount(gamma, 4)}`} <br />
        {fairness !== undefined && `fairness ${percent(fairness)}, `}welfare {percent(welfare)}
      </p>
    </div>
  );
}

export function Inspector({ spots, width }: { spots: Spot[]; width: number }) {
  const [chosen, choose] = useState<number>();
  const point = ({ offsetX, offsetY }: PointerEvent) => {
    // Of points that nearly coincide, the earliest wins, and the scene's own result is the first.
    let [nearest, least] = [undefined as number | undefined, reach];
    for (const [n, { point }] of spots.entries()) {
      const distance = Math.hypot(point[0] - offsetX, point[1] - offsetY);
      if (distance < least - 0.5) [nearest, least] = [n, distance];
    }
    choose(nearest);
  };
  const press = (event: KeyboardEvent) => {
    if (event.key === "Escape") choose(undefined);
    if (!(event.key in moves) || spots.length === 0) return;
    event.preventDefault();
    choose(chosen === undefined ? 0 : (chosen + moves[event.key] + spots.length) % spots.length);
  };
  const spot = chosen === undefined ? undefined : spots[chosen];
  return (
    <div
      class="inspector"
      role="application"
      aria-label="The points of the plot. The arrow keys go from one to the next."
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes the arrow keys
      tabIndex={0}
      onPointerMove={point}
      onPointerDown={point}
      onPointerLeave={({ pointerType }) => pointerType === "mouse" && choose(undefined)}
      onFocus={({ currentTarget }) => currentTarget.matches(":focus-visible") && choose(0)}
      onBlur={() => choose(undefined)}
      onKeyDown={press}
    >
      <div aria-live="polite">{spot && <Card spot={spot} width={width} />}</div>
    </div>
  );
}
