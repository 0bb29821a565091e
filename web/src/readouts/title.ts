import { examples } from "../../../wasm/src/page.js";
import { algorithmInfo, family, sceneField } from "../state/scene.js";
import { orderNames } from "../text/orders.js";

/** Names the scene where its pickers are not on show: in an embed, and on a saved plot. */
export function sceneTitle(): string {
  const source = sceneField("source");
  const { name, usesGamma } = algorithmInfo(sceneField("algorithm"));
  const algorithm = usesGamma ? `${name} at γ = ${sceneField("gamma")}` : name;
  const order = sceneField("order") === "given" ? "" : `, ${orderNames[sceneField("order")]}`;
  if ("data" in source) return algorithm + order;
  if ("example" in source) return `${algorithm} on “${examples[source.example].name}”${order}`;
  const sizes = family.value?.parameters
    .filter(({ id }) => id === "k" || id === "q")
    .map(({ id, default: usual }) => `, ${id} = ${source.params[id] ?? usual}`);
  return `${algorithm} on “${family.value?.name}”${sizes?.join("")}${order}`;
}
