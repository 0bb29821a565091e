// Which columns of a matrix or of lists hold likes. A click with Shift ticks a range.
import { useRef } from "preact/hooks";
import { amount, shorten } from "../../text/format.js";
import { labels } from "../../text/import-labels.js";
import { choose, type MappingProps } from "./draft.js";

const keyOf = (at: number) => `column ${at + 1}`;

export function Ticks({ survey, choices }: MappingProps) {
  const { columns, itemColumns, chosen } = survey;
  const last = useRef<number>(undefined);
  const ignored = [choices.ignoreColumn ?? []].flat();
  const taken = [chosen.agentColumn, chosen.itemColumn, chosen.classColumn, chosen.timeColumn];
  const offered = [...columns.keys()].filter((at) => !taken.includes(columns[at]));
  const isOn = (at: number) => itemColumns.includes(at) && !ignored.includes(keyOf(at));

  const toggle = (at: number, isRange: boolean) => {
    const from = isRange ? (last.current ?? at) : at;
    last.current = at;
    const range = offered.filter((other) => (other - from) * (other - at) <= 0);
    const others = ignored.filter((key) => !range.map(keyOf).includes(key));
    const { layout } = chosen;
    if (isOn(at)) return choose({ layout, ignoreColumn: [...others, ...range.map(keyOf)] });
    // Where the rows are items, the columns are agents, which can only be left out.
    if (chosen.itemColumn) return choose({ layout, ignoreColumn: others });
    const all = [...new Set([...itemColumns, ...range])].sort((a, b) => a - b);
    const agentColumn = chosen.agentColumn && keyOf(columns.indexOf(chosen.agentColumn));
    choose({ layout, agentColumn, ignoreColumn: others, itemColumn: all.map(keyOf) });
  };
  return (
    <details class="ticks">
      <summary>
        {labels.ignoreColumn} <span class="hint">{amount(itemColumns.length)} hold likes</span>
      </summary>
      <div>
        {offered.map((at) => (
          <label key={at} class="check">
            <input
              type="checkbox"
              checked={isOn(at)}
              onClick={(event) => toggle(at, event.shiftKey)}
            />
            {shorten(columns[at], 36)}
          </label>
        ))}
      </div>
      <p class="hint">Hold Shift for a range.</p>
    </details>
  );
}
