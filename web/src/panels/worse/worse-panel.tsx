// Two ways to find worse instances. What either finds goes into one corner on the plot.
import { readLink, type Stress, type Witness } from "../../../../wasm/src/page.js";
import { algorithmInfo, catalogue, sceneField, showInstance } from "../../state/scene.js";
import { startStress, stopStress, stress, stressPlan } from "../../state/stress.js";
import { count, percent } from "../../text/format.js";
import { Hunt } from "./hunt.js";

function Watch({ link, children }: { link: string; children: string }) {
  const watch = () => {
    const { source, seed, trials, order, step } = readLink(link, catalogue);
    showInstance(source, { seed, trials, order, step: step ?? 0, panel: "run", view: "instance" });
  };
  return (
    <button type="button" class="quiet link" onClick={watch}>
      {children}
    </button>
  );
}

function Finding({ name, witness, over }: { name: string; witness: Witness; over: boolean }) {
  const { value, interval, trials, attack, link } = witness;
  return (
    <div class="finding">
      <p>
        {name} is no better than <b data-value={value}>{percent(value)}</b>{" "}
        {interval && (
          <span class="hint">
            likely {percent(interval[0])} to {percent(interval[1])}, on{" "}
            {count(trials, over ? "fresh trial" : "trial")}
          </span>
        )}
      </p>
      <p class="hint">
        {attack} <Watch link={link}>Watch this attack</Watch>
      </p>
    </div>
  );
}

function Findings({ found, over }: { found: Stress; over: boolean }) {
  const { uswRatio, worstCef, wasted, wastedOn, instances } = found;
  return (
    <>
      <Finding name="Welfare" witness={uswRatio} over={over} />
      <Finding name="Fairness" witness={worstCef} over={over} />
      {wastedOn && (
        <p>
          It left up to {count(wasted, "item")} unassigned while a liker had room, and the bound
          does not speak of rules that waste. <Watch link={wastedOn}>Watch it waste</Watch>
        </p>
      )}
      <p class="hint" role={over ? "status" : undefined}>
        The worst of {count(instances, "instance")}
        {over ? "" : " so far"}. This is a search of ours and no proof: worse ones may exist.
      </p>
    </>
  );
}

function StressTest() {
  const plan = stressPlan.value;
  const over = plan?.tasks.length === 0;
  const info = algorithmInfo(sceneField("algorithm"));
  return (
    <div class="stack">
      <h2 class="minor">What can it promise?</h2>
      <p class="hint">
        No more than its worst case. The stress test attacks the algorithm with instances large and
        small, and presses where it is weak. The corner on the plot is the worst seen so far
        {info.usesGamma && "; a shorter search at every tenth of γ makes it a curve"}.
      </p>
      {!(over && sceneField("worst")) && (
        <p class="actions">
          <button
            type="button"
            class="primary"
            name="stress"
            onClick={stress.busy ? stopStress : startStress}
          >
            {stress.busy ? "Stop" : plan?.found && !over ? "Go on" : "Stress test"}
          </button>
          {stress.busy && (
            <progress aria-label="Progress of the stress test" value={stress.progress} />
          )}
        </p>
      )}
      {plan?.found && <Findings found={plan.found} over={over} />}
    </div>
  );
}

export const WorsePanel = () => (
  <div class="columns">
    <StressTest />
    <Hunt />
  </div>
);
