// What the page uses of this folder.

export { keyFigures } from "./key-figures.js";
export { listCsv } from "./list-csv.js";
export type { Overview } from "./overview.js";
export { areRanks, type Bar, formatScore, scoreBars, scoreText } from "./scores.js";
export { headline, whatWouldHelp, worstClassSentence } from "./sentences.js";
export { assignmentCsv } from "./shares-csv.js";
export { type AssignmentFile, overviewSteps } from "./steps.js";
