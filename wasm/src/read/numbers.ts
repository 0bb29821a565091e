// Numbers as people write them: with a decimal point or comma, and perhaps grouped digits.
import { ClassmatchError, quote } from "../common/error.js";

/** The file's decimal mark; undefined if it could be either. */
export type Decimal = "." | "," | undefined;

const withPoint = /^[+-]?((\d+|[1-9]\d{0,2}([,\s']\d{3})+)(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const withComma = /^[+-]?((\d+|[1-9]\d{0,2}([.\s']\d{3})+)(,\d*)?|,\d+)(e[+-]?\d+)?$/i;

/** The value with a decimal point and with a decimal comma; NaN where it is no number. */
function bothReadings(written: string): [point: number, comma: number] {
  if (/^\d+$/.test(written)) return [Number(written), Number(written)];
  const text = written.length > 400 ? "" : written.replace("−", "-");
  return [
    withPoint.test(text) ? Number(text.replace(/[,\s']/g, "")) : Number.NaN,
    withComma.test(text) ? Number(text.replace(/[.\s']/g, "").replace(",", ".")) : Number.NaN,
  ];
}

/** The value under either decimal mark, where it does not matter which; undefined for no number. */
export const numberIn = (text: string) => bothReadings(text).find((value) => !Number.isNaN(value));

export const isNumber = (text: string) => numberIn(text) !== undefined;

/** Finds the decimal mark from the first cell that can be read in one way only. */
export function decimalOf(cells: string[]): Decimal {
  for (const cell of cells) {
    const [noPoint, noComma] = bothReadings(cell).map(Number.isNaN);
    if (noPoint !== noComma) return noPoint ? "," : ".";
  }
  return undefined;
}

/** Gives NaN if the text is not a number, and fails if its value depends on an unknown mark. */
export function toNumber(text: string, decimal: Decimal): number {
  const [point, comma] = bothReadings(text);
  if (Number.isNaN(point)) return comma;
  if (Number.isNaN(comma) || point === comma || decimal === ".") return point;
  if (decimal === ",") return comma;
  throw new ClassmatchError(
    `${quote(text)} could be ${point} or ${comma}; write it without grouping, or with four decimals`,
  );
}
