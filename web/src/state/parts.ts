// Which parts of the page are shown.
import { computed } from "@preact/signals";
import { type PanelId, type Part, panels } from "../../../wasm/src/page.js";
import { ruleNeedsReader } from "./rule.js";
import { sceneField } from "./scene.js";

/** An embed keeps these, and the scene's own panel, unless its link lists the parts to keep. */
const usualParts: Part[] = ["instance", "algorithm", "gamma", "plot", "readouts"];

export function shows(part: Part): boolean {
  const show = sceneField("show");
  const embed = sceneField("embed");
  const panel = sceneField("panel");
  if (part === "rule" && ruleNeedsReader.value) return true;
  if (show) return show.includes(part);
  return !embed || part === panel || usualParts.includes(part);
}

/** If the link lists panels to keep, one of them is always open. */
export const openPanel = computed((): PanelId => {
  const show = sceneField("show");
  const panel = sceneField("panel");
  if (ruleNeedsReader.value) return "rule";
  if (!show || (panel !== "none" && shows(panel))) return panel;
  return panels.find((id) => id !== "none" && shows(id)) ?? "none";
});

/** The small picture gives its room to an open panel, unless the link asks for it by name. */
export const showsOverview = () =>
  shows("picture") && (!!sceneField("show") || openPanel.value === "none");
