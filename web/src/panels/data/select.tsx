// The fields of the import form, and a table's columns as the options of a menu.
import { useState } from "preact/hooks";
import { shorten } from "../../text/format.js";
import { labels } from "../../text/import-labels.js";
import type { Choices } from "../../worker/read.js";
import { choose } from "./draft.js";

export type Options = [value: string, text: string][];

interface Props {
  name: keyof Choices;
  value?: string;
  options: Options;
  onChange?(value: string): void;
  /** With this label for screen readers, it belongs to the control above it and shows none. */
  detail?: string;
}

export function Select({
  name,
  value,
  options,
  detail,
  onChange = (to) => choose({ [name]: to }),
}: Props) {
  const id = detail ? undefined : `data-${name}`;
  const [shown] =
    options.find(([key]) => key === value) ??
    options.find(([, text]) => text === value) ??
    options[0];
  return (
    <>
      {id && <label for={id}>{labels[name]}</label>}
      <select
        id={id}
        aria-label={detail}
        value={shown}
        onChange={(event) => onChange(event.currentTarget.value)}
      >
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {shorten(text, 40)}
          </option>
        ))}
      </select>
    </>
  );
}

interface TextProps {
  /** With a name the field shows its label. Otherwise `label` is for screen readers. */
  name?: keyof Choices;
  label?: string;
  value: string;
  placeholder?: string;
  onInput?(text: string): void;
  onChange?(text: string): void;
}

export function TextField({ name, label, value, placeholder, onInput, onChange }: TextProps) {
  // A reading that ends while the user types must not put the old text back.
  const [typing, setTyping] = useState<string>();
  const id = name && `data-${name}`;
  return (
    <>
      {name && <label for={id}>{labels[name]}</label>}
      <input
        id={id}
        type="text"
        aria-label={label}
        placeholder={placeholder}
        value={typing ?? value}
        onInput={({ currentTarget }) => {
          setTyping(currentTarget.value);
          onInput?.(currentTarget.value);
        }}
        onChange={({ currentTarget }) => {
          setTyping(undefined);
          onChange?.(currentTarget.value);
        }}
      />
    </>
  );
}

/** A heading that several columns share names none of them, and a number may name another. */
export const columnOptions = (columns: string[] = []): Options =>
  columns.map((name, at) => {
    const isShared = columns.indexOf(name) !== columns.lastIndexOf(name);
    const key = isShared || /^\d+$/.test(name) ? `column ${at + 1}` : name;
    return [key, isShared ? `${name} (${at + 1})` : name];
  });
