/** Emscripten's output: a factory of the module, with what wasm/bindings exports on it. */
export default function instantiate(options: {
  /** What wasm/bindings/rule.cpp calls to run a rule. */
  drive?: unknown;
  instantiateWasm?(
    imports: WebAssembly.Imports,
    done: (instance: WebAssembly.Instance) => void,
  ): object;
}): Promise<Record<string, (...values: unknown[]) => unknown>>;
