// Unpacks gzip within the limit on a file's size. fflate does not check the checksum.
import { Gunzip } from "fflate";
import { ClassmatchError } from "../common/error.js";
import { checkFileSize } from "./decode.js";

/** A byte can unpack to a thousand, so small steps keep a bomb from getting far. */
export const inflationStep = 8192;

const crcTable = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

export function crc32(bytes: Uint8Array, before: number): number {
  let crc = ~before;
  for (let at = 0; at < bytes.length; at++) crc = (crc >>> 8) ^ crcTable[(crc ^ bytes[at]) & 255];
  return ~crc >>> 0;
}

const damaged = () => new ClassmatchError("the gzip file is damaged or cut short");

/** Files that were joined end to end are several members; `ends` is told where each ends. */
function inflate(
  bytes: Uint8Array,
  take: (piece: Uint8Array) => void,
  ends?: (at: number) => void,
) {
  const stream = new Gunzip(take);
  stream.onmember = ends;
  try {
    for (let at = 0; at < bytes.length; at += inflationStep) {
      stream.push(bytes.subarray(at, at + inflationStep), at + inflationStep >= bytes.length);
    }
    ends?.(bytes.length);
  } catch (error) {
    throw error instanceof ClassmatchError ? error : damaged();
  }
}

export function gunzip(bytes: Uint8Array): Uint8Array {
  // Measured first, so that nothing is held of a file that is too large.
  let size = 0;
  inflate(bytes, (piece) => {
    size += piece.length;
    checkFileSize(size, "it unpacks to more");
  });
  const whole = new Uint8Array(size);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let [filled, crc] = [0, 0];
  inflate(
    bytes,
    (piece) => {
      whole.set(piece, filled);
      filled += piece.length;
      crc = crc32(piece, crc);
    },
    (end) => {
      if (end < 18 || crc !== view.getUint32(end - 8, true)) throw damaged();
      crc = 0;
    },
  );
  return whole;
}
