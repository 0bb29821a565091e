// Text in aligned columns.
import type { Interval } from "../model/types.js";

export const figure = (value?: number) => value?.toFixed(4) ?? "";
export const span = (interval?: Interval) => interval?.map(figure).join(" to ") ?? "";

/** Yields a table's lines, and leaves out empty columns. `rows` is called twice, first for the widths. */
export function* aligned(head: string[], rows: () => Iterable<string[]>): Generator<string> {
  const widths = head.map(() => 0);
  for (const row of rows()) {
    row.forEach((cell, c) => {
      if (cell) widths[c] = Math.max(widths[c], cell.length, head[c].length);
    });
  }
  const line = (row: string[]) => {
    const cells = row.map((cell, c) => (widths[c] ? cell.padEnd(widths[c] + 3) : ""));
    return `${cells.join("").trimEnd()}\n`;
  };
  yield line(head);
  for (const row of rows()) yield line(row);
}

export const table = ([head, ...rows]: string[][]) => [...aligned(head, () => rows)].join("");
