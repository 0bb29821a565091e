// What the page uses of this folder.
export { checkFileSize } from "./decode.js";
export type { Mapping } from "./mapping.js";
export { readFile } from "./read.js";
export { type FileInfo, Reading } from "./reading.js";
