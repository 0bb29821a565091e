// The proof of the promised welfare in three steps, followed on one like.
import { rounded } from "../../text/envy.js";
import { amount, count, percent } from "../../text/format.js";
import { Term } from "../../ui/term.js";
import type { Like, Proof } from "../../worker/proof.js";
import { figure, LikeSum, PotentialChart, SlackHistogram } from "./charts.js";
import formulas from "./formulas.tex";

function Formulas({ names }: { names: string[] }) {
  const __html = names.map((name) => formulas[name]).join("");
  // This is our own MathML, made at build time. It never contains a user's text.
  return <div class="formulas" dangerouslySetInnerHTML={{ __html }} />;
}

/** Says how exact an estimated slack is, and why it can be negative although the proof holds. */
function noiseNote(slack: number, margin: number, trials: number): string {
  const interval = `${figure(slack - margin)} to ${figure(slack + margin)}`;
  const estimate = `This slack is an average of ${count(trials, "trial")}, and its 95% interval is ${interval}.`;
  if (slack > -0.005) return estimate;
  return slack + margin >= 0
    ? `${estimate} It is below 0 only because of sampling noise.`
    : `${estimate} By chance, the interval of one like in forty lies too low. Try another seed.`;
}

export function Steps({ dual, like, ranked }: { dual: Proof; like: Like; ranked: boolean }) {
  const { agentName, itemName, agentValue, itemValue, slack, margin, level, capacity } = like;
  const { smallestSlack, delta, estimated } = dual;
  const onAverage = estimated ? " on average" : "";
  const exactLoad = ranked || estimated ? undefined : level;
  return (
    <div class="columns three steps">
      <div class="stack">
        <h2 class="minor">1. Share the credit for each item</h2>
        <p class="reading">
          When an agent gets {ranked ? "an item" : "a bit of an item"}, the proof credits a part g
          of it to the agent and the rest to the item. The part g grows with the agent’s{" "}
          {ranked ? "random rank" : <Term>load</Term>}. The total credit is called a{" "}
          <Term>dual value</Term>. {agentName} has {figure(agentValue)}
          {capacity > 1 && " for each item that it can take"}
          {exactLoad === undefined
            ? onAverage
            : capacity > 1
              ? `, and is ${percent(exactLoad, 0)} full`
              : ` at load ${amount(exactLoad)}`}
          .
        </p>
        <PotentialChart
          samples={dual.potential}
          threshold={dual.threshold}
          of={ranked ? "rank" : "load"}
          filled={exactLoad}
        />
        <Formulas names={["low", "high"]} />
      </div>
      <div class="stack">
        <h2 class="minor">2. Every like gets at least δ</h2>
        <p class="reading">
          Take any agent and any item that it likes, and add their dual values. The function g is
          chosen so that
          {onAverage} the sum is never below <Term>δ</Term>&nbsp;=&nbsp;{figure(delta, 3)}. The
          excess is the <Term>slack</Term>, which is {figure(slack)} here.
        </p>
        <LikeSum agent={[agentName, agentValue]} item={[itemName, itemValue]} delta={delta} />
        <Formulas names={["edge"]} />
        {margin !== undefined && <p class="hint">{noiseNote(slack, margin, dual.trials)}</p>}
      </div>
      <div class="stack">
        <h2 class="minor">3. So welfare is at least {percent(delta)}</h2>
        <p class="reading">
          <Term>Hindsight</Term> forms {count(rounded(dual.opt), "pair")} of an agent and an item
          {onAverage}. Each pair has at least δ, so all dual values add up to at least{" "}
          {amount(delta * dual.opt)}. They also add up to the number of items given out, which is{" "}
          {amount(dual.total)}.
        </p>
        <SlackHistogram histogram={dual.histogram} />
        <Formulas names={["welfare"]} />
        {smallestSlack !== undefined && (
          <p class="hint">The smallest slack of any like is {figure(smallestSlack, 3)}.</p>
        )}
      </div>
    </div>
  );
}
