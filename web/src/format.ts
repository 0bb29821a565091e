export const percent = (ratio: number, digits = 1) => `${(100 * ratio).toFixed(digits)}%`;

/** With thousands separated, and at most `digits` decimals. */
export const amount = (value: number, digits = 2) =>
  value.toLocaleString("en-US", { maximumFractionDigits: digits });

export const count = (n: number, one: string, many = `${one}s`) =>
  `${amount(n)} ${n === 1 ? one : many}`;

export const shorten = (text: string, length: number) =>
  text.length > length ? `${[...text].slice(0, length - 1).join("")}…` : text;
