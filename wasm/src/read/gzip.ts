// Unpacks gzip within the limit on a file's size. fflate does not check the checksum.
import { Gunzip } from "fflate";
import { ClassmatchError } from "../common/error.js";
import { checkFileSize } from "./decode.js";

/** A byte can unpack to a thousand, so small steps let the size be checked in time. */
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

function unpack(bytes: Uint8Array): Uint8Array {
  // The size is measured first, so that nothing is held of a file that is too large.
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
      const ends = [0, 1, 2, 3].map((zeros) => end - zeros).filter((at) => at >= 18);
      if (!ends.some((at) => crc === view.getUint32(at - 8, true))) throw damaged();
      crc = 0;
    },
  );
  return whole;
}

export function gunzip(bytes: Uint8Array): Uint8Array {
  // Some tools pad a file with zeros. The size with which it ends may itself have three of them.
  let end = bytes.length;
  while (bytes[end - 1] === 0) end--;
  // An empty last member ends with the byte 3 and then nine zeros.
  const isEmptyMember =
    bytes[end - 1] === 3 &&
    bytes
      .subarray(end - 30, end)
      .join()
      .includes("31,139,8");
  return unpack(bytes.subarray(0, end + (isEmptyMember ? 9 : 3)));
}
