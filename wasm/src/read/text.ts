import { ClassmatchError, quote } from "../common/error.js";
import { checkFileSize, decode, startsWith } from "./decode.js";
import { gunzip } from "./gzip.js";
import type { Reading } from "./reading.js";
import { sheetText } from "./workbook/workbook.js";

/** The text of a file. That of a workbook is one sheet, with tabs between its cells. */
export function textOf(content: unknown, reading: Reading): string {
  const given = content instanceof ArrayBuffer ? new Uint8Array(content) : content;
  if (typeof given !== "string" && !(given instanceof Uint8Array)) {
    throw new ClassmatchError(`a file's content must be text or bytes, not ${quote(given)}`);
  }
  checkFileSize(given.length);
  let data = given;
  if (data instanceof Uint8Array && startsWith(data, "\x1f\x8b")) {
    data = gunzip(data);
    reading.note("The file was unpacked with gzip.");
  }
  const text =
    typeof data !== "string" && startsWith(data, "PK\x03\x04")
      ? sheetText(data, reading)
      : decode(data, reading);
  if (!/\S/.test(text)) throw new ClassmatchError("it is empty");
  return text;
}
