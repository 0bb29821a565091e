// The agents at one step: as tanks, and on a map if the instance has one.
import { useMemo } from "preact/hooks";
import { Swatch } from "../../picture/key.js";
import { amount } from "../../text/format.js";
import { useSize } from "../../ui/use-size.js";
import type { Frame } from "../../worker/frame.js";
import { TrySmall } from "../small-instance.js";
import { City, CityKey } from "./city.js";
import { Tanks } from "./tanks.js";

function TankKey({ frame: { threshold, ranked, agents, columns, city } }: { frame: Frame }) {
  const [fair, efficient] = ranked
    ? ["from a drawn class", "by lowest rank"]
    : ["by equal filling", "by water-filling"];
  return (
    <p class="legend">
      {!!threshold && <Swatch kind="fair">{fair}</Swatch>}
      <Swatch kind="efficient">{threshold === undefined ? "earlier items" : efficient}</Swatch>
      <Swatch kind="latest">this item</Swatch>
      <span class="rank-key">◆ rank</span>
      {agents > columns.length && (
        <span>A tank averages about {amount(agents / columns.length, 0)} agents.</span>
      )}
      {agents > 100 && <TrySmall />}
      {city && <CityKey />}
    </p>
  );
}

export function Agents({ frame }: { frame: Frame }) {
  const { ref, width, height, zoom } = useSize();
  // These are hundreds of shapes, and most changes of the page leave them as they are.
  const city = useMemo(
    () => frame.city && <City city={frame.city} classes={frame.classes} />,
    [frame],
  );
  const tanks = useMemo(
    () => width > 0 && <Tanks frame={frame} width={width / zoom} height={height / zoom} />,
    [frame, width, height, zoom],
  );
  return (
    <>
      <div class="scenery">
        {city}
        <div class="tank-room" ref={ref}>
          {tanks}
        </div>
      </div>
      <TankKey frame={frame} />
    </>
  );
}
