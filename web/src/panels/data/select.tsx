// The pull-down that sets one choice, and a table's columns as its options.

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
  /** With this it belongs to the control above it, and shows no label. */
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

/** A heading that several columns share names none of them, and a number may name another. */
export const columnOptions = (columns: string[] = []): Options =>
  columns.map((name, at) => {
    const isShared = columns.indexOf(name) !== columns.lastIndexOf(name);
    const key = isShared || /^\d+$/.test(name) ? `column ${at + 1}` : name;
    return [key, isShared ? `${name} (${at + 1})` : name];
  });
