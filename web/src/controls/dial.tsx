import { openPanel } from "../state/parts.js";
import { algorithmInfo, alphaFollows, change, dialMatters, scene } from "../state/scene.js";
import { NumberField, Slider } from "../ui/number-field.js";

export function Dial() {
  const { gamma, algorithm } = scene.value;
  const { usesGamma, name } = algorithmInfo(algorithm);
  const compared = openPanel.value === "compare";
  const hint = usesGamma
    ? alphaFollows.value && "The instance changes with γ."
    : `${name} ignores γ${alphaFollows.value ? "; only the instance changes with it" : compared ? "; some others use it" : ""}.`;
  const shared = {
    value: gamma,
    min: 0,
    max: 1,
    onChange: (value: number, ongoing?: boolean) => change({ gamma: value }, ongoing),
  };
  return (
    <div class={dialMatters.value || compared ? "dial" : "dial unused"}>
      <span class="dial-name">
        Threshold <var>γ</var>
      </span>
      <NumberField {...shared} name="gamma-typed" label="γ" twin digits={2} />
      <Slider {...shared} name="gamma" label="Threshold γ" step={0.01} />
      <div class="dial-ends" aria-hidden="true">
        <span>efficient</span>
        <span>fair</span>
      </div>
      {hint && <p class="hint">{hint}</p>}
    </div>
  );
}
