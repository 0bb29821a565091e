interface Props<T extends string> {
  name: string;
  label: string;
  value: T;
  choices: readonly (readonly [value: T, text: string, hint?: string])[];
  onChange(value: T): void;
}

/** Radio buttons that look like one divided button. */
export function Choice<T extends string>({ name, label, value, choices, onChange }: Props<T>) {
  return (
    <div class="choice" role="radiogroup" aria-label={label}>
      {choices.map(([choice, text, hint]) => (
        <label key={choice} title={hint}>
          <input
            type="radio"
            name={name}
            value={choice}
            checked={choice === value}
            onChange={() => onChange(choice)}
          />
          <span>{text}</span>
        </label>
      ))}
    </div>
  );
}

export function Check({
  label,
  checked,
  onChange,
}: {
  label: string;
  checked: boolean;
  onChange(checked: boolean): void;
}) {
  return (
    <label class="check">
      <input type="checkbox" checked={checked} onChange={() => onChange(!checked)} />
      {label}
    </label>
  );
}
