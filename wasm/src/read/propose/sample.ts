// What the columns of a table hold, judged from its first rows.
import { numberIn } from "../numbers.js";
import type { Table } from "../table/table.js";
import { isMoment } from "../times.js";
import {
  isChoice,
  isFormColumn,
  isMissing,
  isRankLabel,
  isWord,
  splitGridHeading,
  stemOf,
} from "../vocabulary.js";

export class Profile {
  /** The cells that hold something. */
  readonly cells: string[];
  readonly numbers: number[];
  /** The cells that are not numbers, in lower case. */
  readonly words: string[];
  /** Whether the cells are mostly words that say neither yes nor no. */
  readonly isText: boolean;
  /** Whether the cells say only yes and no, in any spelling. */
  readonly isYesNo: boolean;
  readonly isWhole: boolean;
  readonly distinct: number;
  /** Whether every row has a value of its own. */
  readonly isKey: boolean;
  readonly low: number;
  /** Any word counts as 1 here. */
  readonly high: number;

  constructor(readonly all: string[]) {
    const cells = all.filter((cell) => !isMissing(cell));
    this.cells = cells;
    this.numbers = cells.flatMap((cell) => numberIn(cell) ?? []);
    this.words = cells.flatMap((cell) => (numberIn(cell) === undefined ? cell.toLowerCase() : []));
    const free = this.words.filter(isWord);
    this.isText =
      free.length > 0 && (free.length === cells.length || new Set(free).size > cells.length / 2);
    this.isYesNo = free.length === 0 && this.numbers.every((n) => n === 0 || n === 1);
    this.isWhole = this.numbers.length === all.length && this.numbers.every(Number.isInteger);
    this.distinct = new Set(cells).size;
    this.isKey = this.distinct === all.length;
    this.low = Math.min(...this.numbers);
    this.high = Math.max(...this.numbers, this.words.length > 0 ? 1 : 0);
  }

  /** Whether the cells are 0, 1, 2, … or 1, 2, 3, …, over at least so many rows. */
  countsRows(least: number): boolean {
    const { numbers, low, isWhole } = this;
    return (
      numbers.length >= least && low <= 1 && isWhole && numbers.every((n, at) => n === low + at)
    );
  }

  get isTimes(): boolean {
    return this.cells.length > 0 && this.cells.slice(0, 20).every(isMoment);
  }
}

export class Sample {
  rows: string[][];
  /** Whether several columns hold ranks such as "1st choice", as in a form's grid. */
  readonly hasRanks: boolean;
  #profiles: Profile[] = [];

  constructor(
    readonly table: Table,
    readonly ignored: number[] = [],
  ) {
    this.rows = table.firstRows;
    // Outside a grid, and below "First choice", a cell such as "#2" is an item's number.
    const isRank = (at: number, cell = "") =>
      isRankLabel(cell) && (cell[0] !== "#" || this.isInGrid(at));
    const holdsRanks = (at: number) =>
      !this.isChoice(at) && this.rows.some((cells) => isRank(at, cells[at]));
    const ranked = [...table.columns.slice(0, 200).keys()].filter(holdsRanks);
    this.hasRanks = ranked.length > 1 || ranked.some((at) => this.isInGrid(at));
  }

  /** A rank, or a cell that repeats its heading, is a way to tick the column, and is judged as "x". */
  profile(at: number): Profile {
    const heading = this.table.headingRows.at(-1)?.[at];
    const isTick = (cell = "") =>
      (cell === heading && isWord(cell)) || (this.hasRanks && isRankLabel(cell));
    this.#profiles[at] ??= new Profile(
      this.rows.map((row) => (isTick(row[at]) ? "x" : (row[at] ?? ""))),
    );
    return this.#profiles[at];
  }

  /** Whether the column is headed like "First choice". */
  isChoice = (at: number) => isChoice(this.table.titles[at] ?? "");

  /** Whether the form itself filled the column. Microsoft Forms numbers its answers under "ID". */
  isOfForm(at: number): boolean {
    const { columns } = this.table;
    return isFormColumn(columns[at]) || /^id,start time$/i.test(`${columns.slice(at, at + 2)}`);
  }

  /** Judges the columns without some rows from now on, if that leaves any. */
  disregard(isOdd: (cells: string[]) => boolean): void {
    const kept = this.rows.filter((cells) => !isOdd(cells));
    if (kept.length > 0 && kept.length < this.rows.length) [this.rows, this.#profiles] = [kept, []];
  }

  /** The columns that are neither ignored nor `taken`. */
  free(taken: (number | undefined)[]): number[] {
    return this.table.columnsExcept(taken.concat(this.ignored));
  }

  /** Those of the columns that have a cell in common with another of them. */
  sharingCells(columns: number[]): Set<number> {
    const owners = new Map<string, number>();
    const sharing = new Set<number>();
    for (const at of columns) {
      for (const cell of this.profile(at).cells) {
        const owner = owners.get(cell) ?? at;
        if (owner === at) owners.set(cell, at);
        else sharing.add(owner).add(at);
      }
    }
    return sharing;
  }

  stem = (at: number) => stemOf(this.table.columns[at]);

  /** Whether the column is one option of a question, as in a form's grid. */
  isInGrid(at: number): boolean {
    const [question, ...others] = [at, at - 1, at + 1]
      .map((one) => this.table.titles[one] ?? "")
      .map((title) => (title.endsWith("]") ? splitGridHeading(title)[0] : undefined));
    return question !== undefined && others.includes(question);
  }
}
