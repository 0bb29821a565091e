// What the page uses of this folder.
export type { Advice, Question } from "./advice.js";
export { adviceSentences } from "./advice-text.js";
export { figuresCsv } from "./csv.js";
export { shortfalls } from "./shortfall.js";
