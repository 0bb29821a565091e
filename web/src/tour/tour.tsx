import { defaultScene, type Scene } from "../../../wasm/src/page.js";
import { Summary } from "../readouts/summary.js";
import { algorithmInfo, catalogue, change, scene, sceneField } from "../state/scene.js";

import { orderNames } from "../text/orders.js";
import { Choice } from "../ui/choice.js";
import { stops } from "./stops.js";

export function goToStop(tour: number): void {
  const embed = sceneField("embed");
  const show = sceneField("show");
  change({ ...defaultScene(catalogue), ...stops[tour - 1].scene, embed, show, tour });
}

/** The last scene outside the tour. It comes back when the tour ends. */
let sceneBeforeTour: Scene | undefined;
scene.subscribe((now) => {
  if (now?.tour === 0) sceneBeforeTour = now;
});

function leave(): void {
  const { embed, show } = scene.value;
  change({ ...sceneBeforeTour, embed, show, tour: 0 });
}

export function Tour() {
  const tour = sceneField("tour");
  if (!stops[tour - 1]) return null;
  const { title, text, attempt, rival, orders, scene: start } = stops[tour - 1];
  const last = tour === stops.length;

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
          choices={[start.algorithm ?? rival, rival].map((id) => [id, algorithmInfo(id).name])}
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
      {tour > 1 && <Summary />}
    </section>
  );
}
