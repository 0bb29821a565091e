// The sentences at the end of the Compare panel, and the control for the fairness that they ask for.
import {
  type Advice,
  type AlgorithmInfo,
  adviceSentences,
  type Report,
} from "../../../../wasm/src/page.js";
import { shortName } from "../../plot/marks/guarantees.js";
import { advice, questionOf } from "../../state/comparison.js";
import { algorithmInfo, alphaFollows, catalogue, change, sceneField } from "../../state/scene.js";
import { percent } from "../../text/format.js";
import { NumberField, Slider } from "../../ui/number-field.js";
import { Outcome } from "../../ui/outcome.js";
import { WithTerms } from "../../ui/term.js";

const wording = {
  name: (info: AlgorithmInfo) => shortName(info),
  ratio: (value: number) => percent(value).replace(".0%", "%"),
};

/** Stale advice may name an algorithm that is no longer compared, so all of them can be looked up. */
const sentencesOf = (found: Advice, input: Parameters<typeof questionOf>[0]) =>
  adviceSentences(found, { ...questionOf(input), algorithms: catalogue.algorithms }, wording).join(
    " ",
  );

/** If α follows γ it is first set to its present value, or the new γ would give another instance. */
function choose({ algorithm, gamma }: Report): void {
  const source = sceneField("source");
  const fixed =
    "family" in source && alphaFollows.value
      ? { ...source, params: { ...source.params, alpha: sceneField("gamma") } }
      : source;
  change(algorithmInfo(algorithm).usesGamma ? { algorithm, gamma, source: fixed } : { algorithm });
}

export function AdviceSection() {
  const field = {
    label: "the least fairness that you need, in percent",
    value: Number((100 * sceneField("minFairness")).toFixed(6)),
    min: 0,
    max: 100,
    onChange: (value: number, ongoing?: boolean) =>
      change({ minFairness: Number((value / 100).toFixed(8)) }, ongoing),
  };
  return (
    <section class="advice stack">
      <h2 class="minor">Which algorithm should you use here?</h2>
      <div class="actions">
        <span aria-hidden="true">I need a fairness of at least</span>
        <Slider {...field} name="min-fairness" step={1} />
        <span>
          <NumberField {...field} name="min-fairness-typed" twin /> %
        </span>
      </div>
      <Outcome of={advice} waiting={<p class="hint">Trying each algorithm at γ = 0, 0.1, …, 1…</p>}>
        {(found, input) => (
          <p class="sentences" aria-live="polite">
            <WithTerms>{sentencesOf(found, input)}</WithTerms>{" "}
            <button type="button" class="quiet link" onClick={() => choose(found.best)}>
              Show {shortName(algorithmInfo(found.best.algorithm))}
            </button>
          </p>
        )}
      </Outcome>
    </section>
  );
}
