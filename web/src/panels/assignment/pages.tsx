import { useState } from "preact/hooks";
import { amount } from "../../text/format.js";

/** Shows a long list a page at a time. It returns the rows on show and the buttons that turn pages. */
export function usePages(rows: Uint32Array, size: number, what: string) {
  const [wanted, setWanted] = useState(0);
  const last = Math.max(0, Math.ceil(rows.length / size) - 1);
  const page = Math.min(wanted, last);
  const shown = Array.from(rows.subarray(page * size, (page + 1) * size));
  const turn = (label: string, to: number) => (
    <button
      type="button"
      aria-label={`${label} ${what}`}
      disabled={to < 0 || to > last}
      onClick={() => setWanted(to)}
    >
      {label}
    </button>
  );
  const buttons = last > 0 && (
    <p class="actions">
      {turn("Previous", page - 1)}
      {turn("Next", page + 1)}
      <span class="hint">
        {amount(page * size + 1)} to {amount(page * size + shown.length)} of {amount(rows.length)}{" "}
        {what}
      </span>
    </p>
  );
  return { shown, buttons, toFirstPage: () => setWanted(0) };
}
