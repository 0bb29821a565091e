export const percent = (ratio: number, digits = 1) => `${(100 * ratio).toFixed(digits)}%`;

/** With thousands separated, and at most `digits` decimals. */
export function amount(value: number, digits = 2): string {
  // Not toLocaleString, whose set-up takes longer than a frame can spare.
  const [whole, fraction] = String(Number(value.toFixed(digits))).split(".");
  return whole.replace(/\B(?=(\d{3})+$)/g, ",") + (fraction ? `.${fraction}` : "");
}

export const count = (n: number, one: string, many = `${one}s`) =>
  `${amount(n)} ${n === 1 ? one : many}`;

export const shorten = (text: string, length: number) =>
  text.length > length ? `${[...text].slice(0, length - 1).join("")}…` : text;

/** An item by its name, or by the arrivals that it stands for. `start` counts from 1. */
export const itemLabel = (name: string | undefined, start: number, repeats: number) =>
  name === undefined
    ? repeats > 1
      ? `${start}–${start + repeats - 1}`
      : `${start}`
    : name + (repeats > 1 ? ` × ${repeats}` : "");

/** The same where a bare number would not do. */
export const itemName = (name: string | undefined, start: number, repeats: number) =>
  (name === undefined ? (repeats > 1 ? "items " : "item ") : "") + itemLabel(name, start, repeats);

export function rowLabels(items: readonly { name?: string; count?: number }[]): string[] {
  let next = 1;
  return items.map(({ name, count: repeats = 1 }) => {
    next += repeats;
    return itemName(name && shorten(name, 14), next - repeats, repeats);
  });
}
