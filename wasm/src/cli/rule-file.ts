// `--rule FILE`. The file runs with all the powers of the command, as any script does in Node.
import { spawnSync } from "node:child_process";
import { readFile } from "node:fs/promises";
import type { Rule } from "../model/rule.js";
import { encodingOf } from "../read/decode.js";
import { RuleError } from "../rule/error.js";
import type { Watcher } from "../rule/host.js";
import { importRule } from "../rule/import.js";
import { explainSystemError } from "./text.js";
import type { RuleFile } from "./thread-protocol.js";

export async function readRule(path: string): Promise<RuleFile> {
  const bytes = await readFile(path).catch(explainSystemError(`cannot read the rule ${path}`));
  return { path, source: new TextDecoder(encodingOf(bytes)).decode(bytes) };
}

/** An import that fails to parse names no line, but Node's own check does. */
function lineOfSyntaxError(input: string): number | undefined {
  const check = ["--input-type=module", "--check"];
  const { stderr } = spawnSync(process.execPath, check, { input, encoding: "utf8" });
  return Number(/\[stdin\]:(\d+)/.exec(stderr)?.[1]) || undefined;
}

export async function loadRule({ path, source }: RuleFile, watcher: Watcher): Promise<Rule> {
  // By its path, it would be a module or not according to the nearest package.json.
  const url = `data:text/javascript;base64,${Buffer.from(source).toString("base64")}`;
  watcher.enter();
  try {
    return await importRule(url);
  } catch (error) {
    if (!(error instanceof RuleError && error.cause instanceof Error)) throw error;
    const { cause, line } = error;
    const message = `while it loaded: ${cause.name}: ${cause.message.replaceAll(url, path)}`;
    throw new RuleError(message, line ?? lineOfSyntaxError(source), cause);
  } finally {
    watcher.leave();
  }
}
