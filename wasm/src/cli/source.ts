// SOURCE, and the flags that every command with one shares.
import { existsSync } from "node:fs";
import type { Command } from "commander";
import { familyFrom, settingsFrom } from "../arguments.js";
import type { Catalogue, Settings } from "../core/bindings.js";
import type { Engine, Input } from "../engine.js";
import { ClassmatchError, parseNumber, quote, within } from "../error.js";
import { exampleInstances } from "../examples/instances.js";
import { fromInstance } from "../instance/json.js";
import { unpack } from "../link/data.js";
import { defaultScene, readLink } from "../link/link.js";
import type { Scene } from "../link/scene.js";
import type { Options } from "../types.js";
import { addMappingFlags, type MappingFlags, openFile, refuseMappingFlags } from "./mapping.js";

export interface SourceFlags extends Options, MappingFlags {
  family?: string;
  param?: Record<string, number>;
}

export const numeric = (flag: string) => (text: string) => parseNumber(flag, text);

function addParameter(text: string, before: Record<string, number> = {}): Record<string, number> {
  const [, name, value] = /^([^=]+)=(.*)$/.exec(text) ?? [];
  if (!name) throw new ClassmatchError(`--param takes NAME=VALUE, not ${quote(text)}`);
  return { ...before, [name]: parseNumber(name, value) };
}

export function addSettingFlags(command: Command, { defaults }: Catalogue): Command {
  return command
    .option("--algorithm <id>", `(default: ${defaults.algorithm})`)
    .option(
      "--gamma <g>",
      `from 0, efficient, to 1, fair (default: ${defaults.gamma})`,
      numeric("--gamma"),
    )
    .option(
      "--seed <s>",
      `of coins and random families (default: ${defaults.seed})`,
      numeric("--seed"),
    )
    .option(
      "--trials <n>",
      `of a randomized algorithm (default: ${defaults.trials})`,
      numeric("--trials"),
    );
}

export function addSourceFlags(command: Command, catalogue: Catalogue): Command {
  return addMappingFlags(addSettingFlags(command, catalogue))
    .argument("[source]", "a file, - for standard input, or a share link")
    .option("--family <id>", "generate the instance instead")
    .option("--param <name=value>", "a parameter of the family; may be repeated", addParameter);
}

/** The flags, over what a link or the defaults say. */
export function settingsOver(engine: Engine, base: Settings, flags: Options): Settings {
  const { algorithm, gamma, seed, trials, order } = { ...base, ...flags };
  return settingsFrom(engine, { algorithm, gamma, seed, trials, order }) as Settings;
}

export async function openSource(
  engine: Engine,
  source: string | undefined,
  flags: SourceFlags,
): Promise<{ input: Input; settings: Settings; scene: Scene }> {
  const { catalogue } = engine;
  if ((source === undefined) === (flags.family === undefined)) {
    throw new ClassmatchError(
      "give one source: a file, - for standard input, a link, or --family ID",
    );
  }
  const isLink =
    source !== undefined && /(^|#|&)(v|family|example|data)=/.test(source) && !existsSync(source);
  const scene = isLink
    ? within("the link", () => readLink(source, catalogue))
    : defaultScene(catalogue);
  const settings = settingsOver(engine, scene, flags);
  const linked = scene.source;

  if (isLink || source === undefined) refuseMappingFlags(flags);
  let input: Input;
  if (source === undefined) {
    input = familyFrom(engine, flags.family, flags.param);
  } else if (isLink && "family" in linked) {
    input = familyFrom(engine, linked.family, { ...linked.params, ...flags.param });
  } else if (flags.param) {
    throw new ClassmatchError("--param goes with --family, not with a file or packed data");
  } else if ("data" in linked) {
    input = within("the link", () => fromInstance(unpack(linked.data), catalogue.limits));
  } else if ("example" in linked) {
    input = fromInstance(exampleInstances[linked.example](), catalogue.limits);
  } else {
    input = await openFile(source, flags, catalogue.limits);
  }
  return { input, settings, scene };
}
