// The shapes in which web/manual.ts hands parts of the manual to the page.

export interface GlossaryEntry {
  name: string;
  /** Abbreviations and the paper's names for the same thing. */
  aliases: string[];
  /** True for what is not in the paper. */
  ours: boolean;
  definition: string;
}

export interface GlossarySection {
  title: string;
  entries: GlossaryEntry[];
}
