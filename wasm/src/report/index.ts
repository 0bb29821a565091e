// What the page uses of this folder.
export { figuresCsv } from "./csv.js";
export { shortfalls } from "./shortfall.js";
