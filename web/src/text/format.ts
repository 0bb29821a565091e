export const percent = (ratio: number, digits = 1) => `${(100 * ratio).toFixed(digits)}%`;

/** Formats a number with commas between thousands and at most `digits` decimals. */
export function amount(value: number, digits = 2): string {
  // The first call of toLocaleString would take longer than a frame.
  const [whole, fraction] = String(Number(value.toFixed(digits))).split(".");
  return whole.replace(/\B(?=(\d{3})+$)/g, ",") + (fraction ? `.${fraction}` : "");
}

export const count = (n: number, one: string, many = `${one}s`) =>
  `${amount(n)} ${amount(n) === "1" ? one : many}`;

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
