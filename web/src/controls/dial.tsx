import { algorithmInfo, alphaFollows, change, scene } from "../state/scene.js";
import { NumberField, Slider } from "../ui/number-field.js";

export function Dial() {
  const { gamma, algorithm } = scene.value;
  const { usesGamma, name } = algorithmInfo(algorithm);
  const hint = [
    !usesGamma && `${name} has no dial.`,
    alphaFollows.value && "The instance changes with γ.",
  ]
    .filter(Boolean)
    .join(" ");
  const shared = {
    value: gamma,
    min: 0,
    max: 1,
    onChange: (value: number, ongoing?: boolean) => change({ gamma: value }, ongoing),
  };
  return (
    <div class={usesGamma ? "dial" : "dial unused"}>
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
