import type { ParameterInfo } from "../../../wasm/src/page.js";
import { change, family, sceneField } from "../state/scene.js";
import { Check } from "../ui/choice.js";
import { NumberField, Slider } from "../ui/number-field.js";
import { OrderPicker } from "./order-picker.js";

const symbols: Record<string, string> = { k: "k", q: "q", alpha: "α" };

function Parameter({ id, label, min, max, whole, comfortable, default: usual }: ParameterInfo) {
  const source = sceneField("source");
  if (!("family" in source)) return null;
  const { [id]: given, ...others } = source.params;
  const following = usual === undefined && given === undefined;
  const value = given ?? usual ?? sceneField("gamma");
  const set = (params: Record<string, number>, ongoing?: boolean) =>
    change({ source: { ...source, params } }, ongoing);
  const onChange = (next: number, ongoing?: boolean) =>
    next === given ? change({}, ongoing) : set({ ...source.params, [id]: next }, ongoing);
  const shared = { label, value, min, whole, onChange };
  return (
    <div class="parameter">
      <span>
        {label} {symbols[id] && <var>{symbols[id]}</var>}
      </span>
      {usual === undefined ? (
        <Check
          label="follows γ"
          checked={following}
          onChange={(on) => set(on ? others : { ...others, [id]: value })}
        />
      ) : (
        <Slider
          {...shared}
          name={`${id}-slider`}
          max={Math.max(comfortable, min)}
          step={whole ? 1 : comfortable / 100}
        />
      )}
      <NumberField {...shared} name={id} twin max={max} disabled={following} />
    </div>
  );
}

/** More than so many are folded away. */
const mostShown = 5;

export function Parameters() {
  const rows = family.value?.parameters.map((info) => <Parameter key={info.id} {...info} />) ?? [];
  const shown = rows.length > mostShown ? 3 : mostShown;
  return (
    <div class="parameters">
      {rows.slice(0, shown)}
      {rows.length > shown && (
        <details>
          <summary>{rows.length - shown} more</summary>
          {rows.slice(shown)}
        </details>
      )}
      <OrderPicker />
    </div>
  );
}
