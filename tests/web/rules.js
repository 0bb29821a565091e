// Rules for the page's tests, and the ways to give it one.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { deflateSync } from "node:zlib";
import { root } from "../../.ci/shell.js";

export const starter = (name) =>
  readFileSync(join(root, `wasm/src/rule/starters/${name}.js`), "utf8");

/** A rule whose `body` starts on line 3. */
export const placing = (body) =>
  `export default function mine({ gamma, agents, random }) {\n  return (item) => {\n${body}\n  };\n}\n`;

export const inLink = (source) => `&rule=${deflateSync(source).toString("base64url")}`;

export const editor = 'textarea[name="rule"]';
export const runButton = 'button[name="run-rule"]';

export async function write(frame, source) {
  await frame.fill(editor, source);
  await frame.click(runButton);
}
