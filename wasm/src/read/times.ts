// The order of arrival, from a column of numbers, dates or times of day.
import { ClassmatchError, quote } from "../common/error.js";
import { isMissing } from "./conditions.js";
import { lineError } from "./lines.js";
import { type Decimal, isNumber, toNumber } from "./numbers.js";
import type { Reading } from "./reading.js";

const months = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const clock =
  /(?:^|[t\s,]+)(\d{1,4}):(\d\d)(?::(\d\d(?:[.,]\d+)?))?\s*(?:([ap])\.?m\b\.?)?\s*([a-z][a-z/_ ]*?)??\s*(?:([+-]\d\d?):?(\d\d)?)?(?:\s*[([][^\d]+[)\]]|(?<=\d{4}) [a-z]+)?$/;
/** Hours east of Greenwich. Other zones can be compared only with themselves. */
const zones = new Map(
  Object.entries({
    ...{ "": 0, z: 0, utc: 0, gmt: 0, wet: 0, west: 1, bst: 1, cet: 1, cest: 2, eet: 2, eest: 3 },
    ...{ est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7 },
    ...{ mez: 1, mesz: 2, aest: 10, aedt: 11, nzst: 12, nzdt: 13 },
  }),
);
const weekday = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,?\s+/;
const date = /^(\d{1,4}|[a-z]{3,9})([-/.\s])\s*(\d\d?|[a-z]{3,9})[-/.,\s]+(\d{1,4})$/;

/** A moment if the month comes before the day, and if it comes after; NaN where that cannot be. */
type Pair = [monthFirst: number, dayFirst: number];

function midnight(year: string, month: string, day: string): number {
  const index = /\d/.test(month) ? Number(month) - 1 : months.indexOf(month.slice(0, 3));
  // Two digits are a year from 1969 to 2068, as in POSIX.
  const full = year.length > 2 ? Number(year) : 1969 + ((Number(year) + 31) % 100);
  const moment = new Date(Date.UTC(full, index, Number(day)));
  return moment.getUTCMonth() === index ? moment.getTime() : Number.NaN;
}

function parseDate(text: string): Pair {
  const [, a, mark, b, c] = date.exec(text) ?? [];
  if (!a) return [Number.NaN, Number.NaN];
  if (/^\d{4}$/.test(a)) return [midnight(a, b, c), midnight(a, b, c)];
  const [monthFirst, dayFirst] = [midnight(c, a, b), midnight(c, b, a)];
  if (/\D/.test(a)) return [monthFirst, monthFirst];
  return /\D/.test(b) || mark === "." ? [dayFirst, dayFirst] : [monthFirst, dayFirst];
}

function parseTime(written: string, decimal: Decimal): [kind: string, Pair, zone?: string] {
  if (isNumber(written)) {
    const value = toNumber(written, decimal);
    return ["number", [value, value]];
  }
  const text = written.length > 80 ? "?" : written.toLowerCase().replace(weekday, "");
  const found = clock.exec(text);
  if (!found) return ["date", parseDate(text)];
  const [, hour, minute, second = "0", half, name = "", zone, zoneMinute = "0"] = found;
  const hours = half ? (Number(hour) % 12) + (half === "p" ? 12 : 0) : Number(hour);
  const east = zone === undefined ? zones.get(name) : Number(zone);
  const offset = 60 * (east ?? 0) + (zone?.[0] === "-" ? -1 : 1) * Number(zoneMinute);
  const where = east === undefined ? ` in the zone ${name.toUpperCase()}` : "";
  const named = name && (zone || !/^(z|utc|gmt)$/.test(name)) ? name + (zone ?? "") : undefined;
  const minutes = Number(minute) < 60 ? 60 * hours + Number(minute) - offset : Number.NaN;
  const time = 1000 * (60 * minutes + Number(second.replace(",", ".")));
  if (found.index === 0) return [`time of day${where}`, [time, time], named];
  const days = parseDate(text.slice(0, found.index));
  return [`date${where}`, days.map((day) => day + time) as Pair, named];
}

/** Whether it is a date or a time of day. */
export const isMoment = (text: string) =>
  !isNumber(text) && parseTime(text, ".")[1].some(Number.isFinite);

/** Each item arrives at the earliest of its times. */
export class Arrivals {
  readonly #times: [number[], number[]] = [[], []];
  readonly #possible = [true, true];
  #kind?: string;
  #last = { text: "", pair: [0, 0] };
  #doubt?: { line: number; text: string };
  #repeat?: number;
  #zone?: string;

  constructor(
    readonly reading: Reading,
    readonly decimal: Decimal,
  ) {}

  add(item: number, text: string, line: number): void {
    if (isMissing(text)) return;
    if (text !== this.#last.text) this.#last = { text, pair: this.#parse(text, line) };
    for (const [way, times] of this.#times.entries()) {
      const time = this.#last.pair[way];
      while (times.length <= item) times.push(Number.POSITIVE_INFINITY);
      if (Math.abs(times[item] - time) > 0 && Number.isFinite(times[item])) this.#repeat ??= line;
      times[item] = Math.min(times[item], time);
    }
  }

  #parse(text: string, line: number): Pair {
    const [kind, pair, zone] = parseTime(text, this.decimal);
    this.#zone ??= zone;
    this.#kind ??= kind;
    for (const way of [0, 1]) this.#possible[way] &&= Number.isFinite(pair[way]);
    if (!pair.some(Number.isFinite)) {
      throw new ClassmatchError(
        `${quote(text)} is not a number, a date such as 2024-01-31, or a time such as 14:30; correct it, or change ${this.reading.name("timeColumn")}`,
      );
    }
    if (kind !== this.#kind) {
      throw new ClassmatchError(
        `${quote(text)} is a ${kind}, but the first time is a ${this.#kind}`,
      );
    }
    if (!this.#possible.includes(true)) {
      throw new ClassmatchError(`${quote(text)} and an earlier date put day and month differently`);
    }
    if (pair[0] !== pair[1]) this.#doubt ??= { line, text };
    return pair;
  }

  has(item: number): boolean {
    return (this.#times[0][item] ?? Number.POSITIVE_INFINITY) !== Number.POSITIVE_INFINITY;
  }

  /** The items by time. Ties keep the order of the file, and items with no time come last. */
  order(items: number): number[] {
    const [order, other = order] = this.#times
      .filter((_, way) => this.#possible[way] && (way === 0 || this.#doubt))
      .map((times) =>
        Array.from({ length: items }, (_, item) => item).sort(
          (a, b) => (times[a] ?? Number.POSITIVE_INFINITY) - (times[b] ?? Number.POSITIVE_INFINITY),
        ),
      );
    if (this.#doubt && order.some((item, at) => item !== other[at])) {
      const { line, text } = this.#doubt;
      throw lineError(
        line,
        `${quote(text)} could have the day or the month first, and the order of arrival depends on it; write dates as 2024-01-31`,
      );
    }
    if (this.#repeat) {
      this.reading.note(
        `Line ${this.#repeat} gives an item a second time. Each item arrives once, at its earliest.`,
      );
    }
    if (this.#zone) {
      this.reading.note(`${quote(this.#zone.toUpperCase())} after a time was read as its zone.`);
    }
    return order;
  }
}
