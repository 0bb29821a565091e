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
      label="The plot is of"
      value={view.value}
      choices={[
        ["instance", "This instance"],
        ["all", "All instances", "The paper’s full figure, with the worst cases"],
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
          ["worstCef", "Worst moment"],
          ["cef", "End"],
          ["cprop", "Fair share"],
        ]}
        onChange={(measure) => change({ x: measure })}
      />
      <span aria-hidden="true">Zoom</span>
      <Choice
        name="zoom"
        label="Zoom to"
        value={zoom}
        choices={[
          ["paper", "Curves", "Zoom to the paper’s window"],
          ["fit", "Both", "Fit the curves and the results"],
          ["results", "Results", "Zoom to the results alone"],
        ]}
        onChange={(chosen) => change({ zoom: chosen })}
      />
      {ofResults && estimated.value && (
        <Check label="single runs" checked={runs} onChange={(on) => change({ runs: on })} />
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
