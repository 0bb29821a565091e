// Whether the value in a cell of a matrix is a like.
import { quote } from "../common/error.js";
import { Conditions, isMissing, remembering } from "./conditions.js";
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
  readonly isLike: (cell: string) => boolean;
  readonly #conditions: Conditions;
  readonly #seen = new Map<string, boolean>();

  constructor(
    readonly reading: Reading,
    decimal: Decimal,
    byDefault = markOf,
    where = reading.mapping.where,
  ) {
    reading.survey.fields = [["value", []]];
    const conditions = new Conditions(reading, ["value"], decimal, where);
    const decide = (cell: string) =>
      conditions.any
        ? cell !== "" && conditions.hold([cell])
        : (byDefault(cell) ??
          reading.ask(
            `it is not clear whether ${quote(cell)} is a like; set ${reading.name("where")} to a condition such as value=yes`,
          ));
    this.#conditions = conditions;
    this.isLike = remembering(decide, this.#seen);
  }

  /** `unit` is what holds a value, such as "cell". */
  finish(likes: number, unit: string): void {
    const { reading } = this;
    reading.survey.fields = [["value", [...this.#seen.keys()].slice(0, 12)]];
    this.#conditions.finish(likes);
    const liked = [...this.#seen].filter(([, like]) => like).map(([cell]) => cell);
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
