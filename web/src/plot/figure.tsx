import { singleRuns } from "../state/overlays.js";
import { result } from "../state/results.js";
import { catalogue, sceneField } from "../state/scene.js";
import { useSize } from "../ui/use-size.js";
import { Frontier } from "./frontier.js";
import { ceilingOf } from "./marks/bounds.js";
import { PlotTools } from "./tools.js";

export function caption(): string {
  const x = sceneField("x");
  const report = result.shown?.value.report;
  const ceiling = ceilingOf(catalogue, x === "cprop" ? "cprop" : "cef");
  const hatched = report && report.uswRatio > ceiling[Math.round(100 * report[x])];
  return [
    hatched
      ? "One instance can land in the hatched area. No algorithm gets there on every instance."
      : "No instance can push the point left of, or below, the dotted lines through the promise.",
    singleRuns.shown?.value ? "Fair on average is not fair in every run." : "",
  ].join(" ");
}

export function Figure() {
  const { ref, width, height } = useSize();
  return (
    <figure class="figure">
      <div class="plot" ref={ref}>
        {width > 0 && <Frontier width={width} height={height} />}
      </div>
      <PlotTools />
      <figcaption>{caption()}</figcaption>
    </figure>
  );
}
