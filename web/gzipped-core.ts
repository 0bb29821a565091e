// In the page, this module replaces Emscripten's loader. It unpacks the WebAssembly that the build gzipped.
import { order, packed } from "virtual:core";
import glue from "#core";
import { reordered } from "./function-order.js";

/** For browsers without Uint8Array.fromBase64. */
function decode(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

export default async function instantiate(options: object): ReturnType<typeof glue> {
  const { fromBase64 = decode } = Uint8Array as { fromBase64?: typeof decode };
  const bytes = fromBase64(packed);
  const stream = new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip"));
  const stored = new Uint8Array(await new Response(stream).arrayBuffer());
  const binary = reordered(stored, new Uint16Array(fromBase64(order).buffer));
  return new Promise((resolve, reject) => {
    glue({
      ...options,
      instantiateWasm(imports, done) {
        WebAssembly.instantiate(binary, imports).then(({ instance }) => done(instance), reject);
        return {};
      },
    }).then(resolve, reject);
  });
}
