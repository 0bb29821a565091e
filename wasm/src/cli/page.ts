// Serves or copies the built playground, which lies beside the built command.
import { once } from "node:events";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { checkWhole } from "../common/error.js";
import { explainSystemError, print, warn } from "./text.js";

export const defaultPort = 4173;
export const defaultBase = `http://localhost:${defaultPort}/`;

const readPage = () => readFile(join(fileURLToPath(import.meta.url), "../index.html"));

export async function exportPage(directory: string): Promise<void> {
  const file = join(directory, "index.html");
  const page = await readPage();
  await mkdir(directory, { recursive: true })
    .then(() => writeFile(file, page))
    .catch(explainSystemError(`cannot write ${file}`));
  await print(`${file}\n`);
}

export async function servePage(port?: number): Promise<void> {
  if (port !== undefined) checkWhole("--port", port, 0, 65535);
  const page = await readPage();
  const server = createServer((request, response) => {
    if (/^\/(index\.html)?(\?|$)/.test(request.url ?? "")) {
      response.writeHead(200, { "content-type": "text/html; charset=utf-8" }).end(page);
    } else {
      response.writeHead(404, { "content-type": "text/plain" }).end("Not found\n");
    }
  });
  const listen = (at: number) => once(server.listen(at, "127.0.0.1"), "listening");
  await (port === undefined
    ? listen(defaultPort).catch(() => listen(0))
    : listen(port).catch(explainSystemError(`cannot listen on port ${port}`)));
  await print(`http://localhost:${(server.address() as AddressInfo).port}/\n`);
  warn("The playground is running. Press Ctrl+C to stop.\n");
}
