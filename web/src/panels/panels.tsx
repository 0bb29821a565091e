// The tabs under the plot. At most one panel is open, and only that one computes anything.
import type { FunctionComponent } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { PanelId } from "../../../wasm/src/page.js";
import { openPanel, shows } from "../state/parts.js";
import { ruleNeedsReader } from "../state/rule.js";
import { change, openingStep, sceneField } from "../state/scene.js";
import { AdversaryPanel } from "./adversary/adversary-panel.js";
import { AssignmentPanel } from "./assignment/assignment-panel.js";
import { ComparePanel } from "./compare/compare-panel.js";
import { DataPanel } from "./data/data-panel.js";
import { EnvyPanel } from "./envy/envy-panel.js";
import { ExercisesPanel } from "./exercises/exercises-panel.js";
import { RulePanel } from "./rule/rule-panel.js";
import { RunPanel } from "./run/run-panel.js";
import { StressPanel } from "./stress/stress-panel.js";
import { WhyPanel } from "./why/why-panel.js";

interface Panel {
  id: Exclude<PanelId, "none">;
  title: string;
  /** What the reader wants to do. */
  group: "Understand it" | "Challenge it" | "Use it";
  Body: FunctionComponent;
}

export const panels: Panel[] = [
  { id: "run", title: "Watch it run", group: "Understand it", Body: RunPanel },
  { id: "envy", title: "Who envies whom", group: "Understand it", Body: EnvyPanel },
  { id: "why", title: "Why it works", group: "Understand it", Body: WhyPanel },
  { id: "exercises", title: "Exercises", group: "Understand it", Body: ExercisesPanel },
  { id: "adversary", title: "Be the adversary", group: "Challenge it", Body: AdversaryPanel },
  { id: "rule", title: "Write a rule", group: "Challenge it", Body: RulePanel },
  { id: "hunt", title: "Stress test", group: "Challenge it", Body: StressPanel },
  { id: "compare", title: "Compare", group: "Use it", Body: ComparePanel },
  { id: "data", title: "Your data", group: "Use it", Body: DataPanel },
  { id: "assignment", title: "Who gets what", group: "Use it", Body: AssignmentPanel },
];

/** So few tabs are shown without the headings of their groups. */
const fewTabs = 4;

export function Panels() {
  const offered = panels.filter(({ id }) => shows(id));
  const open = offered.find(({ id }) => id === openPanel.value);
  const strip = useRef<HTMLElement>(null);
  const openedBy = useRef<"link" | "click" | undefined>("link");
  useEffect(() => {
    const cause = openedBy.current;
    openedBy.current = undefined;
    // The host of a frame is never scrolled.
    if (!cause || !open || window.top !== window) return;
    // On a phone, the panel that a link opens can be several screens down.
    const tabs = strip.current?.firstElementChild;
    if (cause === "link" && !(tabs && tabs.getBoundingClientRect().top > innerHeight)) return;
    // The delay lets the panel draw its contents first.
    const timer = setTimeout(() => {
      // Where the tabs and the panel are laid out apart, their section has no box to scroll to.
      const section = strip.current?.offsetHeight ? strip.current : tabs;
      section?.scrollIntoView({ block: "nearest" });
    }, 200);
    return () => clearTimeout(timer);
  }, [open]);
  const toggle = (id: PanelId) => {
    openedBy.current = "click";
    const panel = id === open?.id && !sceneField("show") ? "none" : id;
    change({ panel, step: openingStep(panel), pair: null, view: "auto" });
  };
  if (offered.length === 0) return null;
  return (
    <section class="panels" ref={strip} aria-label="Tabs">
      <div class="tabs" hidden={offered.length === 1}>
        {[...new Set(offered.map(({ group }) => group))].map((group) => (
          <fieldset key={group}>
            <legend hidden={offered.length <= fewTabs}>{group}</legend>
            {offered
              .filter((panel) => panel.group === group)
              .map(({ id, title }) => (
                <button
                  key={id}
                  type="button"
                  aria-expanded={id === open?.id}
                  disabled={id !== "rule" && ruleNeedsReader.value}
                  onClick={() => toggle(id)}
                >
                  {title}
                </button>
              ))}
          </fieldset>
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
