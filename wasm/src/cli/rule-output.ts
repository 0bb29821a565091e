// Keeps what a rule prints out of the command's results.
import { Console } from "node:console";
import { writeSync } from "node:fs";
import { Writable } from "node:stream";
import { consoleMethods } from "../rule/host.js";

/** A thread's own streams write later, so their text would be lost if the rule then hangs. */
function writeToStandardError(bytes: Buffer, onWait: () => void): void {
  for (let at = 0; at < bytes.length; ) {
    try {
      at += writeSync(2, bytes, at);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") return;
      onWait();
    }
  }
}

/** Sends all that this thread prints to standard error, or drops it if `quiet` is set. */
export function redirectOutput({ quiet, onWait }: { quiet?: boolean; onWait(): void }): void {
  const stream = new Writable({
    write(bytes: Buffer, _, done) {
      if (!quiet) writeToStandardError(bytes, onWait);
      done();
    },
  });
  for (const name of ["stdout", "stderr"]) Object.defineProperty(process, name, { value: stream });
  globalThis.console = new Console(stream);
  // A forgotten console.log(item) would otherwise spend most of the rule's time on formatting.
  if (quiet) for (const name of consoleMethods) console[name] = () => {};
}
