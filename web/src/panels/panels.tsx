// The tabs under the plot. At most one panel is open, and only that one computes anything.
import type { FunctionComponent } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { PanelId } from "../../../wasm/src/page.js";
import { openPanel, shows } from "../state/parts.js";
import { change, sceneField } from "../state/scene.js";
import { AdversaryPanel } from "./adversary/adversary-panel.js";
import { ComparePanel } from "./compare-panel.js";
import { DataPanel } from "./data/data-panel.js";
import { EnvyPanel } from "./envy/envy-panel.js";
import { HuntPanel } from "./hunt-panel.js";
import { RunPanel } from "./run/run-panel.js";
import { WhyPanel } from "./why/why-panel.js";

export const panels: { id: Exclude<PanelId, "none">; title: string; Body: FunctionComponent }[] = [
  { id: "run", title: "Watch it run", Body: RunPanel },
  { id: "envy", title: "Who envies whom", Body: EnvyPanel },
  { id: "adversary", title: "Be the adversary", Body: AdversaryPanel },
  { id: "why", title: "Why it works", Body: WhyPanel },
  { id: "compare", title: "Compare", Body: ComparePanel },
  { id: "hunt", title: "Find worse", Body: HuntPanel },
  { id: "data", title: "Your data", Body: DataPanel },
];

export function Panels() {
  const offered = panels.filter(({ id }) => shows(id));
  const open = offered.find(({ id }) => id === openPanel.value);
  const strip = useRef<HTMLElement>(null);
  const openedBy = useRef<"link" | "click" | undefined>("link");
  useEffect(() => {
    // On a phone, the panel that a link names would be screens away.
    const outOfSight = (strip.current?.getBoundingClientRect().top ?? 0) > innerHeight;
    const scrolls = openedBy.current === "click" || (openedBy.current === "link" && outOfSight);
    openedBy.current = undefined;
    // The host of a frame is never scrolled. The panel first needs its contents.
    if (!scrolls || !open || window.top !== window) return;
    const timer = setTimeout(() => strip.current?.scrollIntoView({ block: "nearest" }), 200);
    return () => clearTimeout(timer);
  }, [open]);
  const toggle = (id: PanelId) => {
    openedBy.current = "click";
    change({ panel: id === open?.id && !sceneField("show") ? "none" : id });
  };
  if (offered.length === 0) return null;
  return (
    <section class="panels" ref={strip} aria-label="Look closer">
      <div class="tabs" hidden={offered.length === 1}>
        {offered.map(({ id, title }) => (
          <button key={id} type="button" aria-expanded={id === open?.id} onClick={() => toggle(id)}>
            {title}
          </button>
        ))}
      </div>
      {open && (
        <section class={`panel ${open.id}-panel`} aria-label={open.title}>
          <open.Body />
        </section>
      )}
    </section>
  );
}
