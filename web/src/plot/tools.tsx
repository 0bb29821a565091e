import { mostPins } from "../../../wasm/src/page.js";
import { estimated, result } from "../state/results.js";
import { change, family, sceneField } from "../state/scene.js";
import { Check, Choice } from "../ui/choice.js";
import { usualView, view } from "./drawing.js";
import type { Zoom } from "./window.js";

function pin(): void {
  const report = result.current?.report;
  if (!report) return;
  const { algorithm, gamma } = report;
  const [uswRatio, worstCef, cef, cprop] = [
    report.uswRatio,
    report.worstCef,
    report.cef,
    report.cprop,
  ].map((figure) => Number(figure.toFixed(4)));
  change({
    pins: [...sceneField("pins"), { algorithm, gamma, uswRatio, worstCef, cef, cprop }].slice(
      -mostPins,
    ),
  });
}

export function ViewChoice() {
  return (
    <Choice
      name="view"
      label="What the plot shows"
      value={view.value}
      choices={[
        ["instance", "This instance", "What the algorithm achieved on the chosen instance"],
        ["all", "All instances", "What algorithms can promise on every instance"],
      ]}
      onChange={(chosen) => change({ view: chosen === usualView() ? "auto" : chosen })}
    />
  );
}

export function PlotTools({ zoom }: { zoom: Zoom }) {
  const x = sceneField("x");
  const ofResults = view.value === "instance";
  const runs = sceneField("runs");
  const seeds = sceneField("seeds");
  const pins = sceneField("pins");
  return (
    <div class="plot-tools">
      <span aria-hidden="true">Fairness</span>
      <Choice
        name="x"
        label="Fairness is measured"
        value={x}
        choices={[
          ["worstCef", "Worst moment", "The lowest fairness after any arrival"],
          ["cef", "End", "The fairness after the last item"],
          ["cprop", "Fair share", "How much of its fair share the worst-off class holds"],
        ]}
        onChange={(measure) => change({ x: measure })}
      />
      <span aria-hidden="true">Zoom</span>
      <Choice
        name="zoom"
        label="Zoom to"
        value={zoom}
        choices={[
          ["paper", "Curves", "Zoom to the curves, as in the paper’s figure"],
          ["fit", "Both", "Fit the curves and the results"],
          ["results", "Results", "Zoom to the results alone"],
        ]}
        onChange={(chosen) => change({ zoom: chosen })}
      />
      {ofResults && estimated.value && (
        <Check label="single trials" checked={runs} onChange={(on) => change({ runs: on })} />
      )}
      {ofResults && family.value?.nature === "typical" && (
        <Check label="other seeds" checked={seeds} onChange={(on) => change({ seeds: on })} />
      )}
      <span class="pin-tools" hidden={!ofResults}>
        {pins.length > 0 && (
          <button type="button" class="quiet" onClick={() => change({ pins: [] })}>
            Clear pins
          </button>
        )}
        <button
          type="button"
          class="quiet"
          onClick={pin}
          title="Keep this point on the plot, to compare with"
        >
          Pin
        </button>
      </span>
    </div>
  );
}
