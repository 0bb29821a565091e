// Writes the licences of all that the page bundles into the page itself.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";

const root = join(import.meta.dirname, "..");
const mit = readFileSync(join(root, "LICENSE"), "utf8");

/** What the compiler links in has no folder in node_modules. Its licences allow the MIT terms. */
const runtime = `Emscripten runtime: Copyright (c) 2010-2014 Emscripten authors.
musl: Copyright (c) 2005-2020 Rich Felker, et al.
Both under the terms above. libc++ is under Apache-2.0 WITH LLVM-exception, which waives notices.`;

/** Fonts come in through CSS, where the bundler does not list them. */
const packages = new Set(["@fontsource/source-sans-3", "@fontsource/source-serif-4"]);

function noticeOf(name: string): string {
  const folder = join(root, "node_modules", name);
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  if (!file) throw new Error(`${name} is bundled, but has no licence file`);
  return `${name}\n\n${readFileSync(join(folder, file), "utf8").trim()}`;
}

/** Our own licence, followed by those of these packages. */
export function licencesOf(names: Iterable<string>): string {
  const notices = [`classmatch\n\n${mit}\n${runtime}`, ...[...names].sort().map(noticeOf)];
  return notices.join("\n\n---\n\n").replaceAll("\r", "");
}

/** Adds the packages that a bundle uses to a set, which by default is the page's. */
export const noteBundled = (names = packages): Plugin => ({
  name: "note-bundled",
  renderChunk(_, { modules }) {
    for (const [id, { renderedLength }] of Object.entries(modules)) {
      const name = /.*node_modules\/((@[^/]+\/)?[^/]+)/.exec(id)?.[1];
      if (name && renderedLength > 0) names.add(name);
    }
  },
});

export const writeLicences = (): Plugin => ({
  name: "write-licences",
  transformIndexHtml: {
    order: "post",
    handler() {
      return [
        {
          tag: "script",
          attrs: { type: "text/plain", id: "licences" },
          children: licencesOf(packages),
          injectTo: "body",
        },
      ];
    },
  },
});
