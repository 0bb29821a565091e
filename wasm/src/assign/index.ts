// What the page uses of this folder.
export { assignmentCsv } from "./shares-csv.js";
