// Numbers as they appear in sentences, in the command and in the page.

/** Formats a number with commas between thousands and at most `digits` decimals. */
export function amount(value: number, digits = 2): string {
  // The first call of toLocaleString would take longer than a frame of the page.
  const [whole, fraction] = String(Number(value.toFixed(digits))).split(".");
  return whole.replace(/\B(?=(\d{3})+$)/g, ",") + (fraction ? `.${fraction}` : "");
}

/** A number with its noun, as in "1 item" and "2,000 items". */
export const counted = (n: number, one: string, many = `${one}s`) =>
  `${amount(n)} ${amount(n) === "1" ? one : many}`;

export const percent = (ratio: number, digits = 1) => `${(100 * ratio).toFixed(digits)}%`;
