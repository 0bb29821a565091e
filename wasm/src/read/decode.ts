// Turns bytes into text, in whatever encoding a spreadsheet or an editor saved them.
import { ClassmatchError } from "../common/error.js";
import { lineAt, lineError } from "./lines.js";
import type { Reading } from "./reading.js";

export const fileBytesLimit = 200_000_000;

export function checkFileSize(bytes: number, what = "it is larger"): void {
  if (bytes <= fileBytesLimit) return;
  throw new ClassmatchError(`${what} than the limit of ${fileBytesLimit / 1e6} MB`);
}

export const startsWith = (bytes: Uint8Array, mark: string) =>
  String.fromCharCode(...bytes.subarray(0, mark.length)) === mark;

const foreign = [
  ["\x1f\x8b", "it is compressed with gzip twice; unpack it first"],
  ["\xfd7zXZ", "it is compressed with xz; unpack it first"],
  ["BZh91AY", "it is compressed with bzip2; unpack it first"],
  ["\xd0\xcf\x11\xe0", "it is an old or password-protected workbook; save it as .xlsx or CSV"],
  ["\xff\xfe\0\0", "it is in UTF-32; save it as UTF-8"],
  ["%PDF-", "it is a PDF document, not a table"],
];

/** UTF-16 with no byte-order mark is recognised by the zero byte in each ASCII character. */
export function encodingOf(bytes: Uint8Array): string {
  if (startsWith(bytes, "\xff\xfe")) return "utf-16le";
  if (startsWith(bytes, "\xfe\xff")) return "utf-16be";
  const head = bytes.subarray(0, 2000);
  const zeros = [0, 0];
  for (const [at, byte] of head.entries()) if (byte === 0) zeros[at % 2]++;
  if (Math.abs(zeros[0] - zeros[1]) <= head.length / 16) return "utf-8";
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

function decodeBytes(bytes: Uint8Array, reading: Reading): string {
  for (const [mark, cause] of foreign) {
    if (startsWith(bytes, mark)) throw new ClassmatchError(cause);
  }
  if (startsWith(bytes.subarray(257), "ustar\0") || startsWith(bytes.subarray(257), "ustar  \0")) {
    throw new ClassmatchError("it is a tar archive; unpack it first");
  }
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const loose = new TextDecoder(encoding).decode(bytes);
    const line = lineAt(loose, loose.indexOf("\ufffd"));
    // With both good and bad sequences, no one encoding would spell every name right.
    if (encoding !== "utf-8" || startsWith(bytes, "\xef\xbb") || /[\x80-\ufffc]/.test(loose)) {
      throw lineError(line, `this is not ${encoding.toUpperCase()} text; save the file as UTF-8`);
    }
    reading.note(`Line ${line} is not UTF-8, so the file was read as Windows-1252.`);
    // Unless it streams, Node 20 decodes this as Latin-1, and loses € and curly quotes.
    return new TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
}

/** Removes the differences that nobody can see, so that names that look the same are equal. */
export function visible(text: string): string {
  // Normalising copies the text at twice its size, and Latin-1 never needs it.
  const composed = /[\u0100-\uffff]/.test(text)
    ? text.normalize().replace(/[\u200b\ufeff]/g, "")
    : text;
  return composed.replace(/\xa0|\u202f/g, " ");
}

/** Text in which every line ends with "\n", perhaps after a "\r" that trimming removes. */
export function decode(content: Uint8Array | string, reading: Reading): string {
  let text = typeof content === "string" ? content : decodeBytes(content, reading);
  // DOS ends a file with Ctrl-Z.
  if (text.endsWith("\x1a")) text = text.slice(0, -1);
  text = text.replace(/^\ufeff+/, "").replace(/\r(?!\r?\n)/g, "\n");
  // Text that is copied from a chat or a README may come inside a Markdown code fence.
  if (text.startsWith("```")) text = text.replace(/^```\w*/gm, "");
  const zero = text.indexOf("\0");
  if (zero >= 0) throw lineError(lineAt(text, zero), "this is binary data, not text");
  return text;
}
