import { defaultScene } from "../../../wasm/src/link/link.js";
import { catalogue, change, sceneField } from "../state/scene.js";
import { stops } from "./stops.js";

export function goToStop(tour: number): void {
  const embed = sceneField("embed");
  const show = sceneField("show");
  change({ ...defaultScene(catalogue), ...stops[tour - 1].scene, embed, show, tour });
}

export function Tour() {
  const tour = sceneField("tour");
  if (tour === 0) return null;
  const { title, text, attempt } = stops[tour - 1];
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
    </section>
  );
}
