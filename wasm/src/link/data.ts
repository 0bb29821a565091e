// The `data` and the `rule` of a link: instance JSON or source code, compressed with zlib, in base64url.
import { strFromU8, strToU8, Unzlib, zlibSync } from "fflate";
import { ClassmatchError } from "../common/error.js";
import type { Agent, Instance } from "../model/types.js";

/** The most JSON that a link may unpack to. */
export const linkBytesLimit = 20_000_000;

/** The most source code that a link may unpack to. */
export const ruleBytesLimit = 200_000;

function deflate(bytes: Uint8Array): string {
  const base64 = btoa(strFromU8(zlibSync(bytes), true));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** `size` is that of the JSON; above `linkBytesLimit`, no link may carry the data. */
export function pack(instance: Instance<Agent>): { data: string; size: number } {
  const json = strToU8(JSON.stringify(instance));
  return { data: deflate(json), size: json.length };
}

export const packRule = (source: string): string => deflate(strToU8(source));

/** zlib's checksum, which fflate writes but does not verify. */
function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (let at = 0; at < bytes.length; at++) {
    low = (low + bytes[at]) % 65521;
    high = (high + low) % 65521;
  }
  return high * 65536 + low;
}

function inflate(packed: Uint8Array, what: string, limit: number): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const stream = new Unzlib((chunk) => {
    size += chunk.length;
    chunks.push(chunk);
  });
  // One byte can unpack to a thousand, so the limit is checked after each small piece.
  const piece = 8192;
  for (let at = 0; at < packed.length; at += piece) {
    stream.push(packed.subarray(at, at + piece), at + piece >= packed.length);
    if (size > limit) {
      throw new ClassmatchError(`its ${what} unpacks to more than the limit of ${limit / 1e6} MB`);
    }
  }
  const bytes = new Uint8Array(size);
  chunks.reduce((at, chunk) => {
    bytes.set(chunk, at);
    return at + chunk.length;
  }, 0);
  return bytes;
}

function open<T>(text: string, what: string, limit: number, read: (text: string) => T): T {
  try {
    const packed = strToU8(atob(text.replaceAll("-", "+").replaceAll("_", "/")), true);
    const bytes = inflate(packed, what, limit);
    if (adler32(bytes) === new DataView(packed.buffer).getUint32(packed.length - 4)) {
      return read(strFromU8(bytes));
    }
  } catch (error) {
    if (error instanceof ClassmatchError) throw error;
  }
  throw new ClassmatchError(
    `its ${what} is cut short or mistyped; ask for the whole link, or the file`,
  );
}

/** The JSON value inside, not yet checked as an instance. */
export const unpack = (data: string, limit = linkBytesLimit): unknown =>
  open(data, "data", limit, JSON.parse);

export const unpackRule = (rule: string): string => open(rule, "rule", ruleBytesLimit, String);
