// Whether the value in a cell of a matrix is a like.
import { quote } from "../common/error.js";
import { Conditions, cached, isMissing } from "./conditions.js";
import { bothReadings, type Decimal } from "./numbers.js";
import { type Reading, some } from "./reading.js";

/** Undefined if the cell is neither a number nor a usual way to say yes or no. */
export function markOf(cell: string): boolean | undefined {
  if (isMissing(cell) || /^(no?|f|false|✗|☐)$/i.test(cell)) return false;
  if (/^(x|y|yes|t|true|✓|✔|☑)$/i.test(cell)) return true;
  const number = bothReadings(cell).find((value) => !Number.isNaN(value));
  return number === undefined ? undefined : number !== 0;
}

/** The conditions on `value` decide; without any, `byDefault` does. */
export class Values {
  /** NaN if the cell is no like. */
  readonly scoreOf: (cell: string) => number;
  readonly #conditions: Conditions;
  readonly #seen = new Map<string, number>();

  constructor(
    readonly reading: Reading,
    decimal: Decimal,
    byDefault = markOf,
    applies?: (field: string) => boolean,
  ) {
    reading.survey.fields = [["value", []]];
    const conditions = new Conditions(reading, ["value"], decimal, applies);
    const isLike = (cell: string) =>
      conditions.any
        ? cell !== ""
        : (byDefault(cell) ??
          reading.ask(
            `it is not clear whether ${quote(cell)} is a like; set ${reading.name("where")} to a condition such as value=yes`,
          ));
    this.#conditions = conditions;
    const score = (cell: string) => (isLike(cell) ? conditions.scoreOf([cell]) : Number.NaN);
    this.scoreOf = cached(score, this.#seen);
  }

  /** `unit` is what holds a value, such as "cell". */
  finish(likes: number, unit: string): void {
    const { reading } = this;
    reading.survey.fields = [["value", [...this.#seen.keys()].slice(0, 12)]];
    this.#conditions.finish(likes);
    const liked = [...this.#seen].filter(([, score]) => !Number.isNaN(score)).map(([cell]) => cell);
    const rule = liked.length > 0 ? ` that holds ${some(liked, 4)}` : " that holds a mark";
    reading.origins.like = `each ${unit}${`${this.#conditions}` || rule}`;
    if (this.#conditions.any || liked.every((cell) => /^(1([.,]0*)?(e\+?0+)?|\D+)$/i.test(cell))) {
      return;
    }
    reading.note(
      `The values ${some(liked)} all count as likes. To be stricter, set ${reading.name("where")} to a condition such as value>=4.`,
    );
  }
}
