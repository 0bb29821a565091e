// Names in a list of who gets what. Each must lead back to one agent or item, even after a CSV file
// or a spreadsheet has changed its spaces or escaped it as a formula.
import type { LoadedInstance } from "../engine/loaded-instance.js";

/** What is left of a name when everything that a file may change is taken out. */
export const keyOf = (name: string) =>
  /^\w+$/.test(name)
    ? name
    : name
        .normalize()
        .replace(/^['\s]+/, "")
        .replace(/\s+/g, " ")
        .trimEnd();

/** Keeps each name that is unique, and adds its position to any other, as in "Art #3". */
export function uniqueLabels(names: readonly string[]): string[] {
  const keys = names.map(keyOf);
  const uses = new Map([["", 1]]);
  for (const key of keys) uses.set(key, (uses.get(key) ?? 0) + 1);
  return names.map((name, index) => {
    if (uses.get(keys[index]) === 1) return name;
    let label = name;
    do label += ` #${index + 1}`;
    while (uses.has(keyOf(label)));
    return label;
  });
}

/** An item without a name is called by its number. */
export const itemNames = ({ names }: LoadedInstance, count: number) =>
  Array.from({ length: count }, (_, index) => names.items[index] || `${index + 1}`);
