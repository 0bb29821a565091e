import { amount, count, shorten } from "./format.js";

interface Envy {
  envious: string;
  envied: string;
  /** What the envious class holds, and what it could use of the envied class's items. */
  value: number;
  optimistic: number;
}

/** Rounds a number of items to as many decimals as a reader can take in. */
export const rounded = (items: number) => Number(items.toFixed(items < 100 ? 2 : 0));

/** Ends a sentence that starts with "Class": "1 holds 25 items, and could use 50 of those…". */
export function envySentence({ envious, envied, value, optimistic }: Envy): string {
  const [one, other] = [envious, envied].map((name) => shorten(name, 40));
  return `${one} holds ${count(rounded(value), "item")}, and could use ${amount(rounded(optimistic))} of those that class ${other} holds.`;
}
