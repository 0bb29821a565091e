// Lets the page import the parts of the manual that it shows, so that each has only one source.
import { basename } from "node:path";
import type { Plugin } from "vite";
import type { Exercise, GlossarySection } from "./src/text/manual-types.ts";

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

/** Splits text into paragraphs, each on one line, and fenced code, which keeps its lines. */
const blocksOf = (text: string) =>
  text
    .trim()
    .split(/\n\n/)
    .map((block) => (block.startsWith("```") ? block : block.replaceAll("\n", " ")));

/** Reads sections in the form that the comment at the top of docs/exercises.md describes. */
export function readExercises(markdown: string): Exercise[] {
  return sections(markdown).map(({ title, body }) => {
    const part = (name: string, pattern: RegExp) => {
      const found = pattern.exec(body);
      if (!found) throw new Error(`In docs/exercises.md, “${title}” has no ${name}.`);
      return found[1];
    };
    const folded = (name: string) =>
      blocksOf(part(name, new RegExp(`<summary>${name}</summary>(.*?)</details>`, "s")));
    return {
      id: part("link", /^`#v=1&exercise=([\w-]+)`/),
      title: title.replace(/^\d+\. /, ""),
      scene: part("scene", /<!-- scene: (\S+)/),
      show: part("parts to show", / show: (\S+)/),
      starter: / starter: (\w+)/.exec(body)?.[1],
      summary: part("summary", /^_(.+)_$/m),
      task: blocksOf(part("task", /_\n\n(.*?)\n\n(?:- |<details>)/s)),
      questions: [...body.matchAll(/^- (.+)/gm)].map(([, question]) => question),
      hint: folded("Hint"),
      solution: folded("Solution"),
    };
  });
}

const readers: Record<string, (markdown: string) => unknown> = {
  "glossary.md": readGlossary,
  "exercises.md": readExercises,
};

export const manual = (): Plugin => ({
  name: "manual",
  transform(source, id) {
    const read = readers[basename(id)];
    if (read) return { code: `export default ${JSON.stringify(read(source))}`, moduleType: "js" };
  },
});
