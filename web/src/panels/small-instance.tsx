import { showInstance } from "../state/scene.js";

/** Two phases with a dozen agents, which can all be seen. */
export const smallSource = { family: "two-phase", params: { k: 3, q: 3 } };

export function TrySmall() {
  return (
    <button type="button" class="quiet link" onClick={() => showInstance(smallSource)}>
      Try a small instance
    </button>
  );
}
