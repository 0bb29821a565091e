// Puts the workers' program at the top of the page, and starts the first worker from there, while
// the browser is still reading the rest.
import { join } from "node:path";
import { gzipAsync } from "@gfx/zopfli";
import { build, type Plugin, type Rolldown } from "vite";
import instantiate from "#core";
import { asciiScripts } from "./ascii.ts";
import { orderBySimilarity, reordered } from "./function-order.ts";
import { noteBundled } from "./licences.ts";

/** Starts the core once, to learn its bytes, however this Emscripten has encoded them. */
async function examineCore() {
  const original = WebAssembly.instantiate;
  let bytes = new Uint8Array();
  WebAssembly.instantiate = ((binary: Uint8Array, imports: WebAssembly.Imports) => {
    bytes = new Uint8Array(binary);
    return original(bytes, imports);
  }) as never;
  const core = await instantiate({}).finally(() => {
    WebAssembly.instantiate = original;
  });
  return { bytes, catalogue: core.catalogue(true) };
}

/** The source of the module "virtual:core". */
async function packCore(bytes: Uint8Array): Promise<string> {
  const order = orderBySimilarity(bytes);
  const stored = reordered(bytes, order);
  const inverse = Uint16Array.from(order, (_, index) => order.indexOf(index));
  if (!Buffer.from(bytes).equals(reordered(stored, inverse)))
    throw new Error("the functions of the WebAssembly cannot be put back in their order");
  // Zopfli writes gzip that is a twentieth smaller.
  const packed = await gzipAsync(stored, { numiterations: 3 });
  return `export const packed = "${Buffer.from(packed).toString("base64")}";
    export const order = "${Buffer.from(inverse.buffer).toString("base64")}";`;
}

/** Replaces Emscripten's base64 core, which compresses badly and is fetched through the busy main thread. */
const gzippedCore = (bytes: Uint8Array, packedModule: string): Plugin => ({
  name: "gzipped-core",
  enforce: "pre",
  resolveId: (id, importer) =>
    id === "#core" && !importer?.endsWith("gzipped-core.ts")
      ? join(import.meta.dirname, "gzipped-core.ts")
      : id === "virtual:core"
        ? `\0${id}`
        : undefined,
  load: (id) => (id === "\0virtual:core" ? packedModule : undefined),
  transform(code, id) {
    if (!id.endsWith("/core.mjs")) return;
    // The glue's own copy is its one string that is as long as the core itself.
    const spans: { start: number; end: number }[] = [];
    JSON.stringify(this.parse(code), (_, node) => {
      if (node?.type === "Literal" && node.end - node.start >= bytes.length) spans.push(node);
      return typeof node === "bigint" ? 0 : node;
    });
    return spans.length === 1
      ? `${code.slice(0, spans[0].start)}""${code.slice(spans[0].end)}`
      : this.error("cannot find the WebAssembly in Emscripten's output");
  },
});

async function bundleWorker(core: Uint8Array): Promise<string> {
  const { output } = (await build({
    configFile: false,
    logLevel: "warn",
    plugins: [gzippedCore(core, await packCore(core)), noteBundled(), asciiScripts()],
    define: { "import.meta.url": '""' },
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: {
        input: join(import.meta.dirname, "src/worker/main.ts"),
        output: { format: "iife" },
      },
    },
  })) as Rolldown.RolldownOutput;
  return output[0].code.replace(/<(?=\/?script|!--)/gi, "\\x3c");
}

/** If this worker fails, the page tries another one itself, and reports that failure. */
const startWorker = `window.workerUrl = URL.createObjectURL(
  new Blob([document.getElementById("worker").text], { type: "text/javascript" }),
);
try {
  window.firstWorker = new Worker(workerUrl);
  firstWorker.onerror = () => { window.firstWorker = undefined; };
} catch {}`;

/**
 * A worker needs the main thread for a moment in order to start. So the page's own program is stored
 * as text, and is compiled only after a short pause. Its script is then removed, so that a saved
 * copy of the page does not hold it twice.
 */
const startPage = `await new Promise((resolve) => setTimeout(resolve, 10));
const script = document.createElement("script");
script.type = "module";
script.text = document.getElementById("page").text;
document.head.appendChild(script).remove();`;

/** The catalogue's fractions are points on curves, and their further digits would take 6 kB. */
const forDrawing = (_: string, value: unknown) =>
  typeof value === "number" ? Number(value.toFixed(5)) : value;

/** Also gives the page the core's catalogue, so that it can be drawn before a worker is up. */
export async function inlineWorker(): Promise<Plugin> {
  const { bytes, catalogue } = await examineCore();
  const program = await bundleWorker(bytes);
  return {
    name: "inline-worker",
    resolveId: (id) => (id === "virtual:catalogue" ? `\0${id}` : undefined),
    load: (id) =>
      id === "\0virtual:catalogue"
        ? `export default JSON.parse(${JSON.stringify(JSON.stringify(catalogue, forDrawing))})`
        : undefined,
    transformIndexHtml: {
      order: "post",
      handler: (html) =>
        html
          .replace('<script type="module" crossorigin', '<script type="text/plain" id="page"')
          .replace("<!-- worker -->", () =>
            [
              `<script type="text/plain" id="worker">${program}</script>`,
              `<script>${startWorker}</script>`,
              `<script type="module">${startPage}</script>`,
            ].join(""),
          ),
    },
  };
}
