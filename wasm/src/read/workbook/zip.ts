// The parts of a zip archive. fflate's own readers check no checksum, and either unpack past the
// size that a part states or guess where it ends, so the directory is read here.
import { Inflate, strFromU8 } from "fflate";
import { ClassmatchError } from "../../common/error.js";
import { crc32, inflationStep as step } from "../gzip.js";

export interface Part {
  packed: Uint8Array;
  stored: boolean;
  size: number;
  checksum: number;
}

export const damaged = () =>
  new ClassmatchError("the workbook is damaged or cut short; save it again");

/** Lists the parts of the archive by their paths, in lower case. */
export function partsOf(bytes: Uint8Array): Map<string, Part> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number) => view.getUint16(at, true);
  const long = (at: number) => view.getUint32(at, true);
  const huge = (at: number) => Number(view.getBigUint64(at, true));
  const parts = new Map<string, Part>();
  try {
    let end = bytes.length - 22;
    while (long(end) !== 0x06054b50) end--;
    const zip64 = long(end - 20) === 0x07064b50;
    let at = zip64 ? huge(huge(end - 12) + 48) : long(end + 16);
    while (long(at) === 0x02014b50) {
      const extra = at + 46 + short(at + 28);
      const next = extra + short(at + 30);
      // A field of all ones has its value in the Zip64 record, which is tagged 1.
      let wide = extra;
      while (wide < next && short(wide) !== 1) wide += 4 + short(wide + 2);
      wide -= 4;
      const [size, length, header] = [24, 20, 42].map((field) => {
        if (long(at + field) !== 0xffffffff) return long(at + field);
        wide += 8;
        return huge(wide);
      });
      const start = header + 30 + short(header + 26) + short(header + 28);
      parts.set(strFromU8(bytes.subarray(at + 46, extra), true).toLowerCase(), {
        packed: bytes.subarray(start, start + length),
        stored: short(at + 10) === 0,
        size,
        checksum: long(at + 16),
      });
      at = next + short(at + 32);
    }
  } catch {
    throw damaged();
  }
  return parts;
}

/** Stops as soon as the part outgrows the size that it states. */
function* piecesOf(part: Part): Generator<Uint8Array> {
  let size = 0;
  const pieces: Uint8Array[] = [];
  const stream = new Inflate((piece) => pieces.push(piece));
  for (let at = 0; at < part.packed.length; at += step) {
    const packed = part.packed.subarray(at, at + step);
    try {
      if (part.stored) pieces.push(packed);
      else stream.push(packed, at + step >= part.packed.length);
    } catch {
      throw damaged();
    }
    for (const piece of pieces.splice(0)) {
      size += piece.length;
      if (size > part.size) throw damaged();
      yield piece;
    }
  }
}

export function unpackPart(part: Part, take: (piece: Uint8Array, done: number) => void): void {
  // Unpacking is many times quicker than parsing, so a false size is found out first.
  let size = 0;
  for (const piece of piecesOf(part)) size += piece.length;
  if (size !== part.size) throw damaged();
  let [done, crc] = [0, 0];
  for (const piece of piecesOf(part)) {
    crc = crc32(piece, crc);
    done += piece.length;
    take(piece, done / size);
  }
  if (crc !== part.checksum) throw damaged();
}
