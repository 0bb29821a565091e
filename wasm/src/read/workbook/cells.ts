// What a sheet's cells refer to: shared strings, and the styles that make a number a date.
import { walk, withoutEntities } from "./xml.js";
import type { Part } from "./zip.js";

/** Collects the text of `v` and `t` tags, without the phonetic hints that `rPh` holds. */
export class CellText {
  #text = "";
  #inside = false;
  #phonetic = false;

  mark(tag: string, opens: boolean): void {
    if (tag === "rPh") this.#phonetic = opens;
    this.#inside = opens && !this.#phonetic && (tag === "t" || tag === "v");
  }

  readonly add = (text: string): void => {
    if (this.#inside) this.#text += text;
  };

  /** Gives the text on one line, so that each line of the sheet's text is one of its rows. */
  take(): string {
    const text = this.#text;
    this.#text = "";
    return text
      .replace(/_x([\dA-Fa-f]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
      .replace(/[\t\r\n]+/g, " ");
  }
}

export function sharedStrings(part: Part | undefined): string[] {
  const strings: string[] = [];
  const text = new CellText();
  walk(part, {
    open: (tag) => text.mark(tag, true),
    text: text.add,
    close(tag) {
      text.mark(tag, false);
      if (tag === "si") strings.push(text.take());
    },
  });
  return strings;
}

type Format = (value: number) => string;

function dateFormat(epoch: number, timeOnly: boolean): Format {
  return (days) => {
    const moment = new Date(epoch + Math.round(days * 86_400_000));
    if (!(days >= 0 && days < 2e6)) return `${days}`;
    const written = moment.toISOString().replace(/T(.*?)(\.000)?Z/, " $1");
    // A time of day that has run past midnight goes on counting its hours.
    if (days >= (timeOnly ? 366 : 1)) return written.replace(" 00:00:00", "");
    const hours = Math.floor((moment.getTime() - epoch) / 3_600_000);
    return `${hours}`.padStart(2, "0") + written.slice(13);
  };
}

/** Gives "h" for the id of a built-in format of times, "d" for one of dates, and otherwise "". */
const builtIn = (id = "") =>
  /^(1[89]|2[01]|3[23]|4[57])$/.test(id)
    ? "h"
    : /^(1[4-7]|2[27-9]|3[0-6]|5[0-8])$/.test(id)
      ? "d"
      : "";

/** For each style, how it shows a number where that matters: as a date, or as an id like 007. */
export function numberFormats(part: Part | undefined, from1904: boolean): (Format | undefined)[] {
  const epoch = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const codes = new Map<string | undefined, string>();
  const formats: (Format | undefined)[] = [];
  let inCellStyles = false;
  walk(part, {
    open(tag, attributes) {
      if (tag === "cellXfs") inCellStyles = true;
      if (tag !== "numFmt" && !(tag === "xf" && inCellStyles)) return;
      const { numFmtId: id, formatCode = "" } = attributes();
      if (tag === "numFmt") return void codes.set(id, withoutEntities(formatCode).slice(0, 255));
      const code = codes.get(id) ?? builtIn(id);
      // Quoted text, [colours], and the character after \, _ or * are literal, so they are removed.
      const [bare] = code.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]/g, "").split(";");
      const padded: Format = (value) =>
        `${value}`.replace(/^\d+$/, (digits) => digits.padStart(bare.length, "0"));
      // [h] marks a duration.
      if (/[dmyhs]/i.test(bare) && !/\[[hms]+\]/i.test(code)) {
        formats.push(dateFormat(epoch, /[hs]/i.test(bare) && !/[dy]/i.test(bare)));
      } else formats.push(/^00+$/.test(bare) ? padded : undefined);
    },
    close(tag) {
      if (tag === "cellXfs") inCellStyles = false;
    },
  });
  return formats;
}
