import { Term } from "../../ui/term.js";

/** Bold text, code, and links to the glossary. The exercises use no other inline Markdown. */
const markup = /(\*\*.+?\*\*|`.+?`|\[[^\]]+\]\(glossary\.md\))/;

function inline(text: string) {
  return text.split(markup).map((part, index) => {
    if (index % 2 === 0) return part;
    if (part.startsWith("**")) return <b>{part.slice(2, -2)}</b>;
    if (part.startsWith("`")) return <code>{part.slice(1, -1)}</code>;
    return <Term>{part.slice(1, part.indexOf("]"))}</Term>;
  });
}

/** Shows paragraphs and fenced code from docs/exercises.md. */
export function Markdown({ blocks }: { blocks: string[] }) {
  return (
    <>
      {blocks.map((block) =>
        block.startsWith("```") ? (
          <pre key={block}>{block.split("\n").slice(1, -1).join("\n")}</pre>
        ) : (
          <p key={block}>{inline(block)}</p>
        ),
      )}
    </>
  );
}
