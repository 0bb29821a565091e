// The conditions that say what counts as a like.
import { useState } from "preact/hooks";
import { labels } from "../../text/import-labels.js";
import { choose, type MappingProps } from "./draft.js";

const operators = { "=": "=", "!=": "≠", ">=": "≥", ">": ">", "<=": "≤", "<": "<" };

export function Conditions({ info, mapping }: MappingProps) {
  const { fields, columns, roles } = info;
  const where = mapping.where ?? [];
  const [typing, setTyping] = useState<{ at: number; text: string }>();
  const set = (next: readonly string[]) => {
    setTyping(undefined);
    choose({ where: next.length > 0 ? next : undefined });
  };
  // A heading with a sign in it would be cut there, so such a column goes by number.
  const keys = fields.map(([name]) =>
    /[<>=]/.test(name) ? `column ${columns.indexOf(name) + 1}` : name,
  );
  const valuesOf = (key: string) => fields[keys.indexOf(key)]?.[1].filter(Boolean) ?? [];
  const start = (key: string) => `${key}=${valuesOf(key)[0] ?? ""}`;
  // A condition that a note suggests comes first, and otherwise a column that has no role.
  const suggested = [...info.fixes.values()].flatMap((fix) => fix.where?.at(-1) ?? []);
  const unused = keys.find((key) => !roles[columns.indexOf(key)]) ?? keys[0];
  const likeliest =
    suggested.find((text) => /=(yes|y|true|1)$|!=/i.test(text)) ?? suggested[0] ?? start(unused);

  return (
    <fieldset class="conditions">
      <legend>{labels.where}</legend>
      {where.map((text, at) => {
        const [, field, operator, value] = /^(.*?)([<>!]=|[=<>])(.*)$/s.exec(text) ?? [];
        const edit = (next: string) => set(where.map((old, place) => (place === at ? next : old)));
        return (
          <div key={at} class="condition">
            <select
              aria-label="Column"
              value={field}
              onChange={(event) => edit(start(event.currentTarget.value))}
            >
              {keys.map((key, column) => (
                <option key={key} value={key}>
                  {fields[column][0]}
                </option>
              ))}
            </select>
            <select
              aria-label="Comparison"
              value={operator}
              onChange={(event) => edit(field + event.currentTarget.value + value)}
            >
              {Object.entries(operators).map(([written, sign]) => (
                <option key={written} value={written}>
                  {sign}
                </option>
              ))}
            </select>
            <input
              type="text"
              aria-label="Value"
              list={`data-values-${at}`}
              value={typing?.at === at ? typing.text : value}
              onInput={(event) => setTyping({ at, text: event.currentTarget.value })}
              onChange={(event) => edit(field + operator + event.currentTarget.value)}
            />
            <datalist id={`data-values-${at}`}>
              {valuesOf(field).map((option) => (
                <option key={option} value={option} />
              ))}
            </datalist>
            <button
              type="button"
              class="quiet"
              aria-label={`Remove the condition ${text}`}
              onClick={() => set(where.filter((_, place) => place !== at))}
            >
              ×
            </button>
          </div>
        );
      })}
      <button type="button" onClick={() => set([...where, likeliest])}>
        Add a condition
      </button>
    </fieldset>
  );
}
