import { ClassmatchError, quote } from "../error.js";
import { checkFileSize, decode, startsWith } from "./decode.js";
import type { Reading } from "./reading.js";
import { sheetText } from "./workbook/workbook.js";

/** The text of a file. That of a workbook is one sheet, with tabs between its cells. */
export function textOf(content: unknown, reading: Reading): string {
  const data = content instanceof ArrayBuffer ? new Uint8Array(content) : content;
  if (typeof data !== "string" && !(data instanceof Uint8Array)) {
    throw new ClassmatchError(`a file's content must be text or bytes, not ${quote(data)}`);
  }
  checkFileSize(data.length);
  const zipped = typeof data !== "string" && startsWith(data, "PK\x03\x04");
  const text = zipped ? sheetText(data, reading) : decode(data, reading);
  if (!/\S/.test(text)) throw new ClassmatchError("it is empty");
  return text;
}
