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

/** The task, hint and solution are lists of paragraphs in Markdown. */
export interface Exercise {
  id: string;
  title: string;
  /** The parameters of a link. */
  scene: string;
  /** The value of `show=` in an embed that gives none. */
  show: string;
  /** The starter rule that the scene runs, if any. */
  starter?: string;
  summary: string;
  task: string[];
  /** The label of each answer. An exercise without any is checked on the reader's scene. */
  questions: string[];
  hint: string[];
  solution: string[];
}
