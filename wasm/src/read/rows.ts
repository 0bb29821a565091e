// Reads a plain table whose columns the caller interprets, such as an assignment to audit.
import type { Limits } from "../core/bindings.js";
import { splitIntoCells } from "./propose/separator.js";
import { Reading } from "./reading.js";
import { textOf } from "./text.js";

/** Every row that is not blank, headings included. `line` is its line or sheet row, from 1. */
export function readRows(content: Uint8Array | string, limits: Limits) {
  const reading = new Reading(limits);
  const rows: { cells: string[]; line: number }[] = [];
  splitIntoCells(textOf(content, reading), reading).eachRow((row) => void rows.push(row));
  return rows;
}
