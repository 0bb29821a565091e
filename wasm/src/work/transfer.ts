// A tally can be tens of megabytes, so executors move tallies between threads and do not copy them.
import type { Step } from "./plan.js";

const buffersOf = (tallies: Uint8Array[]) => tallies.map(({ buffer }) => buffer as ArrayBuffer);

export const buffersInStep = ({ name, args }: Step) =>
  buffersOf(name === "merge" ? (args[1] as Uint8Array[]) : []);

export function buffersInResult(result: unknown): ArrayBuffer[] {
  const { tally, unfinished } = Object(result);
  return buffersOf([tally, unfinished?.tally].filter(Boolean));
}
