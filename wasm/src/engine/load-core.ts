import instantiate from "#core";
import { ClassmatchError, OutOfMemoryError } from "../common/error.js";
import type { Core } from "../core/core.js";
import type { RuleHost } from "../rule/host.js";
import type { Calls } from "../rule/run.js";

function isFailure(result: unknown): result is { error: string; outOfMemory?: true } {
  return typeof result === "object" && result !== null && "error" in result;
}

/** A module with an exception tag and a function that returns a SIMD vector. */
const probe = "AGFzbQEAAAABCAJgAABgAAF7AwIBAQ0DAQAACggBBgBBAP0PCw==";

function checkFeatures(): void {
  const bytes = Uint8Array.from(atob(probe), (byte) => byte.charCodeAt(0));
  if (globalThis.WebAssembly?.validate(bytes)) return;
  throw new ClassmatchError(
    "classmatch needs WebAssembly with SIMD and exceptions, which is missing or switched off here; use Chrome 111, Firefox 121, Safari 16.4, Node 20 or later",
  );
}

/** Starts the WebAssembly core. What it caught in C++ is thrown again as a ClassmatchError. */
export async function loadCore(host: RuleHost, progress: (done: number) => void): Promise<Core> {
  checkFeatures();
  const module = await instantiate({ drive: host.drive, progress });
  host.calls = module as unknown as Calls;
  const call =
    (name: string) =>
    (...values: unknown[]) => {
      host.checkIdle();
      let result: unknown;
      try {
        result = module[name]?.(...values);
      } finally {
        host.settle();
      }
      if (!isFailure(result)) return result;
      throw new (result.outOfMemory ? OutOfMemoryError : ClassmatchError)(result.error);
    };
  return Object.fromEntries(Object.keys(module).map((name) => [name, call(name)])) as never;
}
