/** Emscripten's output: a factory of the module, with what wasm/bindings exports on it. */
export default function instantiate(): Promise<Record<string, (...values: unknown[]) => unknown>>;
