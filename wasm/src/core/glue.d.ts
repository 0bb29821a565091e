/** Emscripten's output: a factory of the module, with what wasm/bindings exports on it. */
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
