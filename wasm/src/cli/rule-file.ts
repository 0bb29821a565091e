// Reads and loads a rule's file. It runs with the command's own permissions, like any script in Node.
import { spawnSync } from "node:child_process";
import { readFile } from "node:fs/promises";
import type { Rule } from "../model/rule.js";
import { encodingOf } from "../read/decode.js";
import { RuleError } from "../rule/error.js";
import type { Watcher } from "../rule/host.js";
import { importRule } from "../rule/import.js";
import { explainSystemError } from "./text.js";
import type { RuleFile } from "./thread-protocol.js";

export async function readRule(path: string): Promise<Required<RuleFile>> {
  const bytes = await readFile(path).catch(explainSystemError(`cannot read the rule ${path}`));
  return { path, source: new TextDecoder(encodingOf(bytes)).decode(bytes) };
}

/** A failed import does not give the line of a syntax error, but `node --check` does. */
function lineOfSyntaxError(input: string): number | undefined {
  const check = ["--input-type=module", "--check"];
  const { stderr } = spawnSync(process.execPath, check, { input, encoding: "utf8" });
  return Number(/\[stdin\]:(\d+)/.exec(stderr)?.[1]) || undefined;
}

/** What Node reports when a data: module imports a file or a package. It depends on the version. */
const importErrorCodes = ["ERR_UNSUPPORTED_RESOLVE_REQUEST", "ERR_INVALID_URL"];

export async function loadRule(
  { path = "the rule", source }: RuleFile,
  watcher: Watcher,
): Promise<Rule> {
  // If the file were imported by its path, the nearest package.json would decide whether it is a module.
  const url = `data:text/javascript;base64,${Buffer.from(source).toString("base64")}`;
  watcher.enter();
  try {
    return await importRule(url);
  } catch (error) {
    if (!(error instanceof RuleError && error.cause instanceof Error)) throw error;
    const { cause, line } = error;
    if (importErrorCodes.includes(Object(cause).code)) {
      throw new RuleError("while it loaded: a rule must be one file, with no imports");
    }
    const message = `while it loaded: ${cause.name}: ${cause.message.replaceAll(url, path)}`;
    throw new RuleError(message, line ?? lineOfSyntaxError(source), cause);
  } finally {
    watcher.leave();
  }
}
