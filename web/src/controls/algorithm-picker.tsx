import type { AlgorithmInfo } from "../../../wasm/src/page.js";
import { ruleId } from "../../../wasm/src/page.js";
import { chooseAlgorithm } from "../panels/rule/draft.js";
import { estimated } from "../state/results.js";
import { ownRule } from "../state/rule.js";
import { algorithmInfo, catalogue, change, family, sceneField } from "../state/scene.js";
import { NumberField } from "../ui/number-field.js";
import { OptionGroups } from "../ui/option-groups.js";
import { Term, WithTerms } from "../ui/term.js";

const groups = {
  divisible: "Items can be split",
  randomized: "Whole items, randomized",
  whole: "Whole items, not randomized",
  ours: "Whole items, for real data (ours, not the paper’s)",
  offline: "Not online (ours, not the paper’s)",
};

function groupOf({ whole, randomized, online, ours }: AlgorithmInfo): keyof typeof groups {
  if (ours) return online ? "ours" : "offline";
  return randomized ? "randomized" : whole ? "whole" : "divisible";
}

export function AlgorithmPicker() {
  const algorithm = sceneField("algorithm");
  const seed = sceneField("seed");
  const trials = sceneField("trials");
  const { summary, randomized: drawsAtRandom, ours, needsForecast } = algorithmInfo(algorithm);
  const randomized = drawsAtRandom || sceneField("order") !== "given" || estimated.value;
  return (
    <div class="picker algorithm">
      <label for="algorithm">Algorithm</label>
      <select
        id="algorithm"
        name="algorithm"
        value={algorithm}
        onChange={(event) => chooseAlgorithm(event.currentTarget.value)}
      >
        <OptionGroups groups={groups} rows={catalogue.algorithms} groupOf={groupOf} />
        <optgroup label="Your own">
          <option value={ruleId}>
            {ownRule.value ? algorithmInfo(ruleId).name : "Write a rule…"}
          </option>
        </optgroup>
      </select>
      <p class="hint">
        <WithTerms>{summary}</WithTerms>
        {needsForecast && " Here it uses the instance itself as its forecast."}
        {ours && " It is ours, and not in the paper."}
      </p>
      {(randomized || family.value?.nature === "typical") && (
        <div class="trial-settings">
          <Term>seed</Term>
          <NumberField
            name="seed"
            label="seed"
            value={seed}
            min={0}
            max={2 ** 32 - 1}
            whole
            onChange={(value) => change({ seed: value })}
          />
          {randomized && (
            <>
              <Term>trials</Term>
              <NumberField
                name="trials"
                label="trials"
                value={trials}
                min={1}
                max={catalogue.limits.trials}
                whole
                onChange={(value) => change({ trials: value })}
              />
            </>
          )}
        </div>
      )}
    </div>
  );
}
