// What web/inline-worker.ts provides.

declare module "virtual:catalogue" {
  const catalogue: import("../wasm/src/page.js").Catalogue;
  export default catalogue;
}

declare module "virtual:core" {
  /** The WebAssembly, gzipped, in base64. */
  const core: string;
  export default core;
}

interface Window {
  workerUrl: string;
  /** Until the pool takes it. */
  firstWorker?: Worker;
}
