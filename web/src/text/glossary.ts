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

/** Finds a term by any of its names, in any case. A regular plural or past tense will do too. */
export function findTerm(word: string): GlossaryEntry | undefined {
  const name = word.toLowerCase();
  const forms = [name, ...[/s$/, /es$/, /d$/].map((ending) => name.replace(ending, ""))];
  return forms.map((form) => byName.get(form)).find(Boolean);
}

export const fullName = ({ name, aliases }: GlossaryEntry) =>
  aliases.length > 0 ? `${name} (${aliases.join(", ")})` : name;
