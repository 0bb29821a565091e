// Which rows or values count as a like: conditions such as Bid=yes and value>=4.
import { ClassmatchError, quote } from "../common/error.js";
import { type Decimal, decimalOf, toNumber } from "./numbers.js";
import { type Reading, some } from "./reading.js";
import { findColumn } from "./table/columns.js";

const comparisons: Record<string, (a: number, b: number) => boolean> = {
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

/** The ways to write that there is no value. */
export const isMissing = (cell: string) => /^(|[-–—.]|n\/?a|nan|null|none)$/i.test(cell);

export function splitCondition(text: string): [field: string, operator: string, value: string] {
  const found = /[<>!]=|==?|[<>]/.exec(text);
  if (!found?.index) {
    throw new ClassmatchError(`a condition is COLUMN=VALUE or COLUMN>=NUMBER, not ${quote(text)}`);
  }
  const value = text.slice(found.index + found[0].length).trim();
  return [text.slice(0, found.index).trim(), found[0].replace("==", "="), value.normalize()];
}

function testOf(operator: string, value: string, decimal: Decimal): (cell: string) => boolean {
  const bound = toNumber(value, decimalOf([value]) ?? ".");
  const compare = comparisons[operator];
  if (!compare) {
    // 1 equals 1.0, but 007 is an id and not 7.
    const isId = (text: string) => Number.isNaN(bound) || /^0\d|^\d{16}/.test(text);
    const equal = (cell: string) =>
      cell.toLowerCase() === value.toLowerCase() ||
      (!isId(cell) && !isId(value) && toNumber(cell, decimal) === bound);
    return (cell) => equal(cell) === (operator === "=");
  }
  if (Number.isNaN(bound)) {
    throw new ClassmatchError(`${operator} must be followed by a number, not ${quote(value)}`);
  }
  return (cell) => {
    const number = toNumber(cell, decimal);
    if (!Number.isNaN(number) || isMissing(cell)) return compare(number, bound);
    throw new ClassmatchError(`${quote(cell)} is not a number, so it cannot be compared`);
  };
}

/** Remembers the answers for the first thousand values, which are usually all there are. */
export function remembering(test: (cell: string) => boolean, seen = new Map<string, boolean>()) {
  return (cell: string): boolean => {
    const known = seen.get(cell);
    if (known !== undefined) return known;
    const answer = test(cell);
    if (seen.size < 1000) seen.set(cell, answer);
    return answer;
  };
}

/** Several = on one field allow any of their values. All other conditions must hold together. */
export class Conditions {
  /** The numbers of the fields that are tested. */
  readonly tested: number[] = [];
  readonly #groups: ((cell: string) => boolean)[] = [];
  readonly #words: string[] = [];
  readonly #unmet = new Map<string, Map<string, boolean>>();

  constructor(
    readonly reading: Reading,
    fields: string[],
    decimal: Decimal,
    readonly written = reading.mapping.where ?? [],
  ) {
    const parsed = written.map((text) => {
      const [field, operator, value] = splitCondition(text);
      const test = testOf(operator, value, decimal);
      return { text, column: findColumn(fields, field, reading), optional: operator === "=", test };
    });
    for (const column of new Set(parsed.map((condition) => condition.column))) {
      const own = parsed.filter((condition) => condition.column === column);
      const seen = new Map<string, boolean>();
      for (const { text } of own) this.#unmet.set(text, seen);
      const holds = (cell: string) => {
        const met = own.filter(({ test }) => test(cell));
        for (const { text } of met) this.#unmet.delete(text);
        return own.every((one) =>
          one.optional ? met.some(({ optional }) => optional) : met.includes(one),
        );
      };
      const texts = (optional: boolean) =>
        own.filter((one) => one.optional === optional).map(({ text }) => text);
      this.#words.push(...[texts(true).join(" or "), ...texts(false)].filter(Boolean));
      this.tested.push(column);
      this.#groups.push(remembering(holds, seen));
    }
  }

  get any(): boolean {
    return this.tested.length > 0;
  }

  /** " where Bid=yes or Bid=maybe, and score>2", or nothing. */
  toString(): string {
    return this.any ? ` where ${this.#words.join(", and ")}` : "";
  }

  hold(cells: string[]): boolean {
    let all = true;
    for (let at = 0; at < this.tested.length; at++) {
      if (!this.#groups[at](cells[this.tested[at]] ?? "")) all = false;
    }
    return all;
  }

  /** A condition that nothing meets is most likely mistyped. */
  finish(likes: number): void {
    for (const [text, seen] of this.#unmet) {
      const advice = /=.*[,;|]/.test(text) ? "; to allow several, give a condition for each" : "";
      const cause = `meets the condition ${quote(text)}; the values are ${some(seen.keys())}${advice}`;
      if (likes === 0) this.reading.ask(`nothing ${cause}`);
      this.reading.note(`Nothing ${cause}.`);
    }
    if (this.any && likes === 0) this.reading.ask("nothing meets all the conditions together");
  }
}
