import { AlgorithmPicker } from "./controls/algorithm-picker.js";
import { Dial } from "./controls/dial.js";
import { InstancePicker } from "./controls/instance-picker.js";
import { Panels } from "./panels/panels.js";
import { Figure } from "./plot/figure.js";
import { Readouts } from "./readouts/readouts.js";
import { result } from "./state/results.js";
import { Notice } from "./ui/notice.js";

export function App() {
  return (
    <div class="page">
      <header class="masthead">
        <div>
          <h1>The price of fairness in online matching</h1>
          <p>
            Items arrive one by one and are given away for good. One dial, γ, trades fairness
            between classes of agents against total welfare.
          </p>
        </div>
      </header>
      <Notice />
      <main class="stage" aria-busy={result.busy.value ? "true" : "false"}>
        <div class="controls">
          <InstancePicker />
          <AlgorithmPicker />
          <Dial />
        </div>
        <Figure />
        <Readouts />
        <Panels />
      </main>
    </div>
  );
}
