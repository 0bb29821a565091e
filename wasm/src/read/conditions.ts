// Decides which rows or cells are likes, by conditions such as Bid=yes, and what their scores are.
import { ClassmatchError, quote } from "../common/error.js";
import type { Mapping } from "./mapping.js";
import { type Decimal, decimalOf, toNumber } from "./numbers.js";
import { quoteFew, type Reading } from "./reading.js";
import { findColumn } from "./table/columns.js";
import { isMissing } from "./vocabulary.js";

const comparisons: Record<string, (a: number, b: number) => boolean> = {
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

function splitCondition(text: string): [field: string, operator: string, value: string] {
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

/** Caches the answers for the first thousand values, which are usually all that there are. */
function cached<T>(compute: (cell: string) => T, seen = new Map<string, T>()) {
  return (cell: string): T => {
    const known = seen.get(cell);
    if (known !== undefined) return known;
    const answer = compute(cell);
    if (seen.size < 1000) seen.set(cell, answer);
    return answer;
  };
}

/** The field that gives the scores. With `words`, their places in that list are the scores. */
function scoringOf({ prefer, preferHigh, preferLow }: Mapping) {
  if (!prefer) return { field: preferHigh || preferLow };
  const [field, ...list] = prefer.normalize().split("=");
  const words = list.join("=").split(",");
  return { field: field.trim(), words: words.map((word) => word.trim()) };
}

/** The conditions of a mapping, with one for each word that is scored. */
export function conditionsOf(mapping: Mapping) {
  const { field, words = [] } = scoringOf(mapping);
  return [...(mapping.where ?? []), ...words.map((word) => `${field}=${word}`)].map(splitCondition);
}

export const usesField = (mapping: Mapping, field: string) =>
  [scoringOf(mapping).field, ...conditionsOf(mapping).map(([name]) => name)].some(
    (name) => name?.toLowerCase() === field,
  );

/** Decides whether some cells are a like, and with what score. */
export class Conditions {
  /** The numbers of the fields that are tested or that give the score. */
  readonly tested: number[] = [];
  /** Each test gives NaN for no like, and otherwise a score, which is 0 for a mere condition. */
  readonly #tests: ((cell: string) => number)[] = [];
  #scoreAt = -1;
  readonly #descriptions: string[] = [];
  /** The conditions that nothing has met yet, with the values that were seen instead. */
  readonly #unmet = new Map<string, Map<string, number>>();

  /** Only the conditions and scores on a field that `applies` accepts are used. */
  constructor(
    readonly reading: Reading,
    fields: string[],
    readonly decimal: Decimal,
    applies = (_field: string) => true,
  ) {
    const where = (reading.mapping.where ?? []).filter((text) => applies(splitCondition(text)[0]));
    const columns = where.map((text) => findColumn(fields, splitCondition(text)[0], reading));
    for (const column of new Set(columns)) {
      const own = where.filter((_, at) => columns[at] === column);
      this.#addConditions(column, own, false);
    }
    const { field, words } = scoringOf(reading.mapping);
    if (!field || !applies(field)) return;
    const column = findColumn(fields, field, reading);
    const choices = words?.map((word) => `${field}=${word}`);
    if (choices) this.#addConditions(column, choices, true);
    else this.#addNumbers(column, field);
  }

  /** Several = on one field allow any of their values. All other conditions must hold together. */
  #addConditions(column: number, texts: string[], isScored: boolean): void {
    const seen = new Map<string, number>();
    const conditions = texts.map((text) => {
      const [, operator, value] = splitCondition(text);
      this.#unmet.set(text, seen);
      return { text, isChoice: operator === "=", test: testOf(operator, value, this.decimal) };
    });
    const choices = conditions.filter(({ isChoice }) => isChoice);
    const required = conditions.filter(({ isChoice }) => !isChoice);
    if (choices.length > 0) this.#descriptions.push(choices.map(({ text }) => text).join(" or "));
    this.#descriptions.push(...required.map(({ text }) => text));
    const score = (cell: string) => {
      const met = conditions.filter(({ test }) => test(cell));
      for (const { text } of met) this.#unmet.delete(text);
      const place = choices.findIndex((choice) => met.includes(choice)) + 1;
      const holds = required.every((one) => met.includes(one)) && (place || !choices.length);
      return holds ? place * Number(isScored) : Number.NaN;
    };
    this.tested.push(column);
    this.#tests.push(cached(score, seen));
  }

  #addNumbers(column: number, field: string): void {
    const score = (cell: string) => {
      const number = toNumber(cell, this.decimal);
      if (Number.isFinite(number)) return number;
      if (!isMissing(cell)) {
        throw new ClassmatchError(
          `the score ${quote(cell)} is not a number; to score words, set ${this.reading.name("prefer")} to ${field}=best,next,…`,
        );
      }
      this.reading.note(`Where ${quote(field)} is empty, there is no score and so no like.`);
      return Number.NaN;
    };
    this.#scoreAt = this.tested.push(column) - 1;
    this.#tests.push(cached(score));
  }

  /** Whether there are conditions, and not only scores. */
  get any(): boolean {
    return this.#descriptions.length > 0;
  }

  /** " where Bid=yes or Bid=maybe, and score>2", or nothing. */
  toString(): string {
    return this.any ? ` where ${this.#descriptions.join(", and ")}` : "";
  }

  /** Gives the score of the cells, or NaN if they are not a like. */
  scoreOf(cells: string[]): number {
    let score = 0;
    for (let at = 0; at < this.tested.length; at++) {
      // Every condition sees every row, but a row that has failed one needs no score.
      if (at === this.#scoreAt && Number.isNaN(score)) break;
      score += this.#tests[at](cells[this.tested[at]] ?? "");
    }
    return score;
  }

  /** A condition that nothing meets is most likely mistyped. */
  finish(likes: number): void {
    for (const [text, seen] of this.#unmet) {
      const advice = /=.*[,;|]/.test(text) ? "; to allow several, give a condition for each" : "";
      const cause = `meets the condition ${quote(text)}; the values are ${quoteFew(seen.keys())}${advice}`;
      if (likes === 0) this.reading.ask(`nothing ${cause}`);
      this.reading.note(`Nothing ${cause}.`);
    }
    if (this.any && likes === 0) this.reading.ask("nothing meets all the conditions together");
  }
}

/** Decides the same for a single value, such as a cell of a matrix. */
export class CellValues {
  /** It gives NaN if the cell is no like. */
  readonly scoreOf: (cell: string) => number;
  readonly #conditions: Conditions;
  readonly #seen = new Map<string, number>();

  /** Without conditions `isLike` decides, or gives undefined if it cannot. `rankIn` adds a field. */
  constructor(
    readonly reading: Reading,
    decimal: Decimal,
    isLike: (cell: string) => boolean | undefined,
    applies?: (field: string) => boolean,
    rankIn?: (cell: string) => string,
  ) {
    const fields = rankIn ? ["value", "rank"] : ["value"];
    reading.info.fields = fields.map((name) => [name, name === "rank" ? ["1", "2", "3"] : []]);
    const conditions = new Conditions(reading, fields, decimal, applies);
    this.#conditions = conditions;
    this.scoreOf = cached((cell) => {
      const counts = conditions.any && !rankIn ? cell !== "" : isLike(cell);
      if (counts === undefined) {
        reading.ask(
          `it is not clear whether ${quote(cell)} is a like; set ${reading.name("where")} to a condition such as value=yes`,
        );
      }
      return counts ? conditions.scoreOf([cell, rankIn?.(cell) ?? ""]) : Number.NaN;
    }, this.#seen);
  }

  /** `unit` is what holds a value, such as "cell". */
  finish(likes: number, unit: string): void {
    const { reading } = this;
    reading.info.fields[0][1] = [...this.#seen.keys()].slice(0, 12);
    this.#conditions.finish(likes);
    const liked = [...this.#seen].flatMap(([cell, score]) => (Number.isNaN(score) ? [] : cell));
    const rule = ` that holds ${quoteFew(liked, 4) || "a mark"}`;
    reading.origins.like = `each ${unit}${`${this.#conditions}` || rule}`;
    const areTicks = liked.every((cell) => /^(1([.,]0*)?(e\+?0+)?|\D+)$/i.test(cell));
    if (areTicks || this.#conditions.tested.length > 0) return;
    reading.note(
      `The values ${quoteFew(liked)} all count as likes, and as equally good. To be stricter, set ${reading.name("where")} to a condition such as value>=4. To use them as scores, set ${reading.name("preferHigh")} or ${reading.name("preferLow")} to value.`,
    );
  }
}
