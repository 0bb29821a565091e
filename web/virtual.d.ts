// The modules and globals that the build provides, in web/inline-worker.ts and web/manual.ts.

declare module "virtual:catalogue" {
  const catalogue: import("../wasm/src/page.js").Catalogue;
  export default catalogue;
}

declare module "virtual:core" {
  /** The WebAssembly with its functions in another order, gzipped, in base64. */
  export const packed: string;
  /** The order that puts the functions back, as 16-bit numbers in base64. */
  export const order: string;
}

interface Window {
  workerUrl: string;
  /** Until the pool takes it. */
  firstWorker?: Worker;
}

declare module "*/glossary.md" {
  const glossary: import("./src/text/manual-types.js").GlossarySection[];
  export default glossary;
}

declare module "*/exercises.md" {
  const exercises: import("./src/text/manual-types.js").Exercise[];
  export default exercises;
}
