import { result } from "../state/results.js";
import { catalogue, change, scene } from "../state/scene.js";
import { Choice } from "../ui/choice.js";
import { useSize } from "../ui/use-size.js";
import { Frontier, zoom } from "./frontier.js";
import { ceilingOf } from "./marks/bounds.js";

function Caption() {
  const { x } = scene.value;
  const report = result.latest.value?.report;
  const ceiling = ceilingOf(catalogue, x === "cprop" ? "cprop" : "cef");
  const hatched = report && report.uswRatio > ceiling[Math.round(100 * report[x])];
  return (
    <figcaption>
      {hatched
        ? "A point in the hatched region is no contradiction: the bound limits what can be promised on every instance, and this is only one."
        : "No instance can push the point left of, or below, the dotted lines through this algorithm’s promise."}
    </figcaption>
  );
}

export function Figure() {
  const { ref, width, height } = useSize();
  return (
    <figure class="figure">
      <div class="plot" ref={ref}>
        {width > 0 && <Frontier width={width} height={height} />}
      </div>
      <div class="plot-tools">
        <Choice
          name="x"
          label="Fairness is measured"
          value={scene.value.x}
          choices={[
            ["worstCef", "Worst moment"],
            ["cef", "End"],
            ["cprop", "Fair share"],
          ]}
          onChange={(x) => change({ x })}
        />
        <Choice
          name="zoom"
          label="View"
          value={zoom.value}
          choices={[
            ["paper", "Paper’s view"],
            ["fit", "Fit points"],
          ]}
          onChange={(chosen) => change({ zoom: chosen })}
        />
      </div>
      <Caption />
    </figure>
  );
}
