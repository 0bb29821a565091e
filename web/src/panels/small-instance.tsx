// Scales the scene's family down until every agent and item can be seen. The family and its
// proportions stay the same, so an attack that the reader has built is still that attack.
import type { Source } from "../../../wasm/src/page.js";
import { family, sceneField, showInstance } from "../state/scene.js";

/**
 * For each parameter that is a size: the most that a small instance has, and whether it grows with
 * the size of a class, with the number of classes, or with both.
 */
const sizes: Record<string, [most: number, growsWith?: "q" | "k" | "both"]> = {
  k: [3],
  q: [3],
  agents: [12],
  items: [12],
  large: [8, "both"],
  shared: [12, "both"],
  window: [8, "both"],
  decoys: [5, "q"],
  band: [3, "q"],
  stairs: [3, "q"],
  rounds: [6],
  baits: [4, "k"],
  triangles: [2, "k"],
};

/** Undefined if the instance is not from a family, or is as small as its family can be made. */
function smallerSource(): Source | undefined {
  const source = sceneField("source");
  if (!("family" in source) || !family.value) return undefined;
  const given = new Map(
    family.value.parameters.map(({ id, default: usual }) => [id, source.params[id] ?? usual]),
  );
  /** The last class is the large one, which is why `k` is counted without it. */
  const factor = (id: string, without: number) => {
    const value = given.get(id);
    return value && value > sizes[id][0] ? (sizes[id][0] - without) / (value - without) : 1;
  };
  const factors = { q: factor("q", 0), k: factor("k", 1), both: factor("q", 0) * factor("k", 1) };
  const changes = [...given].flatMap(([id, value]) => {
    if (!value || !sizes[id]) return [];
    const [most, growsWith] = sizes[id];
    const scaled = Math.min(most, Math.ceil(value * (growsWith ? factors[growsWith] : 1) - 1e-9));
    return scaled < value ? [[id, scaled] as const] : [];
  });
  if (changes.length === 0) return undefined;
  return { ...source, params: { ...source.params, ...Object.fromEntries(changes) } };
}

export function TrySmall() {
  const smaller = smallerSource();
  if (!smaller) return null;
  return (
    <button type="button" class="quiet link" onClick={() => showInstance(smaller)}>
      Make this instance small
    </button>
  );
}
