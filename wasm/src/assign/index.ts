// What the page uses of this folder.
export { listCsv } from "./list-csv.js";
export type { Overview } from "./overview.js";
export {
  formatScore,
  headline,
  keyFigures,
  whatWouldHelp,
  worstClassSentence,
} from "./sentences.js";
export { assignmentCsv } from "./shares-csv.js";
export { type AssignmentFile, overviewSteps } from "./steps.js";
