/**
 * Emscripten's output is a function that makes the module, whose members are the exports of
 * wasm/bindings.
 */
export default function instantiate(options: {
  /** What wasm/bindings/rule.cpp calls to run a rule. */
  drive?: unknown;
  /** What long computations call with the part that is done. */
  progress?(done: number): void;
  instantiateWasm?(
    imports: WebAssembly.Imports,
    done: (instance: WebAssembly.Instance) => void,
  ): object;
}): Promise<Record<string, (...values: unknown[]) => unknown>>;
