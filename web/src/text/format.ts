export { amount, counted as count, percent } from "../../../wasm/src/page.js";

export const shorten = (text: string, length: number) =>
  text.length > length ? `${[...text].slice(0, length - 1).join("")}…` : text;

/** Labels an item by its name, or else by the numbers of its arrivals. `start` counts from 1. */
export const itemLabel = (name: string | undefined, start: number, repeats: number) =>
  name === undefined
    ? repeats > 1
      ? `${start}–${start + repeats - 1}`
      : `${start}`
    : name + (repeats > 1 ? ` × ${repeats}` : "");

/** Like `itemLabel`, but with the word "item" before a number, for use in a sentence. */
export const itemName = (name: string | undefined, start: number, repeats: number) =>
  (name === undefined ? (repeats > 1 ? "items " : "item ") : "") + itemLabel(name, start, repeats);

export function rowLabels(items: readonly { name?: string; count?: number }[]): string[] {
  let next = 1;
  return items.map(({ name, count: repeats = 1 }) => {
    next += repeats;
    return itemName(name && shorten(name, 14), next - repeats, repeats);
  });
}
