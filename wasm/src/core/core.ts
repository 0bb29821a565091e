import instantiate from "#core";
import { ClassmatchError } from "../error.js";
import type { Bindings } from "./bindings.js";

function isFailure(result: unknown): result is { error: string } {
  return typeof result === "object" && result !== null && "error" in result;
}

/** Starts the WebAssembly core. What it caught in C++ is thrown again as a ClassmatchError. */
export async function loadCore(): Promise<Bindings> {
  const module = await instantiate();
  const call =
    (name: string) =>
    (...values: unknown[]) => {
      const result = module[name]?.(...values);
      if (isFailure(result)) throw new ClassmatchError(result.error);
      return result;
    };
  return Object.fromEntries(Object.keys(module).map((name) => [name, call(name)])) as never;
}
