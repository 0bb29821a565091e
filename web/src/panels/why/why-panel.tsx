import type { Instance } from "../../../../wasm/src/page.js";
import type { Job } from "../../compute/job.js";
import { Task } from "../../compute/task.js";
import { amount, rowLabels, shorten } from "../../format.js";
import { openJob } from "../../state/results.js";
import { algorithmInfo, change, sceneField } from "../../state/scene.js";
import { oneJob, useWork } from "../../state/work.js";
import { Scroller } from "../../ui/scroller.js";
import { agentsOf } from "../adversary/edits.js";
import { TrySmall } from "../small-instance.js";
import { Potential, Slacks } from "./charts.js";
import formulas from "./formulas.tex";

const proof = new Task(
  "the proof",
  () => (algorithmInfo(sceneField("algorithm")).certified ? openJob() : undefined),
  oneJob((worker, job: Job) => worker.proof(job)),
);

function Formulas({ names }: { names: string[] }) {
  const __html = names.map((name) => formulas[name]).join("");
  // Our own MathML, made at build time; no text of a user's comes near it.
  return <div class="formulas" dangerouslySetInnerHTML={{ __html }} />;
}

const figure = (value: number) =>
  (Math.abs(value) < 0.005 ? 0 : value).toFixed(2).replace("-", "−");

interface Duals {
  instance: Instance;
  agents: Float64Array;
  items: Float64Array;
  slacks: Float64Array;
}

function DualTable({ instance, agents, items, slacks }: Duals) {
  const names = agentsOf(instance);
  const labels = rowLabels(instance.items);
  let edge = 0;
  return (
    <Scroller label="Dual values and the slack of each like">
      <table class="duals">
        <thead>
          <tr>
            <td />
            {names.map((name, a) => (
              <th key={name} scope="col">
                {shorten(name, 6)} <small>{figure(agents[a])}</small>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {instance.items.map(({ likedBy }, index) => (
            <tr key={index}>
              <th scope="row">
                {labels[index]} <small>{figure(items[index])}</small>
              </th>
              {names.map((agent) => {
                const slack = likedBy.includes(agent) ? slacks[edge++] : undefined;
                return (
                  <td
                    key={agent}
                    class={slack !== undefined && slack < 0.005 ? "tight" : undefined}
                  >
                    {slack !== undefined && figure(slack)}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

export function WhyPanel() {
  const { certified, name, kind } = algorithmInfo(sceneField("algorithm"));
  useWork(proof);
  const dual = proof.shown?.value;
  if (!certified) {
    return (
      <>
        <p class="reading">
          {name} never wastes an item that a free agent likes. So each pair in the best matching has
          its item or its agent taken, and welfare is at least one half. To promise more takes a
          finer argument.
        </p>
        <p class="actions">
          <button type="button" onClick={() => change({ algorithm: "eftt" })}>
            See it for EFTT
          </button>
        </p>
      </>
    );
  }
  if (!dual) return <p class="hint">Computing…</p>;
  const { tightest, marking, table } = dual;
  const ranked = kind === "randomized";
  return (
    <>
      <div class="columns three">
        <div class="stack">
          <h2 class="minor">1. Split every gain</h2>
          <Potential
            samples={dual.potential}
            threshold={dual.threshold}
            of={ranked ? "rank" : "load"}
          />
          <Formulas names={["low", "high"]} />
        </div>
        <div class="stack">
          <h2 class="minor">2. Every like is paid for</h2>
          <Slacks histogram={dual.histogram} />
          <Formulas names={[ranked ? "ranking" : "filling", "edge"]} />
        </div>
        <div class="stack">
          <h2 class="minor">3. So welfare is at least δ</h2>
          <p class="reading">
            What an agent or item keeps is its <i>dual value</i> y. The two ends of every like hold
            at least δ&nbsp;=&nbsp;{dual.delta.toFixed(3)}
            {ranked && " on average"}, and the best matching is made of likes with no end in common.
          </p>
          <Formulas names={["welfare"]} />
          <p class="hint">
            Here the dual values add up to {amount(dual.total)}.
            {tightest && ` The tightest like has ${tightest.slack.toFixed(3)} to spare`}
            {tightest?.interval &&
              ` (likely ${tightest.interval.map((limit) => limit.toFixed(3)).join(" to ")})`}
            {tightest && "."}
          </p>
        </div>
      </div>
      {marking && (
        <p class="hint">
          <b>Fairness</b> is proved by marking agents and items. For class{" "}
          {shorten(marking.envious, 24)} against class {shorten(marking.envied, 24)},{" "}
          {amount(marking.marks)} marks on average left {marking.uncovered} likes of the envied
          items uncovered in {amount(dual.trials)} trials. The class got {amount(marking.value)}, at
          least γ/2 for each mark.
        </p>
      )}
      <p class="hint">
        {table
          ? "The dual values of this run, in grey, and the slack of each like. Tight ones are bold. "
          : "A small instance shows every like’s slack. "}
        {table && ranked && "These are plain means, so noise can take one a little below 0."}
        {!table && <TrySmall />}
      </p>
      {table && <DualTable {...table} slacks={dual.slacks} />}
    </>
  );
}
