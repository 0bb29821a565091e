import type { ComponentChildren } from "preact";
import { useEffect } from "preact/hooks";
import { AlgorithmPicker } from "../controls/algorithm-picker.js";
import { Dial } from "../controls/dial.js";
import { InstancePicker } from "../controls/instance-picker.js";
import { followDrops } from "../panels/data/open-file.js";
import { ExerciseCard } from "../panels/exercises/exercise-card.js";
import { openExercise } from "../panels/exercises/exercises.js";
import { Panels } from "../panels/panels.js";
import { Overview } from "../picture/overview.js";
import { Figure } from "../plot/figure.js";
import { Progress, Status } from "../readouts/progress.js";
import { Readouts } from "../readouts/readouts.js";
import { EmbedFooter } from "../share/embed-footer.js";
import { openPanel, shows, showsOverview } from "../state/parts.js";
import { result } from "../state/results.js";
import { sceneField } from "../state/scene.js";
import { background } from "../state/work.js";
import { Tour } from "../tour/tour.js";
import { Notice } from "../ui/notice.js";
import { Masthead } from "./masthead.js";

function Stage({ children }: { children: ComponentChildren }) {
  const busy = result.busy;
  const idle = !busy && !background.value.some((task) => task.busy);
  return (
    <main class="stage" aria-busy={busy ? "true" : "false"} data-idle={idle ? "" : undefined}>
      {children}
    </main>
  );
}

export function App() {
  const embed = sceneField("embed");
  const show = sceneField("show");
  const tour = sceneField("tour");
  const takesFiles = shows("instance") || shows("data");
  useEffect(() => (takesFiles ? followDrops() : undefined), [takesFiles]);
  const classes = [
    "page",
    (embed || show) && "trimmed",
    embed && "embed",
    tour && "touring",
    openExercise() && "with-exercise",
    openPanel.value !== "none" && "with-panel",
    openPanel.value === "run" && "watching",
  ];
  return (
    <div class={classes.filter(Boolean).join(" ")}>
      {!embed && <Masthead />}
      <Notice />
      <ExerciseCard />
      <Stage>
        <div class="controls">
          <Tour />
          <div class="pickers">
            {shows("instance") && <InstancePicker />}
            {shows("algorithm") && <AlgorithmPicker />}
          </div>
          {shows("gamma") && <Dial />}
          <Status />
        </div>
        {showsOverview() && <Overview />}
        {shows("plot") && <Figure />}
        {shows("readouts") && <Readouts />}
        <Panels />
        <Progress />
      </Stage>
      {embed && <EmbedFooter />}
    </div>
  );
}
