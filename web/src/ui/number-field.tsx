import { useState } from "preact/hooks";
import { notice } from "../state/notice.js";

export interface NumberProps {
  name: string;
  label: string;
  value: number;
  min: number;
  max: number;
  whole?: boolean;
  /** Pads the figure to so many decimals, where that loses nothing. */
  digits?: number;
  /** Whether the field stands beside a slider for the same number. */
  twin?: boolean;
  disabled?: boolean;
  onChange(value: number, ongoing?: boolean): void;
}

/** A field for typing a number. A bad number gets a message, and the value stays as it was. */
export function NumberField({
  name,
  label,
  value,
  min,
  max,
  whole,
  digits,
  twin,
  disabled,
  onChange,
}: NumberProps) {
  const [draft, setDraft] = useState<string>();
  const padded = value.toFixed(digits);
  const commit = (text: string) => {
    const typed = text === "" ? Number.NaN : Number(text);
    setDraft(undefined);
    if (typed >= min && typed <= max && (!whole || Number.isInteger(typed))) return onChange(typed);
    notice.value = `“${label}” must be a ${whole ? "whole " : ""}number from ${min} to ${max}.`;
  };
  return (
    <input
      type="number"
      name={name}
      aria-label={twin ? `${label}, typed` : label}
      value={draft ?? (Number(padded) === value ? padded : value)}
      min={min}
      max={max}
      step={whole ? 1 : "any"}
      disabled={disabled}
      onInput={(event) => setDraft(event.currentTarget.value)}
      onChange={(event) => commit(event.currentTarget.value)}
    />
  );
}

export function Slider(props: NumberProps & { step: number; valueText?: string }) {
  const { name, label, value, min, max, step, valueText, disabled, onChange } = props;
  return (
    <input
      type="range"
      name={name}
      aria-label={label}
      aria-valuetext={valueText}
      min={min}
      max={max}
      step={step}
      value={value}
      disabled={disabled}
      style={{ "--filled": `${(100 * (value - min)) / (max - min || 1)}%` }}
      onInput={(event) => onChange(event.currentTarget.valueAsNumber, true)}
      onChange={(event) => onChange(event.currentTarget.valueAsNumber)}
    />
  );
}
