import type { ComponentChildren } from "preact";
import { amount } from "../text/format.js";
import { Slider } from "../ui/number-field.js";

interface Props {
  /** The name of the slider. */
  name: string;
  step: number;
  items: number;
  onStep(step: number, ongoing?: boolean): void;
  /** Further buttons, which come first. */
  children?: ComponentChildren;
}

/** Two buttons and a slider that choose how many items have arrived. */
export function Stepper({ name, step, items, onStep, children }: Props) {
  const position = `item ${amount(step)} of ${amount(items)}`;
  // The label keeps its widest size, or the slider would move under the hand.
  const room = { minWidth: `${7 + 2 * amount(items).length}ch` };
  return (
    <div class="actions stepper">
      {children}
      <button type="button" onClick={() => onStep(Math.max(0, step - 1))}>
        Back
      </button>
      <button type="button" onClick={() => onStep(Math.min(items, step + 1))}>
        Next item
      </button>
      <Slider
        name={name}
        label="Items so far"
        value={step}
        min={0}
        max={items}
        step={1}
        valueText={position}
        onChange={onStep}
      />
      <span class="hint" style={room}>
        {position}
      </span>
    </div>
  );
}
