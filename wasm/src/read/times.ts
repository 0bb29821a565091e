// The order of arrival, from a column of numbers, dates or times of day.
import { ClassmatchError, quote } from "../common/error.js";
import { lineError } from "./lines.js";
import { type Decimal, isNumber, toNumber } from "./numbers.js";
import type { Reading } from "./reading.js";
import { isMissing } from "./vocabulary.js";

const months = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const clock =
  /(?:^|[t\s,]+)(\d{1,4}):(\d\d)(?::(\d\d(?:[.,]\d+)?))?\s*(?:([ap])\.?m\b\.?)?\s*([a-z][a-z/_ ]*?)??\s*(?:([+-]\d\d?):?(\d\d)?)?(?:\s*[([][^\d]+[)\]]|(?<=\d{4}) [a-z]+)?$/;
/** Hours east of Greenwich. Other zones can be compared only with themselves. */
const zones = new Map(
  Object.entries({
    ...{ "": 0, z: 0, utc: 0, gmt: 0, wet: 0, west: 1, bst: 1, cet: 1, cest: 2, eet: 2, eest: 3 },
    ...{ est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7 },
    ...{ akst: -9, akdt: -8, hst: -10, hdt: -9, acst: 9.5, acdt: 10.5, awst: 8, awdt: 9 },
    ...{ mez: 1, mesz: 2, aest: 10, aedt: 11, nzst: 12, nzdt: 13 },
  }),
);
const weekday = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,?\s+/;
const date = /^(\d{1,4}|[a-z]{3,9})([-/.\s])\s*(\d\d?|[a-z]{3,9})[-/.,\s]+(\d{1,4})$/;

/**
 * A time if the month comes before the day, and if it comes after; NaN where that cannot be. The
 * `rest` is added to either, and is kept apart because one number cannot hold nanoseconds.
 */
type Time = [monthFirst: number, dayFirst: number, rest?: number];

function midnight(year: string, month: string, day: string): number {
  const index = /\d/.test(month) ? Number(month) - 1 : months.indexOf(month.slice(0, 3));
  // Two digits are a year from 1969 to 2068, as in POSIX.
  const full = year.length > 2 ? Number(year) : 1969 + ((Number(year) + 31) % 100);
  const moment = new Date(Date.UTC(full, index, Number(day)));
  return moment.getUTCMonth() === index ? moment.getTime() : Number.NaN;
}

function parseDate(text: string): Time {
  const [, a, mark, b, c] = date.exec(text) ?? [];
  if (!a) return [Number.NaN, Number.NaN];
  if (/^\d{4}$/.test(a)) return [midnight(a, b, c), midnight(a, b, c)];
  const [monthFirst, dayFirst] = [midnight(c, a, b), midnight(c, b, a)];
  if (/\D/.test(a)) return [monthFirst, monthFirst];
  return /\D/.test(b) || mark === "." ? [dayFirst, dayFirst] : [monthFirst, dayFirst];
}

function parseTime(written: string, decimal: Decimal): [kind: string, Time, zone?: string] {
  if (isNumber(written)) {
    const value = toNumber(written, decimal);
    const [, whole, fraction = ""] = /^(?=.{16})(\d{1,30})(?:[.,](\d+))?$/.exec(written) ?? [];
    if (!whole) return ["number", [value, value]];
    const rest = Number(BigInt(whole) - BigInt(Number(whole))) + Number(`0.${fraction}0`);
    return ["number", [Number(whole), Number(whole), rest]];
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
  const time = 1000 * (60 * minutes + Number(second.slice(0, 2)));
  const rest = 1000 * Number(`0.${second.slice(3)}0`);
  if (found.index === 0) return [`time of day${where}`, [time, time, rest], named];
  const [monthFirst, dayFirst] = parseDate(text.slice(0, found.index));
  return [`date${where}`, [monthFirst + time, dayFirst + time, rest], named];
}

/** Whether it is a date or a time of day. */
export const isMoment = (text: string) =>
  !isNumber(text) && parseTime(text, ".")[1].slice(0, 2).some(Number.isFinite);

/** Each item arrives at the earliest of its times. */
export class Arrivals {
  readonly #times: [number[], number[]] = [[], []];
  readonly #rests: [number[], number[]] = [[], []];
  readonly #possible = [true, true];
  #kind?: string;
  #last = { text: "", parsed: [0, 0] as Time };
  #ambiguous?: { line: number; text: string };
  #repeat?: number;
  #zone?: string;

  constructor(
    readonly reading: Reading,
    readonly decimal: Decimal,
  ) {}

  add(item: number, text: string, line: number): void {
    if (isMissing(text)) return;
    if (text !== this.#last.text) this.#last = { text, parsed: this.#parse(text, line) };
    for (const [way, times] of this.#times.entries()) {
      const [time = 0, rest = 0] = [this.#last.parsed[way], this.#last.parsed[2]];
      const rests = this.#rests[way];
      while (times.length <= item) times.push(Number.POSITIVE_INFINITY);
      const earlier = times[item] - time + ((rests[item] ?? 0) - rest);
      if (earlier !== 0 && Number.isFinite(earlier)) this.#repeat ??= line;
      if (earlier <= 0) continue;
      times[item] = time;
      if (rest || rests[item]) rests[item] = rest;
    }
  }

  #parse(text: string, line: number): Time {
    const [kind, parsed, zone] = parseTime(text, this.decimal);
    this.#zone ??= zone;
    this.#kind ??= kind;
    for (const way of [0, 1]) this.#possible[way] &&= Number.isFinite(parsed[way]);
    if (!parsed.slice(0, 2).some(Number.isFinite)) {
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
    if (parsed[0] !== parsed[1]) this.#ambiguous ??= { line, text };
    return parsed;
  }

  has(item: number): boolean {
    return (this.#times[0][item] ?? Number.POSITIVE_INFINITY) !== Number.POSITIVE_INFINITY;
  }

  /** The items by time. Ties keep the order of the file, and items with no time come last. */
  order(items: number): number[] {
    const ways = [0, 1].filter((way) => this.#possible[way] && (way === 0 || this.#ambiguous));
    const [order, other = order] = ways.map((way) => {
      const time = (item: number) => this.#times[way][item] ?? Number.POSITIVE_INFINITY;
      const rest = (item: number) => this.#rests[way][item] ?? 0;
      const all = Array.from({ length: items }, (_, item) => item);
      return all.sort((a, b) => time(a) - time(b) + (rest(a) - rest(b)));
    });
    if (this.#ambiguous && order.some((item, at) => item !== other[at])) {
      const { line, text } = this.#ambiguous;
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
