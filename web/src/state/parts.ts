// Which parts of the page are on show.
import { computed } from "@preact/signals";
import { controls, type PanelId, type Part, panels } from "../../../wasm/src/page.js";
import { ruleNeedsReader } from "./rule.js";
import { sceneField } from "./scene.js";

/** Without a list, an embed keeps the controls and the scene's own panel. */
export function shows(part: Part): boolean {
  const show = sceneField("show");
  const embed = sceneField("embed");
  const panel = sceneField("panel");
  if (part === "rule" && ruleNeedsReader.value) return true;
  if (show) return show.includes(part);
  return !embed || part === panel || controls.some((control) => control === part);
}

/** Where a list asks for panels, one of them is always open. */
export const openPanel = computed((): PanelId => {
  const show = sceneField("show");
  const panel = sceneField("panel");
  if (ruleNeedsReader.value) return "rule";
  if (!show || (panel !== "none" && shows(panel))) return panel;
  return panels.find((id) => id !== "none" && shows(id)) ?? "none";
});
