// The tabs under the plot. At most one panel is open, and only that one computes anything.
import type { FunctionComponent } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { PanelId } from "../../../wasm/src/link/scene.js";
import { change, scene } from "../state/scene.js";

const panels: { id: PanelId; title: string; Body: FunctionComponent }[] = [
  { id: "data", title: "Your data", Body: () => null },
];

export function Panels() {
  const open = panels.find(({ id }) => id === scene.value.panel);
  const strip = useRef<HTMLElement>(null);
  const clicked = useRef(false);
  useEffect(() => {
    // Only a click may scroll, and never the host of a frame.
    if (clicked.current && open && window.top === window)
      strip.current?.scrollIntoView({ block: "nearest" });
    clicked.current = false;
  }, [open]);
  const toggle = (id: PanelId) => {
    clicked.current = true;
    change({ panel: id === open?.id ? "none" : id });
  };
  return (
    <section class="panels" ref={strip} aria-label="Look closer">
      <div class="tabs">
        {panels.map(({ id, title }) => (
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
