/// <reference path="./saxen.d.ts" />
// Streams one part of a workbook as tags and text.
import { Parser } from "saxen";
import { encodingOf } from "../decode.js";
import { damaged, type Part, unpackPart } from "./zip.js";

export interface Visitor {
  open(tag: string, attributes: () => Record<string, string | undefined>): void;
  close?(tag: string): void;
  text?(text: string): void;
  progress?(done: number): void;
}

const named: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** saxen's own decoder breaks characters beyond U+FFFF. */
export function withoutEntities(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d+|x[\da-f]+));/gi, (all, name, code) => {
    if (name) return named[name] ?? all;
    return Number(`0${code}`) <= 0x10ffff ? String.fromCodePoint(Number(`0${code}`)) : all;
  });
}

/** XML Schema has two spellings of each truth value. */
export const isTrue = (text = "") => /^\s*(1|true)\s*$/i.test(text);

const withoutPrefix = (tag: string) => tag.slice(tag.indexOf(":") + 1);

export function walk(part: Part | undefined, visitor: Visitor): void {
  if (!part) return;
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let [depth, sinceTag] = [0, 0];
  const parser = new Parser()
    .on("openTag", (tag, attributes) => {
      if (++depth > 100) throw damaged();
      sinceTag = -1;
      visitor.open(withoutPrefix(tag), attributes);
    })
    .on("closeTag", (tag) => {
      depth--;
      visitor.close?.(withoutPrefix(tag));
    })
    .on("text", (text) => visitor.text?.(withoutEntities(text)))
    .on("cdata", (text) => visitor.text?.(text))
    .on("error", () => {
      throw damaged();
    });
  unpackPart(part, (piece, done) => {
    // A cell holds at most 32,767 characters, and the parser rereads whatever is unfinished.
    if (sinceTag > 2 ** 20) throw damaged();
    if (piece.length === 0) return;
    decoder ??= new TextDecoder(encodingOf(piece));
    parser.write(decoder.decode(piece, { stream: true }));
    sinceTag = sinceTag < 0 ? 0 : sinceTag + piece.length;
    visitor.progress?.(done);
  });
  parser.end();
}
