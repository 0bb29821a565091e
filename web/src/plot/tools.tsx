import { mostPins } from "../../../wasm/src/page.js";
import { result } from "../state/results.js";
import { algorithmInfo, change, family, sceneField } from "../state/scene.js";
import { Check, Choice } from "../ui/choice.js";
import { zoom } from "./frontier.js";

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

export function PlotTools() {
  const x = sceneField("x");
  const algorithm = sceneField("algorithm");
  const runs = sceneField("runs");
  const seeds = sceneField("seeds");
  const pins = sceneField("pins");
  return (
    <div class="plot-tools">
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
      <Choice
        name="zoom"
        label="View"
        value={zoom.value}
        choices={[
          ["paper", "Paper’s view"],
          ["fit", "Fit"],
        ]}
        onChange={(chosen) => change({ zoom: chosen })}
      />
      {algorithmInfo(algorithm).kind === "randomized" && (
        <Check label="single runs" checked={runs} onChange={(on) => change({ runs: on })} />
      )}
      {family.value?.nature === "typical" && (
        <Check label="other seeds" checked={seeds} onChange={(on) => change({ seeds: on })} />
      )}
      <span class="pin-tools">
        {pins.length > 0 && (
          <button type="button" class="quiet" onClick={() => change({ pins: [] })}>
            Clear pins
          </button>
        )}
        <button type="button" onClick={pin} title="Keep this point on the plot, to compare with">
          Pin
        </button>
      </span>
    </div>
  );
}
