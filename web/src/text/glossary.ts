import glossary from "../../../docs/glossary.md";
import type { GlossaryEntry } from "./manual-types.js";

export { glossary };

const byName = new Map(
  glossary.flatMap(({ entries }) =>
    entries.flatMap((entry) =>
      [entry.name, ...entry.aliases].map((name) => [name.toLowerCase(), entry] as const),
    ),
  ),
);

/** Finds a term by any of its names, in any case. Forms such as "likes" and "liked" do too. */
export function findTerm(word: string): GlossaryEntry | undefined {
  const name = word.toLowerCase();
  const stems = [/s$/, /es$/, /d$/].map((ending) => name.replace(ending, ""));
  const forms = [name, ...stems, name.replace(/s$/, "d")];
  return forms.map((form) => byName.get(form)).find(Boolean);
}

export const fullName = ({ name, aliases }: GlossaryEntry) =>
  aliases.length > 0 ? `${name} (${aliases.join(", ")})` : name;
