import { openPanel } from "../state/parts.js";
import { algorithmInfo, alphaFollows, change, dialMatters, scene } from "../state/scene.js";
import { NumberField, Slider } from "../ui/number-field.js";
import { Term } from "../ui/term.js";

export function Dial() {
  const { gamma, algorithm } = scene.value;
  const { usesGamma, name } = algorithmInfo(algorithm);
  const compared = openPanel.value === "compare";
  const hint = usesGamma
    ? alphaFollows.value &&
      "Moving γ also rebuilds the instance, so that it stays hard for the algorithm."
    : `${name} ignores γ${alphaFollows.value ? ", but moving γ still rebuilds the instance" : compared ? ", but some of the other algorithms use it" : ""}.`;
  const shared = {
    value: gamma,
    min: 0,
    max: 1,
    onChange: (value: number, ongoing?: boolean) => change({ gamma: value }, ongoing),
  };
  return (
    <div class={dialMatters.value || compared ? "dial" : "dial unused"}>
      <span class="dial-name">
        <Term of="γ">Threshold</Term> <var>γ</var>
      </span>
      <NumberField {...shared} name="gamma-typed" label="γ" twin digits={2} />
      <Slider {...shared} name="gamma" label="Threshold γ" step={0.01} />
      <div class="dial-ends" aria-hidden="true">
        <span>more welfare</span>
        <span>more fairness</span>
      </div>
      {hint && <p class="hint">{hint}</p>}
    </div>
  );
}
