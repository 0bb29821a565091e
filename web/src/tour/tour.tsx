import { defaultScene } from "../../../wasm/src/page.js";
import { result } from "../state/results.js";
import { algorithmInfo, catalogue, change, sceneField } from "../state/scene.js";
import { percent } from "../text/format.js";
import { orderNames } from "../text/orders.js";
import { Choice } from "../ui/choice.js";
import { stops } from "./stops.js";

export function goToStop(tour: number): void {
  const embed = sceneField("embed");
  const show = sceneField("show");
  change({ ...defaultScene(catalogue), ...stops[tour - 1].scene, embed, show, tour });
}

/** For narrow screens, where the readouts are out of sight. */
function Score() {
  const report = result.shown?.value.report;
  return (
    <p class="score" data-stale={result.shown?.stale ? "" : undefined}>
      Welfare <b>{report ? percent(report.uswRatio) : "…"}</b> · Fairness{" "}
      <b>{report ? percent(report[sceneField("x")]) : "…"}</b>
    </p>
  );
}

export function Tour() {
  const tour = sceneField("tour");
  if (!stops[tour - 1]) return null;
  const { title, text, attempt, rival, orders, scene } = stops[tour - 1];
  const last = tour === stops.length;
  const leave = () => change({ tour: 0 });
  return (
    <section class="tour stack" aria-label="Tour">
      <p class="actions">
        <button type="button" disabled={tour === 1} onClick={() => goToStop(tour - 1)}>
          Previous
        </button>
        <button type="button" class="primary" onClick={last ? leave : () => goToStop(tour + 1)}>
          {last ? "Finish" : "Next"}
        </button>
        <span class="hint">
          {tour} of {stops.length}
        </span>
        <button type="button" class="quiet end" aria-label="Leave the tour" onClick={leave}>
          ×
        </button>
      </p>
      <div class="stack" aria-live="polite">
        <h2>{title}</h2>
        <p class="reading">{text}</p>
        <p>
          <b>Try it.</b> {attempt}
        </p>
      </div>
      {rival && (
        <Choice
          name="tour-algorithm"
          label="Algorithm to try"
          value={sceneField("algorithm")}
          choices={[scene.algorithm ?? rival, rival].map((id) => [id, algorithmInfo(id).name])}
          onChange={(algorithm) => change({ algorithm })}
        />
      )}
      {orders && (
        <Choice
          name="tour-order"
          label="Order to try"
          value={sceneField("order")}
          choices={orders.map((order) => [order, orderNames[order]])}
          onChange={(order) => change({ order })}
        />
      )}
      {tour > 1 && <Score />}
    </section>
  );
}
