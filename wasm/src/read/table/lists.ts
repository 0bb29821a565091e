// Which columns of a table list what a row likes: first and second choice, or one cell of several.
import { isBookkeeping, isChoice, sharingWords, stemOf } from "./alike.js";
import type { Table } from "./table.js";

/** Names, unlike ratings, are not yes, no or 0, and seldom come twice in a row. */
export function holdsNames(table: Table, columns: number[]): boolean {
  const few = columns.slice(0, 200);
  const profiles = few.map((at) => table.profile(at));
  const repeating = table.sample.filter((cells) => {
    const names = few.map((at) => cells[at]).filter(Boolean);
    return new Set(names).size < names.length;
  });
  const isText = profiles.every(({ isText, cells }) => isText || cells.length === 0);
  return (
    repeating.length <= (isText ? table.sample.length / 4 : table.sample.length / 20) &&
    profiles.some(({ cells }) => cells.length > 0) &&
    profiles.every(
      (own) =>
        own.low > 0 &&
        (own.cells.length === 0 || own !== profiles[0] || !own.isFlags) &&
        own.numbers.every(Number.isInteger),
    )
  );
}

/** The columns that are headed as choices, or alike and with names in common; or none. */
export function choiceColumns(table: Table, free: number[]): number[] {
  const { columns } = table;
  const few = free.slice(0, 200);
  const sharing = sharingWords(
    table,
    few.filter((at) => table.profile(at).isText),
  );
  const stem = table.headings && [...sharing].map((at) => stemOf(columns[at])).find(Boolean);
  const groups = [
    few.filter((at) => isChoice(columns[at])),
    few.filter((at) => stemOf(columns[at]) === stem),
  ];
  return groups.find((group) => group.length > 1 && holdsNames(table, group)) ?? [];
}

/** Where the layout is known to be lists: from the first column that is like another, to the end. */
export function listColumns(table: Table, free: number[]): number[] {
  const { headings, columns } = table;
  if (!headings) return free;
  const open = free.filter((at) => !isBookkeeping(columns[at]) && !table.profile(at).isTimes);
  const sharing = sharingWords(table, open);
  const isLike = (at: number) => sharing.has(at) || stemOf(columns[at]) !== "";
  const start = open.findIndex(
    (at, place) => isLike(at) || (place + 1 < open.length && !headings[open[place + 1]]),
  );
  return open.slice(Math.max(0, start));
}

/** The separator, if the column's cells look like several names each. */
export function separatorIn(table: Table, column: number, onePerRow: boolean): string | undefined {
  const cells = [...new Set(table.profile(column).words)];
  return [..."|;,"].find((separator) => {
    const parts = cells.flatMap((cell) =>
      cell.includes(separator)
        ? cell
            .split(separator)
            .map((part) => part.trim())
            .filter(Boolean)
        : [],
    );
    return (
      parts.some((part) => cells.includes(part)) ||
      (onePerRow && new Set(parts).size < parts.length)
    );
  });
}
