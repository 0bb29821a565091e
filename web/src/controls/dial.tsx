import { algorithmInfo, change, scene } from "../state/scene.js";
import { NumberField, Slider } from "../ui/number-field.js";

export function Dial() {
  const { gamma, algorithm } = scene.value;
  const { usesGamma, name } = algorithmInfo(algorithm);
  const shared = {
    value: gamma,
    min: 0,
    max: 1,
    onChange: (value: number, ongoing?: boolean) => change({ gamma: value }, ongoing),
  };
  return (
    <div class="dial">
      <span class="dial-name">
        Threshold <var>γ</var>
      </span>
      <NumberField {...shared} name="gamma-typed" label="γ, typed" digits={2} />
      <Slider {...shared} name="gamma" label="Threshold γ" step={0.01} />
      <div class="dial-ends" aria-hidden="true">
        <span>efficient</span>
        <span>fair</span>
      </div>
      {!usesGamma && <p class="hint">{name} has no dial; γ can only shape the instance.</p>}
    </div>
  );
}
