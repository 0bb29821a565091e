import { AlgorithmPicker } from "./controls/algorithm-picker.js";
import { Dial } from "./controls/dial.js";
import { InstancePicker } from "./controls/instance-picker.js";
import { Panels } from "./panels/panels.js";
import { Figure } from "./plot/figure.js";
import { Progress } from "./readouts/progress.js";
import { Readouts } from "./readouts/readouts.js";
import { openPanel, shows } from "./state/parts.js";
import { result } from "./state/results.js";
import { scene } from "./state/scene.js";
import { background } from "./state/work.js";
import { Tour } from "./tour/tour.js";
import { EmbedFooter, Masthead } from "./ui/chrome.js";
import { Notice } from "./ui/notice.js";

export function App() {
  const { embed, show, tour } = scene.value;
  const idle = !result.busy.value && !background.some(({ task }) => task.busy.value);
  const classes = [
    "page",
    (embed || show) && "trimmed",
    embed && "embed",
    tour && "touring",
    openPanel.value !== "none" && "with-panel",
  ];
  return (
    <div class={classes.filter(Boolean).join(" ")}>
      {!embed && <Masthead />}
      <Notice />
      <main
        class="stage"
        aria-busy={result.busy.value ? "true" : "false"}
        data-idle={idle ? "" : undefined}
      >
        <div class="controls">
          <Tour />
          <div class="pickers">
            {shows("instance") && <InstancePicker />}
            {shows("algorithm") && <AlgorithmPicker />}
          </div>
          {shows("gamma") && <Dial />}
          <Progress />
        </div>
        {shows("plot") && <Figure />}
        {shows("readouts") && <Readouts />}
        <Panels />
      </main>
      {embed && <EmbedFooter />}
    </div>
  );
}
