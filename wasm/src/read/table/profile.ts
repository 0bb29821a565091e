// What a column holds, judged from the first rows.
import { isMissing } from "../conditions.js";
import { bothReadings } from "../numbers.js";
import { isMoment } from "../times.js";
import { markOf } from "../values.js";

export class Profile {
  /** The cells that hold something. */
  readonly cells: string[];
  readonly numbers: number[] = [];
  /** The cells that are no numbers, in lower case. */
  readonly words: string[] = [];
  /** Mostly words that say neither yes nor no. */
  readonly isText: boolean;
  readonly low: number;
  /** A word that says yes counts as 1. */
  readonly high: number;

  constructor(readonly all: string[]) {
    this.cells = all.filter((cell) => !isMissing(cell));
    for (const cell of this.cells) {
      const number = bothReadings(cell).find((value) => !Number.isNaN(value));
      if (number === undefined) this.words.push(cell.toLowerCase());
      else this.numbers.push(number);
    }
    const free = this.words.filter((word) => markOf(word) === undefined);
    const { length } = this.cells;
    this.isText = free.length > 0 && (free.length === length || new Set(free).size > length / 2);
    this.low = Math.min(...this.numbers);
    this.high = Math.max(...this.numbers, this.words.length > 0 ? 1 : 0);
  }

  /** Only yes and no, in any spelling. */
  get isFlags(): boolean {
    const isBit = (number: number) => number === 0 || number === 1;
    return this.numbers.every(isBit) && this.words.every((word) => markOf(word) !== undefined);
  }

  get distinct(): number {
    return new Set(this.cells).size;
  }

  /** Every row has a value of its own. */
  get isKey(): boolean {
    return this.distinct === this.all.length;
  }

  get isWhole(): boolean {
    return this.numbers.length === this.all.length && this.numbers.every(Number.isInteger);
  }

  /** 0, 1, 2 or 1, 2, 3, over at least so many rows. */
  countsRows(least: number): boolean {
    const { numbers, low } = this;
    return (
      numbers.length >= least &&
      low <= 1 &&
      this.isWhole &&
      numbers.every((number, at) => number === low + at)
    );
  }

  get isTimes(): boolean {
    return this.cells.length > 0 && this.cells.slice(0, 20).every(isMoment);
  }
}
