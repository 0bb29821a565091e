// Lets the page import the parts of the manual that it shows, so that each has only one source.
import { basename } from "node:path";
import type { Plugin } from "vite";
import type { GlossarySection } from "./src/text/manual-types.ts";

/** Splits Markdown at its second-level headings. The text before the first heading is dropped. */
function sections(markdown: string) {
  return markdown
    .split(/^## /m)
    .slice(1)
    .map((section) => {
      const [title, ...lines] = section.split(/\r?\n/);
      return { title, body: lines.join("\n").trim() };
    });
}

/** Reads tables whose rows look like `| name † (other name, …) | definition |`. */
export function readGlossary(markdown: string): GlossarySection[] {
  return sections(markdown).map(({ title, body }) => ({
    title,
    entries: body
      .split("\n")
      .slice(2)
      .map((row) => {
        const cells = /^\| ([^|(†]+?)( †)?(?: \((.+?)\))? \| ([^|]+) \|$/.exec(row);
        if (!cells) throw new Error(`This row of docs/glossary.md is not a term: ${row}`);
        const [, name, ours, aliases, definition] = cells;
        return { name, aliases: aliases?.split(", ") ?? [], ours: Boolean(ours), definition };
      }),
  }));
}

const readers: Record<string, (markdown: string) => unknown> = { "glossary.md": readGlossary };

export const manual = (): Plugin => ({
  name: "manual",
  transform(source, id) {
    const read = readers[basename(id)];
    if (read) return { code: `export default ${JSON.stringify(read(source))}`, moduleType: "js" };
  },
});
