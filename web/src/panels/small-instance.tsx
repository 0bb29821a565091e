import { showInstance } from "../state/scene.js";

/** Two phases with a dozen agents, which can all be seen. */
const smallSource = { family: "two-phase", params: { k: 3, q: 3, alpha: 0.5 } };

export function TrySmall() {
  return (
    <button type="button" class="quiet link" onClick={() => showInstance(smallSource)}>
      Try a small instance
    </button>
  );
}
