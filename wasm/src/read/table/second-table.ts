// A second table, which describes the agents or the items. It is a file of its own or another sheet.
import { ClassmatchError, quote, within } from "../../common/error.js";
import { splitIntoCells } from "../propose/separator.js";
import { Reading, type Side } from "../reading.js";
import { textOf } from "../text.js";
import { hasHeading } from "../vocabulary.js";
import { type Attribute, attributesOf, headed } from "./columns.js";
import type { DelimitedText } from "./delimited.js";

export class SecondTable {
  readonly option: "classes" | "items";
  /** What messages call this table. */
  readonly place: string;
  /** The reading of this table alone, while `reading` is that of the whole. */
  readonly own: Reading;
  readonly source: DelimitedText;

  constructor(
    readonly side: Side,
    readonly reading: Reading,
    mainContent: unknown,
  ) {
    const option = side === "agent" ? "classes" : "items";
    const { given, limits, caller, name } = reading;
    const [sheet, file] = [given[`${option}Sheet`], caller.fileNames?.[option]];
    this.option = option;
    this.place = `the table of ${option}${file ? ` in ${file}` : ""}${sheet ? ` (sheet ${quote(sheet)})` : ""}`;
    const ownName: typeof name = (other) => name(other === "sheet" ? `${option}Sheet` : other);
    const own = new Reading(limits, { sheet }, { name: ownName });
    this.own = own;
    this.source = this.within(() => {
      const text = textOf(given[option] ?? mainContent, own);
      if (sheet === undefined || own.info.sheets.length > 0) return splitIntoCells(text, own);
      throw new ClassmatchError(`${ownName("sheet")} applies only to a workbook`);
    });
  }

  /** Runs `work`, and makes any error name this table. */
  within<T>(work: () => T): T {
    const { info, caller, likelyCause } = this.reading;
    // The notes about the first table explain nothing that is wrong with a second.
    [info.faultyFile, this.reading.likelyCause] = [caller.fileNames?.[this.option], undefined];
    const result = within(this.place, work);
    [info.faultyFile, this.reading.likelyCause] = [undefined, likelyCause];
    return result;
  }

  /** The attributes that come from this table, and not from the first, which has `columns`. */
  supplies(columns: string[]): Attribute[] {
    const { given } = this.reading;
    const rows = this.source.head.slice(0, 5).map(({ cells }) => cells);
    return attributesOf[this.side].filter((role) => {
      const name = given[`${role}Column`];
      // A table of capacities may leave the classes to the first table.
      const mayBeInFirst = this.side === "item" || (role === "class" && !!given.capacityColumn);
      if (name) {
        const isHere = rows.some((cells) => headed(cells, name).length > 0);
        return isHere || !mayBeInFirst || headed(columns, name).length === 0;
      }
      if (role !== "class" || name === "" || given.deal) return false;
      return !mayBeInFirst || rows.some((cells) => hasHeading(cells, "class"));
    });
  }
}
