// The control for one parameter of a family.
import { signal } from "@preact/signals";
import type { ParameterInfo } from "../../../wasm/src/page.js";
import { change, sceneField } from "../state/scene.js";
import { Check } from "../ui/choice.js";
import { NumberField, Slider } from "../ui/number-field.js";
import { Term } from "../ui/term.js";

const symbols = new Map([
  ["k", <var key="k">k</var>],
  ["q", <var key="q">q</var>],
  ["alpha", <Term key="alpha">α</Term>],
]);

/** The parameter whose control most recently got the pointer or the focus, while it keeps that. */
export const activeParameter = signal<ParameterInfo | undefined>(undefined);

export function Parameter({ info }: { info: ParameterInfo }) {
  const { id, label, help, group, min, max, whole, comfortable, default: usual } = info;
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
  const enter = () => {
    activeParameter.value = info;
  };
  const leave = () => {
    if (activeParameter.value === info) activeParameter.value = undefined;
  };
  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset cannot be laid out as this grid
    <div
      class="parameter"
      role="group"
      aria-description={help}
      onPointerEnter={enter}
      onPointerLeave={({ pointerType }) => pointerType !== "touch" && leave()}
      onFocusIn={enter}
      onFocusOut={leave}
    >
      {whole && max === 1 ? (
        <Check label={label} checked={value === 1} onChange={(on) => onChange(on ? 1 : 0)} />
      ) : (
        <>
          <span>
            {label} {symbols.get(id)}
          </span>
          {usual === undefined ? (
            <Check
              label="equals γ"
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
        </>
      )}
      {group && <p class="hint">{help}</p>}
    </div>
  );
}
