// The panel "Stress test". All that its searches find goes into the worst corner on the plot.
import { type GoalStatus, instancesOf, mostWasteful } from "../../../../wasm/src/page.js";
import { algorithmInfo, catalogue, sceneField } from "../../state/scene.js";
import {
  canStress,
  startStress,
  stopStress,
  stress,
  stressGoals,
  stressStatus,
} from "../../state/stress.js";
import { count, percent } from "../../text/format.js";
import { Term } from "../../ui/term.js";
import { SmallSearch } from "./small-search.js";
import { OpenLink, WitnessView } from "./witness.js";

function Finding({ status: { state, lowest, witness } }: { status: GoalStatus }) {
  const metric = catalogue.metrics.find(({ id }) => id === state.options.goal);
  if (!lowest || !metric) return null;
  const { value, interval, trials, link } = lowest;
  return (
    <section class="finding stack">
      <h3>
        Its {metric.name} can fall to <b data-value={value}>{percent(value)}</b>{" "}
        {interval && (
          <span class="hint">
            (95% interval {percent(interval[0])} to {percent(interval[1])}, from{" "}
            {count(trials, witness ? "fresh trial" : "trial")})
          </span>
        )}
      </h3>
      {witness ? (
        <WitnessView key={link} witness={witness} metric={metric} />
      ) : (
        <p class="hint">
          This is the lowest so far. The explanation comes when the search is done.{" "}
          <OpenLink link={link}>Open in Watch it run</OpenLink>
        </p>
      )}
    </section>
  );
}

function Waste() {
  const wasteful = mostWasteful(stressStatus.value);
  if (!wasteful) return null;
  return (
    <p>
      On one instance it <Term of="wasted">wastes</Term>{" "}
      {wasteful.wasted > 0 ? count(wasteful.wasted, "item") : "items now and then"}. The bound
      applies only to algorithms that waste nothing.{" "}
      <OpenLink link={wasteful.link}>Watch it waste</OpenLink>
    </p>
  );
}

export function StressPanel() {
  const status = stressStatus.value;
  const started = status.some(({ lowest }) => lowest);
  const done = stressGoals().every((goal) =>
    status.some(({ state, witness }) => state.options.goal === goal && witness),
  );
  const { name, online, usesGamma } = algorithmInfo(sceneField("algorithm"));
  if (!canStress(sceneField("algorithm"))) {
    return (
      <p>
        The stress test cannot use {name}. It chooses the items to suit what an algorithm does, but{" "}
        {name}{" "}
        {online
          ? "needs a forecast of the items before they are chosen. Guarded makes the same promise without one."
          : "must see all the items before it places any. Choose an online algorithm."}
      </p>
    );
  }
  return (
    <div class="stack">
      <h2 class="minor">How badly can this algorithm do?</h2>
      <p class="hint">
        An algorithm can <Term>promise</Term> no more than it achieves on its worst{" "}
        <Term>instance</Term>. The stress test runs it on thousands of instances, and keeps changing
        those on which it does badly. Each worst instance is shown here as a <Term>witness</Term>,
        and the plot marks the lowest figures as a <Term>corner</Term>.
        {usesGamma &&
          " A quicker search is also run at γ = 0, 0.1, …, 1, and a curve joins its results."}
      </p>
      {!(done && sceneField("worst")) && (
        <p class="actions">
          <button
            type="button"
            class="primary"
            name="stress"
            onClick={stress.busy ? stopStress : startStress}
          >
            {stress.busy ? "Stop" : started && !done ? "Continue" : "Run the stress test"}
          </button>
          {stress.busy && (
            <progress aria-label="Progress of the stress test" value={stress.progress} />
          )}
        </p>
      )}
      {started && (
        <p class="hint" role={done ? "status" : undefined}>
          These are the worst of {count(instancesOf(status), "instance")}
          {done ? "" : " so far"}. This is a search of ours and no proof: worse ones may exist.
        </p>
      )}
      <Waste />
      {status.map((one) => (
        <Finding key={one.state.options.goal} status={one} />
      ))}
      <SmallSearch />
    </div>
  );
}
